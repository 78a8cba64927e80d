package org.wayout.simulator.internal.compare;

import java.util.List;
import java.util.function.ToIntFunction;

/** Sums over the fires of one building, or of all. */
record Tally(String name, List<ComparedFire> trials) {
  long sum(ToIntFunction<ComparedFire> figure) {
    return trials.stream().mapToLong(figure::applyAsInt).sum();
  }

  long beyondBound(Contender contender, double obedience) {
    return sum(trial -> trial.bound() - trial.evacuated(contender, obedience));
  }

  double dose(Contender contender) {
    return trials.stream().mapToDouble(trial -> trial.outcome(contender, 1).dose()).sum();
  }

  /** Half the width of the 95% interval of a sum, had other seeds been drawn. */
  double margin(ToIntFunction<ComparedFire> figure) {
    double mean = (double) sum(figure) / trials.size();
    double squares =
        trials.stream().mapToDouble(trial -> Math.pow(figure.applyAsInt(trial) - mean, 2)).sum();
    return 1.96 * Math.sqrt(squares / (trials.size() - 1) * trials.size());
  }
}
