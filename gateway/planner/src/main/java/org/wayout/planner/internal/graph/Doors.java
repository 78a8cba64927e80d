package org.wayout.planner.internal.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;

/** What lies on each side of a door, which may be drawn several cells wide and deep. */
public final class Doors {
  private static final int MOST_CELLS = 32;

  private Doors() {}

  /** The first cell that is no door, in each direction in which one can walk from a door. */
  public static IntStream sides(CellGraph graph, int door) {
    return Arrays.stream(Compass.values())
        .mapToInt(way -> side(graph, door, way))
        .filter(cell -> cell >= 0);
  }

  private static int side(CellGraph graph, int door, Compass way) {
    int cell = door;
    for (int i = 0; i < MOST_CELLS && cell >= 0; i++) {
      cell = graph.neighbour(cell, way);
      if (cell >= 0 && graph.kind(cell) != CellKind.DOOR) {
        return cell;
      }
    }
    return -1;
  }
}
