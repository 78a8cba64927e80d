package org.wayout.simulator.internal.physical;

import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Occupants;
import org.wayout.planner.internal.hazard.Zones;

/** A building made ready for any number of fires, on any number of threads. */
public final class Venue {
  private static final double M2_PER_PERSON = 5;
  private static final long MAX_CELLS = 100_000;

  /** Each sign, exit and stair needs the distance to it from every cell. */
  private static final long MAX_DISTANCES = 50_000_000;

  final WalkableSpots space;
  final AirPatches patches;
  final HotLayer layer;
  final OwnWays ownWays;
  final Wayfinding wayfinding;
  final Zones zones;
  final List<Aspect> fixedAspects;
  final Bound bound;

  public Venue(Building building) {
    long cells = building.floors().stream().mapToLong(Venue::walkableCells).sum();
    require(cells <= MAX_CELLS, MAX_CELLS + " walkable cells", cells);
    space = new WalkableSpots(building);
    long distances =
        cells * (building.signs().size() + 3L * space.exits.size() + 4L * space.stairs.size());
    require(
        distances <= MAX_DISTANCES,
        MAX_DISTANCES + " distances from cells to signs, exits and stairs",
        distances);
    patches = new AirPatches(space);
    layer = new HotLayer(space, patches);
    wayfinding = new Wayfinding(space);
    ownWays = new OwnWays(space, patches, wayfinding);
    bound = new Bound(space);
    var calm = new Planner(building, 0);
    zones = calm.zones();
    fixedAspects = Signage.shownBy(calm);
  }

  /** The building as it is if it has occupants, and otherwise as full as a dense office. */
  public static Building occupied(Building b) {
    if (b.occupants().stream().anyMatch(group -> group.count() > 0)) {
      return b;
    }
    double eachCell = b.cellSizeM() * b.cellSizeM() / M2_PER_PERSON;
    List<Occupants> occupants =
        IntStream.range(0, b.floors().size())
            .mapToObj(
                i ->
                    new Occupants(
                        b.wholeFloor(i),
                        (int) Math.ceil(walkableCells(b.floors().get(i)) * eachCell)))
            .toList();
    return new Building(
        b.id(),
        b.name(),
        b.cellSizeM(),
        b.moves(),
        b.stairLengthM(),
        b.limitC(),
        b.floors(),
        b.links(),
        b.sensors(),
        b.signs(),
        b.nodes(),
        b.places(),
        occupants);
  }

  private static long walkableCells(Floor floor) {
    return floor.rows().stream()
        .flatMapToInt(String::chars)
        .filter(symbol -> CellKind.of((char) symbol).walkable())
        .count();
  }

  public Building building() {
    return space.building;
  }

  private static void require(boolean within, String limit, long found) {
    if (!within) {
      throw new InputException(
          "the physical model takes up to "
              + limit
              + ", and this building has "
              + found
              + "; use a larger cell_size, or fewer floors");
    }
  }
}
