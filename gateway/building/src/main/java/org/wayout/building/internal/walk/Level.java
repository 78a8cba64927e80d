package org.wayout.building.internal.walk;

import java.util.stream.IntStream;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Floor;

/**
 * One floor's walls and doors, and the straight lines across it. A spot is a cell of this floor.
 */
final class Level {
  /** Told of each spot on a line, and says whether to go on. */
  interface Visitor {
    boolean visit(int x, int y);
  }

  final int number;
  final int firstCell;
  final int width;
  final int height;
  private final CellKind[] kinds;

  /** For each spot, whether one can see across it. */
  private final boolean[] seeThrough;

  Level(Floor floor, int number, int firstCell) {
    this.number = number;
    this.firstCell = firstCell;
    width = floor.width();
    height = floor.height();
    kinds = new CellKind[spots()];
    seeThrough = new boolean[spots()];
    for (int spot = 0; spot < spots(); spot++) {
      kinds[spot] = floor.kind(spot % width, spot / width);
      seeThrough[spot] = kinds[spot].walkable() && kinds[spot] != CellKind.DOOR;
    }
  }

  int spots() {
    return width * height;
  }

  int spot(int x, int y) {
    return y * width + x;
  }

  CellKind kind(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height ? kinds[spot(x, y)] : CellKind.OUTSIDE;
  }

  boolean isOpen(int x, int y) {
    return kind(x, y).walkable();
  }

  int[] exits() {
    return IntStream.range(0, spots()).filter(spot -> kinds[spot] == CellKind.EXIT).toArray();
  }

  /** Whether no wall and no door lies between two spots, on the line that {@link #line} takes. */
  boolean inSight(int x, int y, int toX, int toY) {
    int columns = Math.abs(toX - x);
    int rows = Math.abs(toY - y);
    int across = Integer.signum(toX - x);
    int down = Integer.signum(toY - y) * width;
    int spot = spot(x, y);
    for (int ahead = rows - columns, steps = columns + rows; steps > 1; steps--) {
      spot += ahead < 0 ? across : down;
      ahead += ahead < 0 ? 2 * rows : -2 * columns;
      if (!seeThrough[spot]) {
        return false;
      }
    }
    return isOpen(toX, toY);
  }

  /** Visits a straight line after its start, by steps that cut no corner. True if it got there. */
  static boolean line(int x, int y, int toX, int toY, Visitor visitor) {
    long columns = Math.abs(toX - x);
    long rows = Math.abs(toY - y);
    long ahead = rows - columns;
    for (long steps = columns + rows; steps > 0; steps--) {
      if (ahead < 0) {
        x += Integer.signum(toX - x);
        ahead += 2 * rows;
      } else {
        y += Integer.signum(toY - y);
        ahead -= 2 * columns;
      }
      if (!visitor.visit(x, y)) {
        return false;
      }
    }
    return true;
  }

  /** The spot on one of the four sides of another, or -1 if it is not open. */
  int beside(int spot, int side) {
    int x = spot % width + (side < 2 ? 0 : 2 * side - 5);
    int y = spot / width + (side < 2 ? 2 * side - 1 : 0);
    return isOpen(x, y) ? spot(x, y) : -1;
  }
}
