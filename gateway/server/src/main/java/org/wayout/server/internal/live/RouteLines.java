package org.wayout.server.internal.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.graph.CellGraph;

/** The routes across one floor, as lines that end where they join another. */
public final class RouteLines {
  /**
   * @param cells the column and row of each corner
   * @param diverted whether a diverted sign sends people along it
   */
  public record Line(int[] cells, boolean diverted) {}

  private final Planner planner;
  private final CellGraph graph;
  private final Set<Integer> drawn = new HashSet<>();
  private final List<Line> lines = new ArrayList<>();

  private RouteLines(Planner planner) {
    this.planner = planner;
    this.graph = planner.graph();
  }

  /**
   * The routes from a floor's signs, and from its sensors, which stand for its rooms. It runs on
   * the core's thread, and visits no cell twice.
   */
  static List<Line> from(Planner planner, int[] signs, int[] sensors) {
    var routes = new RouteLines(planner);
    Building building = planner.building();
    for (boolean diverted : new boolean[] {true, false}) {
      for (int sign : signs) {
        if (planner.aspect(sign).diverted() == diverted) {
          routes.trace(building.signs().get(sign).at(), diverted);
        }
      }
    }
    for (int sensor : sensors) {
      routes.trace(building.sensors().get(sensor).at(), false);
    }
    return routes.lines;
  }

  private void trace(Place from, boolean diverted) {
    IntStream.Builder corners = IntStream.builder();
    int cell = graph.cell(from);
    int lastMove = 0;
    while (drawn.add(cell)) {
      int next = planner.next(cell);
      if (next < 0 || graph.floor(next) != from.floor()) {
        break;
      }
      if (next - cell != lastMove) {
        corners.add(graph.column(cell)).add(graph.row(cell));
      }
      lastMove = next - cell;
      cell = next;
    }
    if (lastMove != 0) {
      lines.add(
          new Line(
              corners.add(graph.column(cell)).add(graph.row(cell)).build().toArray(), diverted));
    }
  }
}
