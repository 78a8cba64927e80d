package org.wayout.simulator.internal.physical;

import java.util.Arrays;

/** Somewhere to walk to, and how far it is from the spots that lead there. */
final class Goal {
  /** Most goals are near ones, so the distances are kept in pages, and empty pages are shared. */
  private static final int PAGE = 64;

  private static final float[] TOO_FAR = new float[PAGE];

  static {
    Arrays.fill(TOO_FAR, Float.POSITIVE_INFINITY);
  }

  /** The sign that hangs there, or -1. */
  final int sign;

  private final float[][] pages;

  Goal(int sign, double[] metres) {
    this.sign = sign;
    pages = new float[metres.length / PAGE + 1][];
    Arrays.fill(pages, TOO_FAR);
    for (int spot = 0; spot < metres.length; spot++) {
      if (Double.isFinite(metres[spot])) {
        if (pages[spot / PAGE] == TOO_FAR) {
          pages[spot / PAGE] = TOO_FAR.clone();
        }
        pages[spot / PAGE][spot % PAGE] = (float) metres[spot];
      }
    }
  }

  float metres(int spot) {
    return pages[spot / PAGE][spot % PAGE];
  }
}
