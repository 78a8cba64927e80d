package org.wayout.simulator.internal.replay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the spacing of a sensor's rows says about how they were logged. */
final class Pace {
  private Pace() {}

  /**
   * Which of a sensor's cells are samples. Blanks before its first reading are not, and nor is the
   * padding of a grid that is finer than the sensor's own steady pace.
   */
  static int[] samples(List<String> cells) {
    int[] filled =
        IntStream.range(0, cells.size()).filter(i -> !Row.isPadding(cells.get(i))).toArray();
    int[] gaps =
        IntStream.range(1, filled.length).map(i -> filled[i] - filled[i - 1]).sorted().toArray();
    int usual = gaps.length == 0 ? 0 : gaps[gaps.length / 2];
    long steady =
        Arrays.stream(gaps).filter(gap -> gap > 1 && Math.abs(gap - usual) * 2 <= usual).count();
    return steady >= 2 && steady * 2 > gaps.length
        ? filled
        : IntStream.range(0, cells.size()).dropWhile(i -> Row.isBlank(cells.get(i))).toArray();
  }

  static boolean repeats(List<String> cells) {
    return IntStream.range(1, cells.size()).anyMatch(i -> cells.get(i).equals(cells.get(i - 1)));
  }

  /** A logger on a timer may miss rows, but writes none early. */
  static boolean isErratic(long[] timesMs) {
    int steps = timesMs.length - 1;
    long stepMs = Recording.medianStepMs(timesMs);
    return steps >= 3
        && steadySteps(timesMs) * 3 <= steps * 2L
        && IntStream.range(0, steps).anyMatch(i -> (timesMs[i + 1] - timesMs[i]) * 2 <= stepMs);
  }

  /** How many steps are near the median. */
  static long steadySteps(long[] timesMs) {
    long stepMs = Recording.medianStepMs(timesMs);
    return IntStream.range(1, timesMs.length)
        .filter(i -> Math.abs(timesMs[i] - timesMs[i - 1] - stepMs) * 2 < stepMs)
        .count();
  }
}
