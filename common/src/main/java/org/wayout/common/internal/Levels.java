package org.wayout.common.internal;

import org.jspecify.annotations.Nullable;

/**
 * When smoke or CO changes a zone's state, in the measure's unit. Neither ever closes it.
 *
 * @param warn rising from here
 * @param alarm in alarm from here
 */
public record Levels(Measure measure, double warn, double alarm) {
  /** Photoelectric detectors trip at 6 to 12 %/m. People see 10 m at 25 %/m. */
  private static final Levels SMOKE = new Levels(Measure.SMOKE, 3, 8);

  /** Half an hour at 200 ppm is half of the dose that designers allow. */
  private static final Levels CO = new Levels(Measure.CO, 30, 200);

  /** The defaults of a measure, if it is smoke or CO. */
  public static @Nullable Levels usual(Measure measure) {
    return switch (measure) {
      case SMOKE -> SMOKE;
      case CO -> CO;
      case TEMPERATURE, DETECTOR -> null;
    };
  }

  /** The names of its thresholds in the building file. Each has its unit in it. */
  public String warnKey() {
    return measure == Measure.SMOKE ? "warn_pct_m" : "warn_ppm";
  }

  public String alarmKey() {
    return measure == Measure.SMOKE ? "alarm_pct_m" : "alarm_ppm";
  }

  public ZoneState stateAt(double value) {
    if (value >= alarm) {
      return ZoneState.ALARM;
    }
    return value >= warn ? ZoneState.RISING : ZoneState.NORMAL;
  }
}
