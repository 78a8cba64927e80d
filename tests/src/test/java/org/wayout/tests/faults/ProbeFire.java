package org.wayout.tests.faults;

import org.wayout.common.internal.Reading;

/** What one probe gives as it burns. */
record ProbeFire(
    double risePerSecondC, double peakC, int putOutAfterSeconds, int cableLastsSeconds) {
  private static final double PROBE_DIES_C = 125;

  Reading reading(int seconds) {
    double hottestC = Math.min(peakC, 20 + risePerSecondC * Math.min(seconds, putOutAfterSeconds));
    if (hottestC > PROBE_DIES_C || seconds > cableLastsSeconds) {
      return new Reading.Fault("missing");
    }
    return new Reading.Celsius(seconds > putOutAfterSeconds ? 20 : hottestC);
  }
}
