package org.wayout.planner.internal.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.wayout.planner.internal.graph.StepCosts;

/**
 * A field in three layers, each with its own D*: from a room to its door, from there across the
 * floor to each stair, and from stair to stair to outside.
 *
 * <p>When the foot of a stair closes, a flat field must repair every cell that used that stair.
 * Here one floor and the small graph of stairs are repaired, and a cell's cost is added up when
 * asked for.
 */
final class LayeredField implements RouteField {
  static final int MIN_FLOORS = 3;

  private static final int MAX_PORTALS_ON_A_FLOOR = 64;

  /** Sixteen bytes each. */
  private static final long MAX_ENTRIES = 16_000_000;

  private final Terrain terrain;
  private final Trunks trunks;
  private final DStar pockets;
  private final FloorSearches[] floors;
  private final PortalGraph portals;
  private final DStar stairs;
  private final long[] portalCosts;
  private final int[][] linkedTo;

  /**
   * Whether the layers pay. A floor needs one search of its trunk for each portal: all of those
   * together must be less than one search of the building, and fit in memory.
   */
  static boolean suits(Trunks trunks) {
    long entries = 0;
    for (int floor = 0; floor < trunks.floors(); floor++) {
      long here = (long) trunks.portals(floor).length * trunks.trunk(floor).length;
      if (trunks.portals(floor).length > MAX_PORTALS_ON_A_FLOOR || here > trunks.cells()) {
        return false;
      }
      entries += here;
    }
    return trunks.floors() >= MIN_FLOORS && entries <= Math.max(MAX_ENTRIES, 2L * trunks.cells());
  }

  LayeredField(Terrain terrain, Trunks trunks) {
    this.terrain = terrain;
    this.trunks = trunks;
    pockets = new DStar(terrain, cell -> trunks.inTrunk(cell) || trunks.inStairRoom(cell));
    floors = new FloorSearches[trunks.floors()];
    Arrays.setAll(floors, floor -> new FloorSearches(terrain, trunks, floor));
    portals = new PortalGraph(terrain, trunks, floors);
    int outside = portals.outside();
    stairs = new DStar(portals, portal -> portal == outside);
    portalCosts =
        IntStream.range(0, outside)
            .mapToLong(portal -> PortalGraph.costOut(stairs, portal))
            .toArray();
    linkedTo = IntStream.range(0, outside).mapToObj(portals::linkedTo).toArray(int[][]::new);
  }

  @Override
  public BitSet repair() {
    var turned = new BitSet();
    IntStream.Builder inPockets = IntStream.builder();
    var trunkChanged = new BitSet();
    for (int cell : terrain.drainChanged()) {
      int floor = terrain.cells().floor(cell);
      turned.set(floor);
      if (trunks.inTrunk(cell)) {
        floors[floor].touch(trunks.anchor(cell));
        trunkChanged.set(floor);
      } else if (trunks.inStairRoom(cell)) {
        stairs.touch(portals.at(cell));
      } else {
        inPockets.add(cell);
      }
    }
    pockets.repair(inPockets.build().toArray());
    trunkChanged.stream().forEach(floor -> floors[floor].repair());
    trunkChanged.stream()
        .flatMap(floor -> Arrays.stream(portals.onTrunk(floor)))
        .forEach(stairs::touch);
    if (stairs.repair()) {
      takePortalCosts(turned);
    }
    return turned;
  }

  /**
   * Routes on a floor stay as they are if all its ways off, and the cells they lead to, shift by
   * the same amount.
   */
  private void takePortalCosts(BitSet turned) {
    long[] shifts = new long[portalCosts.length];
    for (int portal = 0; portal < shifts.length; portal++) {
      long cost = PortalGraph.costOut(stairs, portal);
      shifts[portal] = cost - portalCosts[portal];
      if ((cost == StepCosts.BARRED) != (portalCosts[portal] == StepCosts.BARRED)) {
        turned.set(portals.floor(portal));
      }
      portalCosts[portal] = cost;
    }
    for (int portal = 0; portal < shifts.length; portal++) {
      int floor = portals.floor(portal);
      if (shifts[portal] != (floors[floor].hasExits() ? 0 : shifts[portals.firstPortal(floor)])) {
        turned.set(floor);
      }
      for (int from : linkedTo[portal]) {
        if (shifts[from] != shifts[portal]) {
          turned.set(portals.floor(from));
        }
      }
    }
  }

  @Override
  public long cost(int cell) {
    int at = trunks.anchor(cell);
    if (at < 0) {
      return trunks.inStairRoom(cell) ? portalCosts[portals.at(cell)] : StepCosts.BARRED;
    }
    int floor = terrain.cells().floor(cell);
    FloorSearches searches = floors[floor];
    long best = searches.toExit(at);
    int[] ways = portals.onTrunk(floor);
    for (int i = 0; i < ways.length; i++) {
      best = Math.min(best, searches.toPortal(i, at) + portalCosts[ways[i]]);
    }
    return StepCosts.add(best, pockets.cost(cell));
  }

  @Override
  public long visits() {
    return pockets.visits()
        + stairs.visits()
        + Arrays.stream(floors).mapToLong(FloorSearches::visits).sum();
  }
}
