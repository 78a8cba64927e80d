package org.wayout.building.internal.file;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Area;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Places;

/** Reads the keys that name a place or an area. */
public final class PlaceFields {
  private final Building building;
  private final Places places;

  public PlaceFields(Building building) {
    this.building = building;
    places = new Places(building);
  }

  Place linkEnd(String text) {
    return places.requireWalkable("the link's end", places.parse(text));
  }

  /** Reads the keys {@code floor} and {@code at}, which must name somewhere to stand. */
  public Optional<Place> read(Fields fields, String what) {
    return readCorner(fields, "at")
        .flatMap(place -> attempt(fields, "at", () -> places.requireWalkable(what, place)));
  }

  /**
   * Reads the keys {@code floor}, {@code from} and {@code to}; with no corners, the whole floor.
   */
  public Optional<Area> readArea(Fields fields) {
    Optional<Area> area;
    if (fields.get("from").isEmpty() && fields.get("to").isEmpty()) {
      area = readFloor(fields).map(building::wholeFloor);
    } else {
      Optional<Place> to = readCorner(fields, "to");
      area = readCorner(fields, "from").flatMap(a -> to.map(b -> Area.between(a, b)));
    }
    if (area.filter(this::hasNoFloor).isPresent()) {
      fields.error(
          "from", "this area holds no floor to stand on; give two opposite corners in metres");
    }
    return area;
  }

  private boolean hasNoFloor(Area area) {
    Floor floor = building.floors().get(area.floor());
    int east = Math.min(floor.width(), building.cellAt(area.eastM()));
    return IntStream.rangeClosed(
            Math.max(0, building.cellAt(area.northM())),
            Math.min(floor.height(), building.cellAt(area.southM())))
        .noneMatch(
            row ->
                IntStream.rangeClosed(Math.max(0, building.cellAt(area.westM())), east)
                    .anyMatch(column -> floor.kind(column, row).walkable()));
  }

  /** Reads the key {@code floor} and a point under another key, anywhere on that floor. */
  Optional<Place> readCorner(Fields fields, String key) {
    Optional<Integer> floor = readFloor(fields);
    return fields
        .require(key, "[4, 1]")
        .point(key)
        .flatMap(at -> floor.map(index -> new Place(index, at[0], at[1])));
  }

  Optional<Integer> readFloor(Fields fields) {
    fields.require("floor", building.floors().stream().map(Floor::id).findFirst().orElse("G"));
    // With no floors at all, that is the one mistake to report.
    return fields
        .text("floor")
        .filter(id -> !building.floors().isEmpty())
        .flatMap(id -> attempt(fields, "floor", () -> places.floor(id)));
  }

  static <T> Optional<T> attempt(Fields fields, String key, Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InputException e) {
      fields.error(key, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
