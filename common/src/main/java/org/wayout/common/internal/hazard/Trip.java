package org.wayout.common.internal.hazard;

/**
 * How long before the latest detector this one tripped, which is all that on and off can tell of
 * how deep its smoke is. It does not grow with the clock, since detectors that took their steps in
 * turn would swing the signs.
 */
final class Trip {
  private boolean on;
  private long sinceMs;
  private long aheadMs;

  void read(long nowMs, boolean active) {
    if (active != on) {
      on = active;
      sinceMs = nowMs;
      aheadMs = 0;
    }
  }

  void anotherTripped(long nowMs) {
    aheadMs = nowMs - sinceMs;
  }

  boolean on() {
    return on;
  }

  long aheadMs() {
    return aheadMs;
  }
}
