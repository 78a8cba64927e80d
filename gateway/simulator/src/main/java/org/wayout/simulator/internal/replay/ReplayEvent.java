package org.wayout.simulator.internal.replay;

import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.ZoneState;

/** Something that the gateway would have done, at a time on the recording's clock. */
public sealed interface ReplayEvent {
  long timeMs();

  /**
   * A zone's state, latch or loss changed. {@code value} is in the measure's unit, and NaN for a
   * detector or without a fresh reading.
   */
  record Zone(
      long timeMs,
      String sensor,
      ZoneState state,
      boolean latched,
      boolean lost,
      Measure measure,
      double value)
      implements ReplayEvent {}

  record Sign(long timeMs, String sign, Aspect aspect) implements ReplayEvent {}
}
