package org.wayout.planner.internal.building;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;

/** Reads places as people write them, and says what is wrong with one. */
public final class Places {
  private static final int NEAREST_WITHIN_CELLS = 40;

  private final Building building;
  private final Map<String, Integer> floors = new LinkedHashMap<>();

  public Places(Building building) {
    this.building = building;
    for (int i = 0; i < building.floors().size(); i++) {
      floors.putIfAbsent(building.floors().get(i).id(), i);
    }
  }

  /** The index of a floor, or an {@link InputException}. */
  public int floor(String id) {
    Integer index = floors.get(id);
    if (index == null) {
      throw new InputException(
          "there is no floor " + Words.quote(id) + "; " + Words.suggest(id, floors.keySet()));
    }
    return index;
  }

  /** {@code FLOOR:X,Y}, walkable or not, or an {@link InputException}. */
  public Place parse(String text) {
    int colon = text.lastIndexOf(':');
    String[] parts = text.substring(colon + 1).split(",", -1);
    List<Double> numbers =
        Arrays.stream(parts).map(Words::parseNumber).flatMap(Optional::stream).toList();
    if (colon < 1 || parts.length != 2 || numbers.size() != 2) {
      throw new InputException(
          Words.quote(text)
              + " is not a place; write FLOOR:X,Y in metres with points for decimals, such as G:4,1.5");
    }
    return new Place(floor(text.substring(0, colon)), numbers.get(0), numbers.get(1));
  }

  /**
   * A place to stand, as {@code FLOOR:X,Y} or as the id of a named place, sign or sensor; or an
   * {@link InputException}.
   */
  public Place walkable(String text) {
    Map<String, Place> named = new LinkedHashMap<>();
    building.places().forEach(place -> named.putIfAbsent(place.id(), place.at()));
    building.signs().forEach(sign -> named.putIfAbsent(sign.id(), sign.at()));
    building.sensors().forEach(sensor -> named.putIfAbsent(sensor.id(), sensor.at()));
    if (!text.contains(":") && !named.containsKey(text)) {
      throw new InputException(
          Words.quote(text)
              + " is not FLOOR:X,Y, such as G:4,1, nor the id of a place, sign or sensor"
              + (named.isEmpty() ? "" : "; " + Words.suggest(text, named.keySet())));
    }
    Place place = named.containsKey(text) ? named.get(text) : parse(text);
    return requireWalkable("the place", place);
  }

  /** The place, or an {@link InputException} that names the nearest floor. */
  public Place requireWalkable(String what, Place place) {
    CellKind kind = building.kindAt(place);
    if (kind.walkable()) {
      return place;
    }
    throw new InputException(
        what
            + " at "
            + Words.of(place.xM())
            + ","
            + Words.of(place.yM())
            + " is "
            + (kind == CellKind.WALL ? "inside a wall" : "outside the building")
            + " on floor "
            + building.floors().get(place.floor()).id()
            + "; "
            + nearest(place));
  }

  private String nearest(Place place) {
    Floor floor = building.floors().get(place.floor());
    int column = Math.max(0, Math.min(floor.width(), building.cellAt(place.xM())));
    int row = Math.max(0, Math.min(floor.height(), building.cellAt(place.yM())));
    int best = Integer.MAX_VALUE;
    String fix = "positions are metres from the map's top left corner";
    for (int dy = -NEAREST_WITHIN_CELLS; dy <= NEAREST_WITHIN_CELLS; dy++) {
      for (int dx = -NEAREST_WITHIN_CELLS; dx <= NEAREST_WITHIN_CELLS; dx++) {
        if (dx * dx + dy * dy < best && floor.kind(column + dx, row + dy).walkable()) {
          best = dx * dx + dy * dy;
          fix =
              "the nearest floor is at "
                  + Words.of((column + dx) * building.cellSizeM())
                  + ","
                  + Words.of((row + dy) * building.cellSizeM());
        }
      }
    }
    return fix;
  }
}
