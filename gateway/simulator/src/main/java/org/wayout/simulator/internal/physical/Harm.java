package org.wayout.simulator.internal.physical;

import java.util.Arrays;

/** What the air has done to one person. As in ISO 13571, the two doses are kept apart. */
final class Harm {
  private static final double DOSE_LIMIT = 0.3;
  private static final double CO_PPM_MINUTES = 35_000;
  private static final double[] HEAT_DOSE_PER_S_BY_C = new double[(int) Air.DEADLY_C + 1];

  static {
    // Purser: the minutes until heat incapacitates are 5e7 times T to the power of -3.4.
    Arrays.setAll(HEAT_DOSE_PER_S_BY_C, celsius -> StrictMath.pow(celsius, 3.4) / 5e7 / 60);
  }

  double heatDose;
  double coDose;

  /** Seconds on the way out in air that is too smoky or too hot to be tenable. */
  int untenableS;

  /** Adds one second in a spot. */
  void breathe(Conditions conditions, int spot, boolean underWay) {
    double celsius = conditions.celsius(spot);
    heatDose += HEAT_DOSE_PER_S_BY_C[(int) Math.max(0, Math.min(Air.DEADLY_C, celsius + 0.5))];
    coDose += conditions.coPpm(spot) / CO_PPM_MINUTES / 60;
    if (underWay
        && (celsius >= Air.TENABLE_C
            || Air.sightM(conditions.extinction(spot)) < Air.TENABLE_SIGHT_M)) {
      untenableS++;
    }
  }

  boolean overcomes() {
    return Math.max(heatDose, coDose) >= DOSE_LIMIT;
  }
}
