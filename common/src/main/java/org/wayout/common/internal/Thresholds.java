package org.wayout.common.internal;

/**
 * When one sensor's zone changes state.
 *
 * @param risePerMinuteC rising from this rate
 * @param alarmC in alarm from this temperature
 * @param limitC closed over this temperature
 * @param silenceMs lost after this long without a good reading
 */
public record Thresholds(double risePerMinuteC, double alarmC, double limitC, long silenceMs) {
  public static final Thresholds DEFAULT = new Thresholds(8.3, 57, 100, 10_000);

  /** From here on a rise is no draught or sunshine: 40 °C, or more in a room that alarms later. */
  public double hotC() {
    return Math.max(40, alarmC - 17);
  }

  /** The state that a steady temperature means. */
  public ZoneState stateAt(double celsius) {
    if (celsius > limitC) {
      return ZoneState.CLOSED;
    }
    return celsius >= alarmC ? ZoneState.ALARM : ZoneState.NORMAL;
  }
}
