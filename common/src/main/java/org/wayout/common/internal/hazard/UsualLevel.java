package org.wayout.common.internal.hazard;

/** What is ordinary for one thermometer, learned from its readings while all is calm. */
final class UsualLevel {
  private static final double MEAN_MS = 3_600_000;
  private static final double HIGH_UP_MS = 120_000;
  private static final double HIGH_DOWN_MS = 3 * 3_600_000;

  /** A reading from before a long gap says little about the gap. */
  private static final long LONGEST_STEP_MS = 600_000;

  private static final double NOISE_C = 2;

  /** Warming back up to this is never a sign of fire, however long the cold has lasted. */
  private static final double ROOM_C = 20;

  private double meanC = Double.NaN;
  private double highC = Double.NaN;

  /** Takes the first reading. It may come in mid-fire, so only so much of it is believed. */
  void start(double celsius, double mostC) {
    meanC = Math.min(celsius, mostC);
    highC = meanC;
  }

  void learn(double celsius, long forMs) {
    double stepMs = Math.min(forMs, LONGEST_STEP_MS);
    meanC = follow(meanC, celsius, stepMs / MEAN_MS);
    highC = follow(highC, celsius, stepMs / (celsius > highC ? HIGH_UP_MS : HIGH_DOWN_MS));
  }

  /** How far a reading is over the mean of the last hour or so. */
  double warmthC(double celsius) {
    return celsius - meanC;
  }

  /** Whether the probe was as warm as this not long ago, as one is that recovers from a draught. */
  boolean covers(double celsius) {
    return celsius <= highC + NOISE_C;
  }

  private static double follow(double level, double celsius, double timeConstants) {
    double toward = Math.max(celsius, Math.min(level, ROOM_C));
    return toward + (level - toward) * Math.exp(-timeConstants);
  }
}
