package org.wayout.simulator.internal.physical;

/** What a person makes of the air in a patch. */
enum Threat {
  NONE(1),
  SMOKY(25),
  HOT_OR_BLINDING(100),
  SCORCHING(1000),
  DEADLY(Double.POSITIVE_INFINITY);

  private static final double BLINDING_SIGHT_M = 1;
  private static final double SCORCHING_C = 90;

  /** How many metres of clear air they would walk to avoid one metre of it. */
  final double weight;

  Threat(double weight) {
    this.weight = weight;
  }

  /** People turn back from smoke in which they see less than {@code turnBackM}. */
  static Threat of(double celsius, double sightM, double turnBackM) {
    if (celsius >= SCORCHING_C) {
      return celsius >= Air.DEADLY_C ? DEADLY : SCORCHING;
    }
    if (celsius >= Air.TENABLE_C || sightM < Math.min(turnBackM, BLINDING_SIGHT_M)) {
      return HOT_OR_BLINDING;
    }
    return sightM < turnBackM ? SMOKY : NONE;
  }
}
