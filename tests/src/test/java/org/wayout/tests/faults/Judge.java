package org.wayout.tests.faults;

import java.util.Arrays;
import java.util.function.Supplier;

/** Counts the checks of one run, and ends it at the first that fails. */
final class Judge {
  private static final int CHECKS = Check.values().length;

  private final long[] counts = new long[CHECKS];

  void require(Check check, boolean holds, Supplier<String> what) {
    counts[check.ordinal()]++;
    if (!holds) {
      throw new Violation(check, what.get());
    }
  }

  long count(Check check) {
    return counts[check.ordinal()];
  }

  Judge plus(Judge other) {
    var sum = new Judge();
    Arrays.setAll(sum.counts, check -> counts[check] + other.counts[check]);
    return sum;
  }
}
