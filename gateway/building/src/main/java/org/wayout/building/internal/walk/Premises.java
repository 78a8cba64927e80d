package org.wayout.building.internal.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.walk.Landmark.Face;
import org.wayout.building.internal.walk.Landmark.Flight;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Link;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sign;

/**
 * A building as a stranger sees it, with signs that can be hung and taken down. Cells are numbered
 * from 0 by floor, then row, then column. A floor's views are worked out when someone first gets
 * there.
 */
public final class Premises {
  final Effort effort;
  private final Building building;
  private final List<Level> levels = new ArrayList<>();
  private final int[] firstCells;
  private final @Nullable Views[] views;
  private final Map<Integer, Sign> signs = new HashMap<>();
  private int hung;

  /** The building's signs are known by their index. */
  public Premises(Building building, Effort effort) {
    this.building = building;
    this.effort = effort;
    int cells = 0;
    for (Floor floor : building.floors()) {
      var level = new Level(floor, levels.size(), cells);
      levels.add(level);
      cells += level.spots();
    }
    firstCells = levels.stream().mapToInt(level -> level.firstCell).toArray();
    views = new Views[levels.size()];
    building.signs().forEach(sign -> signs.put(hung++, sign));
  }

  /** Adds a sign, and returns the number by which it is known. */
  public int hang(Sign sign) {
    views(sign.at().floor()).hang(face(hung, sign));
    signs.put(hung, sign);
    return hung++;
  }

  public void takeDown(int number) {
    Sign sign = sign(number);
    views(sign.at().floor()).takeDown(number);
    signs.remove(number);
  }

  public Sign sign(int number) {
    return Objects.requireNonNull(signs.get(number));
  }

  public Collection<Sign> signs() {
    return Collections.unmodifiableCollection(signs.values());
  }

  /** The cells from which a sign can be read. */
  public int[] readers(int number) {
    Views floor = views(sign(number).at().floor());
    return Arrays.stream(floor.readers(number)).map(spot -> floor.level.firstCell + spot).toArray();
  }

  double cellM() {
    return building.cellSizeM();
  }

  int floorOf(int cell) {
    int found = Arrays.binarySearch(firstCells, cell);
    return found >= 0 ? found : -found - 2;
  }

  Views views(int floor) {
    Views known = views[floor];
    if (known != null) {
      return known;
    }
    var made = new Views(levels.get(floor), flights(floor), habit(floor), cellM(), effort);
    signs.forEach(
        (number, sign) -> {
          if (sign.at().floor() == floor) {
            made.hang(face(number, sign));
          }
        });
    views[floor] = made;
    return made;
  }

  private Face face(int number, Sign sign) {
    return new Face(
        building.cellAt(sign.at().xM()),
        building.cellAt(sign.at().yM()),
        number,
        sign.faces().dx(),
        sign.faces().dy(),
        sign.legibleM() / cellM());
  }

  /** People know whether they are on a floor with exits, above one or below all. */
  private int habit(int floor) {
    if (levels.get(floor).exits().length > 0) {
      return 0;
    }
    return levels.subList(0, floor).stream().anyMatch(level -> level.exits().length > 0) ? -1 : 1;
  }

  private List<Flight> flights(int floor) {
    List<Flight> flights = new ArrayList<>();
    Level level = levels.get(floor);
    for (int spot = 0; spot < level.spots(); spot++) {
      int x = spot % level.width;
      int y = spot / level.width;
      for (int to = floor - 1; kind(floor, x, y) == CellKind.STAIR && to <= floor + 1; to += 2) {
        if (kind(to, x, y) == CellKind.STAIR || kind(to, x, y) == CellKind.EXIT) {
          flights.add(new Flight(x, y, to, x, y));
        }
      }
    }
    for (Link link : building.links()) {
      if (link.from().floor() == floor) {
        flights.add(flight(link.from(), link.to()));
      }
      if (link.to().floor() == floor && !link.oneWay()) {
        flights.add(flight(link.to(), link.from()));
      }
    }
    return flights;
  }

  private CellKind kind(int floor, int x, int y) {
    return floor < 0 || floor >= levels.size() ? CellKind.OUTSIDE : levels.get(floor).kind(x, y);
  }

  private Flight flight(Place from, Place to) {
    return new Flight(
        building.cellAt(from.xM()),
        building.cellAt(from.yM()),
        to.floor(),
        building.cellAt(to.xM()),
        building.cellAt(to.yM()));
  }
}
