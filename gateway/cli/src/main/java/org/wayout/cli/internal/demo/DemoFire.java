package org.wayout.cli.internal.demo;

import java.util.HashMap;
import java.util.Map;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.CellQueue;
import org.wayout.planner.internal.graph.Steps;

/**
 * A fire for show: far quicker than a real one, and it stops growing, so that someone who opens the
 * page late still sees ways out. Its heat goes along corridors, not through walls.
 */
final class DemoFire {
  private static final double PEAK_RISE_C = 190;
  private static final double REACH_M = 8;
  private static final double GROWN_S = 25;

  private final Place at;
  private final long startedMs;
  private final Map<Integer, Double> metresToCell = new HashMap<>();

  DemoFire(CellGraph graph, Place at, long nowMs) {
    this.at = at;
    this.startedMs = nowMs;
    var queue = new CellQueue();
    var steps = new Steps();
    queue.add(0, graph.cell(at));
    while (!queue.isEmpty()) {
      long length = queue.lowestKey();
      int cell = queue.remove();
      if (metresToCell.putIfAbsent(cell, graph.metres(length)) == null) {
        graph.neighbours(cell, steps);
        for (int i = 0; i < steps.count(); i++) {
          queue.add(length + steps.cost(i), steps.cell(i));
        }
      }
    }
  }

  Place at() {
    return at;
  }

  /** How many degrees it adds to a cell. */
  double riseC(int cell, long nowMs) {
    double grown = Math.min(1, Math.max(0, nowMs - startedMs) / 1000.0 / GROWN_S);
    double reaches =
        metresToCell.getOrDefault(cell, Double.POSITIVE_INFINITY) / (REACH_M * (0.5 + 0.5 * grown));
    return PEAK_RISE_C * Math.pow(grown, 1.5) * Math.exp(-reaches * reaches);
  }
}
