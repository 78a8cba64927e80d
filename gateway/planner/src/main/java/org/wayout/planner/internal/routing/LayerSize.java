package org.wayout.planner.internal.routing;

import java.util.Arrays;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.graph.CellGraph;

/**
 * The memory that a {@link LayeredField} takes beyond a flat one, worked out without making it. It
 * grows as a floor's cells times its ways off, so it can be many times all the rest of a building.
 */
public final class LayerSize {
  private static final int PER_TRUNK_CELL = 48;
  private static final int PER_SEARCH = 1024;
  private static final int PER_SEARCHED_CELL = 2 * Long.BYTES;

  /** A search keeps the queue that held its front, which is about as long as the floor is wide. */
  private static final int PER_FRONT_CELL = 128;

  private LayerSize() {}

  /** Zero for a building that gets a flat field. */
  public static long bytes(Building building) {
    if (building.floors().size() < LayeredField.MIN_FLOORS) {
      return 0;
    }
    var graph = new CellGraph(building);
    var trunks = new Trunks(graph);
    if (!LayeredField.suits(trunks)) {
      return 0;
    }
    long bytes = 0;
    for (int floor = 0; floor < trunks.floors(); floor++) {
      int[] trunk = trunks.trunk(floor);
      long cells = trunk.length;
      int searches =
          trunks.portals(floor).length + (Arrays.stream(trunk).anyMatch(graph::isExit) ? 1 : 0);
      long front = Math.round(Math.sqrt(trunk.length));
      bytes += searches * (PER_SEARCH + PER_SEARCHED_CELL * cells + PER_FRONT_CELL * front);
      bytes += PER_TRUNK_CELL * cells;
    }
    return bytes;
  }
}
