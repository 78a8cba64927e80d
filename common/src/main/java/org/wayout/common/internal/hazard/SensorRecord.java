package org.wayout.common.internal.hazard;

import java.util.List;
import org.wayout.common.internal.ZoneState;

/**
 * All that is remembered of one sensor, in a form that nodes and gateways can merge in any order
 * and without clocks. Each latching takes the next number. A reset clears the numbers that its
 * operator could see, so a latching that the operator never saw outlives it.
 *
 * @param alarm the number of the last latching at alarm
 * @param closed the number of the last latching at closed
 * @param reset the highest number that has been reset
 * @param resets how often the sensor has been reset, latched or not
 * @param worst the greatest {@link Danger} that it has read in this alarm, since its last reset
 * @param lost whether it was lost while hot in that time
 */
public record SensorRecord(
    long alarm, long closed, long reset, long resets, int worst, boolean lost) {
  public static final SensorRecord EMPTY = new SensorRecord(0, 0, 0, 0, Danger.CLEAR, false);

  /** The latched state: alarm, closed, or normal for none. */
  public ZoneState latch() {
    if (closed > reset) {
      return ZoneState.CLOSED;
    }
    return alarm > reset ? ZoneState.ALARM : ZoneState.NORMAL;
  }

  public boolean latched() {
    return latch() != ZoneState.NORMAL;
  }

  /** After a new latching, at alarm or closed. */
  public SensorRecord raised(ZoneState state) {
    long next = highest() + 1;
    return state == ZoneState.CLOSED
        ? new SensorRecord(alarm, next, reset, resets, worst, lost)
        : new SensorRecord(next, closed, reset, resets, worst, lost);
  }

  /** After an operator's reset. */
  public SensorRecord cleared() {
    return new SensorRecord(alarm, closed, highest(), resets + 1, Danger.CLEAR, false);
  }

  public SensorRecord merge(SensorRecord other) {
    var merged =
        new SensorRecord(
            Math.max(alarm, other.alarm),
            Math.max(closed, other.closed),
            Math.max(reset, other.reset),
            Math.max(resets, other.resets),
            Danger.CLEAR,
            false);
    for (SensorRecord side : List.of(this, other)) {
      merged = side.missesResetIn(merged) ? merged : merged.worsened(side.worst, side.lost);
    }
    return merged;
  }

  /** Whether the other record knows of a reset that this one does not. */
  public boolean missesResetIn(SensorRecord other) {
    return reset < other.reset || resets < other.resets;
  }

  /** The highest number of any latching. */
  public long highest() {
    return Math.max(reset, Math.max(alarm, closed));
  }

  SensorRecord worsened(int danger, boolean lostHot) {
    return new SensorRecord(alarm, closed, reset, resets, Math.max(worst, danger), lost || lostHot);
  }

  /** Without what counts only while the building is in alarm. */
  SensorRecord inCalm() {
    return new SensorRecord(alarm, closed, reset, resets, Danger.CLEAR, false);
  }
}
