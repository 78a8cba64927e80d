package org.wayout.tests.faults;

/** The air at one sensor as it burns. */
record ProbeFire(
    double risePerSecondC, double peakC, int putOutAfterSeconds, int cableLastsSeconds) {
  private static final double PROBE_DIES_C = 125;

  /** NaN once the sensor is dead. */
  double celsius(int seconds) {
    double hottestC = Math.min(peakC, 20 + risePerSecondC * Math.min(seconds, putOutAfterSeconds));
    if (hottestC > PROBE_DIES_C || seconds > cableLastsSeconds) {
      return Double.NaN;
    }
    return seconds > putOutAfterSeconds ? 20 : hottestC;
  }
}
