package org.wayout.server.internal.live;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.core.internal.Closure;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Places;

/** A closure as an operator asks for it, where all but the first place may be left out. */
public record ClosureRequest(
    @Nullable String id,
    @Nullable String from,
    @Nullable String to,
    @Nullable String reason,
    @Nullable Boolean passable) {

  Closure complete(Building building, List<Closure> inForce) {
    if (from == null) {
      throw new InputException("say what to close, as in {\"from\": \"G:0,1\"}");
    }
    List<String> taken = inForce.stream().map(Closure::id).toList();
    String name = id == null || id.isBlank() ? freeName(taken) : id.strip();
    // Replacing one would reopen it unasked.
    if (taken.contains(name)) {
      throw new InputException(
          Words.quote(name) + " is already closed; reopen it, or choose another id");
    }
    if (!name.equals(Words.printable(name)) || name.matches("\\.+")) {
      throw new InputException(Words.quote(name) + " cannot be an id; use letters or digits");
    }

    if (to != null && !to.isBlank()) {
      return closure(name, from, to);
    }
    Place place = new Places(building).walkable(from);
    return building.kindAt(place) == CellKind.EXIT
        ? wholeExit(building, place, name)
        : closure(name, from, from);
  }

  private Closure closure(String name, String first, String second) {
    return new Closure(
        name, first, second, Objects.requireNonNullElse(reason, ""), Boolean.TRUE.equals(passable));
  }

  private static String freeName(List<String> taken) {
    return IntStream.rangeClosed(1, taken.size() + 1)
        .mapToObj(n -> "works-" + n)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  /** A wide door is several cells, and signs would still lead to those that were left open. */
  private Closure wholeExit(Building building, Place place, String name) {
    Floor floor = building.floors().get(place.floor());
    int west = building.cellAt(place.xM());
    int north = building.cellAt(place.yM());
    int east = west;
    int south = north;
    while (floor.kind(west - 1, north) == CellKind.EXIT) {
      west--;
    }
    while (floor.kind(east + 1, north) == CellKind.EXIT) {
      east++;
    }
    while (allExit(floor, west, east, north - 1)) {
      north--;
    }
    while (allExit(floor, west, east, south + 1)) {
      south++;
    }
    return closure(
        name,
        corner(building, place.floor(), west, north),
        corner(building, place.floor(), east, south));
  }

  private static boolean allExit(Floor floor, int west, int east, int row) {
    return IntStream.rangeClosed(west, east)
        .allMatch(column -> floor.kind(column, row) == CellKind.EXIT);
  }

  /** The middle of the cell, which rounding cannot move into its neighbour. */
  private static String corner(Building building, int floor, int column, int row) {
    double sizeM = building.cellSizeM();
    return building.describe(new Place(floor, (column + 0.5) * sizeM, (row + 0.5) * sizeM));
  }
}
