package org.wayout.common.internal.hazard;

/**
 * Finds the time in which a core did not run: its process was stopped, swapped out or starved.
 * Nobody could have been heard in that time, so it is nobody's silence.
 */
public final class Pauses {
  /** Cores are stepped several times a second. */
  private static final long LONGEST_STEP_MS = 1_000;

  private long lastMs;

  public Pauses(long nowMs) {
    lastMs = nowMs;
  }

  /** How much of the time since the last call was a pause. */
  public long before(long nowMs) {
    long gapMs = nowMs - lastMs;
    lastMs = nowMs;
    return Math.max(0, gapMs - LONGEST_STEP_MS);
  }
}
