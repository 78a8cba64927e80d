package org.wayout.cli.internal.demo;

import java.util.HashMap;
import java.util.Map;
import org.wayout.common.internal.Measure;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.CellQueue;
import org.wayout.planner.internal.graph.Steps;

/**
 * A fire for show: far quicker than a real one, and it stops growing, so that someone who opens the
 * page late still sees ways out. It smoulders first, so its smoke comes before its heat. Both go
 * along corridors, not through walls.
 */
final class DemoFire {
  private static final double PEAK_RISE_C = 190;
  private static final double REACH_M = 8;
  private static final double GROWN_S = 25;
  private static final double SMOULDERS_S = 6;
  private static final double PEAK_SMOKE_PCT_M = 40;
  private static final double SMOKE_REACH_M = 12;
  private static final double CO_PPM_PER_PCT_M = 10;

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

  /** What it adds to a cell, in the measure's unit. A detector's is the smoke that reaches it. */
  double adds(Measure measure, int cell, long nowMs) {
    double seconds = (nowMs - startedMs) / 1000.0;
    double smoke = PEAK_SMOKE_PCT_M * share(cell, seconds / (2 * SMOULDERS_S), SMOKE_REACH_M);
    return switch (measure) {
      case TEMPERATURE -> PEAK_RISE_C * share(cell, (seconds - SMOULDERS_S) / GROWN_S, REACH_M);
      case SMOKE, DETECTOR -> smoke;
      case CO -> CO_PPM_PER_PCT_M * smoke;
    };
  }

  private double share(int cell, double progress, double reachM) {
    double grown = Math.min(1, Math.max(0, progress));
    double reaches =
        metresToCell.getOrDefault(cell, Double.POSITIVE_INFINITY) / (reachM * (0.5 + 0.5 * grown));
    return Math.pow(grown, 1.5) * Math.exp(-reaches * reaches);
  }
}
