package org.wayout.simulator.internal.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wayout.simulator.internal.physical.SensorKit;

/** Sums over the fires of one building, or of all, with one kit of sensors. */
record Tally(String name, SensorKit kit, List<ComparedFire> trials) {
  double sum(ToDoubleFunction<ComparedFire> figure) {
    return trials.stream().mapToDouble(figure).sum();
  }

  double mean(ToDoubleFunction<ComparedFire> figure) {
    return sum(figure) / trials.size();
  }

  /** Half the width of the 95% interval of a sum, had other seeds been drawn. */
  double margin(ToDoubleFunction<ComparedFire> figure) {
    double mean = mean(figure);
    double squares = sum(trial -> Math.pow(figure.applyAsDouble(trial) - mean, 2));
    return 1.96 * Math.sqrt(squares / (trials.size() - 1) * trials.size());
  }

  /** The same for the ratio of two sums over the same fires, by the delta method. */
  double ratioMargin(ToDoubleFunction<ComparedFire> over, ToDoubleFunction<ComparedFire> under) {
    double ratio = sum(over) / sum(under);
    return margin(trial -> over.applyAsDouble(trial) - ratio * under.applyAsDouble(trial))
        / sum(under);
  }
}
