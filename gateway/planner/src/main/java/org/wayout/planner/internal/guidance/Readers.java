package org.wayout.planner.internal.guidance;

import java.util.stream.IntStream;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.routing.Terrain;

/**
 * Finds whom a sign that hangs in danger would draw in. A reader stands some cells in front of the
 * sign, its depth, and some to its side.
 */
final class Readers {
  /** A sign is read up to 76° off its axis: this many cells to the side for one in depth. */
  private static final int WIDEST_VIEW = 4;

  private static final int[] NOBODY = {};

  private final CellGraph graph;
  private final Terrain terrain;

  Readers(Terrain terrain) {
    this.terrain = terrain;
    graph = terrain.cells();
  }

  /**
   * The line of sight from a sign to the reader who stands most squarely in front of it, of those
   * in less danger whom an arrow this way would bring to the sign. Empty if there is none.
   */
  int[] drawnIn(Sign sign, int cell, Compass way) {
    Compass faces = sign.faces();
    if (way == faces || graph.neighbour(cell, faces) < 0) {
      return NOBODY;
    }
    int floor = graph.floor(cell);
    int width = graph.width(floor);
    int height = graph.building().floors().get(floor).height();
    int column = graph.column(cell);
    int row = graph.row(cell);
    double reach = Math.min(width + height, sign.legibleM() / graph.building().cellSizeM());
    Severity here = Severity.at(terrain, cell);
    int[] best = NOBODY;
    double widest = WIDEST_VIEW;
    for (int depth = 1; depth <= reach; depth++) {
      double across = Math.sqrt(reach * reach - (double) depth * depth);
      // The sides in the order 0, 1, -1, 2, -2 and so on.
      for (int side = 0; Math.abs(side) <= Math.min(across, widest * depth); ) {
        int dx = depth * faces.dx() + side * faces.dy();
        int dy = depth * faces.dy() + side * faces.dx();
        int x = column + dx;
        int y = row + dy;
        boolean past = dx * way.dx() + dy * way.dy() >= depth;
        if (!past && x >= 0 && x < width && y >= 0 && y < height) {
          int[] line = isSafer(graph.cell(floor, x, y), here) ? sightLine(cell, dx, dy) : NOBODY;
          if (line.length > 0) {
            best = line;
            widest = Math.nextDown((double) Math.abs(side) / depth);
          }
        }
        side = side > 0 ? -side : 1 - side;
      }
    }
    return best;
  }

  /** Whoever stands in a door is on both of its sides, and so is no safer than either. */
  private boolean isSafer(int cell, Severity than) {
    return graph.kind(cell).walkable()
        && graph.kind(cell) != CellKind.DOOR
        && than.exceeds(Severity.at(terrain, cell));
  }

  /**
   * By straight steps; empty if a wall or a door is in the way. A sign that is still of use is not
   * given up for a reader beyond a closed zone.
   */
  private int[] sightLine(int start, int dx, int dy) {
    IntStream.Builder line = IntStream.builder().add(start);
    boolean ofUse = !Severity.at(terrain, start).closed();
    int cell = start;
    int columns = Math.abs(dx);
    int rows = Math.abs(dy);
    for (long x = 0, y = 0; x < columns || y < rows; ) {
      if ((2 * x + 1) * rows < (2 * y + 1) * columns) {
        cell = graph.neighbour(cell, dx > 0 ? Compass.EAST : Compass.WEST);
        x++;
      } else {
        cell = graph.neighbour(cell, dy > 0 ? Compass.SOUTH : Compass.NORTH);
        y++;
      }
      if (cell < 0
          || graph.kind(cell) == CellKind.DOOR
          || (ofUse && !terrain.mayEnter(start, cell))) {
        return NOBODY;
      }
      line.add(cell);
    }
    return line.build().toArray();
  }
}
