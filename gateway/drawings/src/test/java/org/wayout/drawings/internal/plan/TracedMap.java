package org.wayout.drawings.internal.plan;

import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.wayout.drawings.internal.trace.CellLayout;
import org.wayout.drawings.internal.trace.Tracing;
import org.wayout.drawings.internal.trace.WallFinder;
import org.wayout.drawings.internal.trace.WallStyle;
import org.wayout.drawings.internal.trace.Walls;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Floor;

/** A traced floor, with the questions that a person walking on it could answer. In metres. */
record TracedMap(Tracing tracing, double cellM) {
  static Walls walls(byte[] file, double scale) {
    return Plan.open(file, 1).walls(scale, WallStyle.AUTO, WallFinder.THINNEST_WALL_M);
  }

  static TracedMap of(Walls walls, double cellM) {
    return new TracedMap(CellLayout.over(walls, cellM, new Tracing.Spot(0, 0), false), cellM);
  }

  static Point2D at(double x, double y) {
    return new Point2D.Double(x, y);
  }

  CellKind kind(Point2D place) {
    return kindOf(cell(place));
  }

  boolean joins(Point2D a, Point2D b) {
    return reachedFrom(a, middle -> false).contains(cell(b));
  }

  /** The cells that can be reached without entering one whose middle is shut. */
  Set<Point> reachedFrom(Point2D start, Predicate<Point2D> shut) {
    Set<Point> reached = new HashSet<>();
    Deque<Point> open = new ArrayDeque<>(List.of(cell(start)));
    while (!open.isEmpty()) {
      Point cell = open.pop();
      if (kindOf(cell).walkable() && !shut.test(middle(cell)) && reached.add(cell)) {
        open.add(new Point(cell.x - 1, cell.y));
        open.add(new Point(cell.x + 1, cell.y));
        open.add(new Point(cell.x, cell.y - 1));
        open.add(new Point(cell.x, cell.y + 1));
      }
    }
    return reached;
  }

  Point cell(Point2D place) {
    return new Point((int) (place.getX() / cellM), (int) (place.getY() / cellM));
  }

  Point2D middle(Point cell) {
    return at((cell.x + 0.5) * cellM, (cell.y + 0.5) * cellM);
  }

  private CellKind kindOf(Point cell) {
    return new Floor("G", "G", tracing.rows(), null, 0).kind(cell.x, cell.y);
  }

  @Override
  public String toString() {
    return tracing.style() + " at " + cellM + " m\n" + String.join("\n", tracing.rows());
  }
}
