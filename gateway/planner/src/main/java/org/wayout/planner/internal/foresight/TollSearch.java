package org.wayout.planner.internal.foresight;

import java.util.ArrayDeque;
import java.util.stream.IntStream;
import org.wayout.planner.internal.foresight.Queues.Estimate;

/**
 * Looks for the tolls that get everyone out soonest. The best plan with one arrow at each sign is
 * NP-hard to find, so this settles for one that no single change improves.
 */
final class TollSearch {
  /** Less than the 70 m that a rising zone of 10 m is worth, so that heat outweighs a queue. */
  private static final int MOST_TOLL_M = 60;

  private static final int[] CHANGES_M = {4, 10, 20, 40};
  private static final int OPENINGS_TRIED = 6;
  private static final int MOST_TRIALS = 600;

  /** Smaller gains than this, in seconds over all people, are rounding. */
  private static final double LEAST_GAIN_S = 1;

  private record Trial(int opening, int changeM) {}

  private final Queues queues;
  private final ArrayDeque<Trial> trials = new ArrayDeque<>();
  private Estimate best;
  private boolean improved = true;

  private TollSearch(Queues queues, Estimate start) {
    this.queues = queues;
    best = start;
  }

  static Estimate from(Queues queues, Estimate start) {
    var search = new TollSearch(queues, start);
    search.run();
    return search.best;
  }

  private void run() {
    for (int tried = 0; tried < MOST_TRIALS; tried++) {
      if (trials.isEmpty() && improved) {
        improved = false;
        planRound();
      }
      Trial trial = trials.poll();
      if (trial == null) {
        return;
      }
      int[] tollsM = best.tollsM().clone();
      tollsM[trial.opening()] =
          Math.max(0, Math.min(MOST_TOLL_M, tollsM[trial.opening()] + trial.changeM()));
      Estimate estimate = queues.estimate(tollsM);
      if (estimate.beats(best, LEAST_GAIN_S)) {
        best = estimate;
        improved = true;
      }
    }
  }

  private void planRound() {
    int[] tolled =
        IntStream.range(0, best.tollsM().length).filter(i -> best.tollsM()[i] > 0).toArray();
    for (int changeM : CHANGES_M) {
      IntStream.of(tolled).forEach(opening -> trials.add(new Trial(opening, -changeM)));
      best.worst(OPENINGS_TRIED).forEach(opening -> trials.add(new Trial(opening, changeM)));
    }
  }
}
