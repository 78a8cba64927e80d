package org.wayout.common.internal;

/** One sample from a sensor. */
public sealed interface Reading {
  /** Whether a sensor in a building could measure this. NaN is not. */
  default boolean plausible() {
    return true;
  }

  /** A temperature. */
  record Celsius(double celsius) implements Reading {
    @Override
    public boolean plausible() {
      return celsius >= -55 && celsius <= 1500;
    }
  }

  /**
   * So much smoke or CO, in the measure's unit. An analogue sensor in clean air may read a little
   * under 0.
   */
  record Level(Measure measure, double value) implements Reading {
    @Override
    public boolean plausible() {
      return measure == Measure.SMOKE
          ? value >= -5 && value <= 100
          : value >= -50 && value <= 1_000_000;
    }
  }

  /** A debounced dry contact; active means that its detector or panel has tripped. */
  record Contact(boolean active) implements Reading {}

  /** A sample that failed, with a short cause such as {@code crc}. */
  record Fault(String cause) implements Reading {}
}
