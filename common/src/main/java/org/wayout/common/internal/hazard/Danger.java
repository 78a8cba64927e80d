package org.wayout.common.internal.hazard;

import java.util.Objects;
import org.wayout.common.internal.Levels;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.ZoneState;

/**
 * How bad a zone is, as a number from 0 to 32. A higher number is never cheaper to walk through.
 * The numbers are stored and sent, so their meaning is fixed.
 */
public final class Danger {
  public static final int CLEAR = 0;

  /** Up to {@link #WARMEST}, each step doubles what a metre counts as. */
  public static final int RISING = 3;

  public static final int WARMEST = 10;

  /** The first of eight steps: of 10 °C, or of more smoke or CO. */
  public static final int ALARM = 11;

  /** Whatever killed a probe is taken to be hotter than anything that a live one reads. */
  public static final int DIED_HOT = 19;

  /** The first of twelve steps of 20 °C. */
  public static final int CLOSED = 20;

  public static final int DIED_CLOSED = 32;

  private Danger() {}

  /** The least danger of a zone in this state. */
  public static int of(ZoneState state) {
    return switch (state) {
      case NORMAL, FAULT -> CLEAR;
      case RISING -> RISING;
      case ALARM -> ALARM;
      case CLOSED -> CLOSED;
    };
  }

  /** Of a zone in this state at this temperature, which may be NaN. */
  static int of(ZoneState state, double celsius) {
    return switch (state) {
      case ALARM -> ALARM + steps((celsius - 50) / 10, DIED_HOT - ALARM - 1);
      case CLOSED -> CLOSED + steps((celsius - 100) / 20, DIED_CLOSED - CLOSED - 1);
      default -> of(state);
    };
  }

  /**
   * Of smoke or CO. Eight steps lead from a sensor's warning level to its alarm. From there the air
   * itself counts, whatever the sensor's thresholds: a step for each doubling of CO, or of the cube
   * of smoke.
   */
  static int ofLevel(Levels levels, double value) {
    double overAlarm = Math.log(value / levels.alarm());
    double doublings =
        Math.log(value / Objects.requireNonNull(Levels.usual(levels.measure())).alarm())
            / Math.log(2);
    return switch (levels.stateAt(value)) {
      case ALARM ->
          ALARM
              + steps(
                  levels.measure() == Measure.SMOKE ? 3 * doublings : doublings,
                  DIED_HOT - ALARM - 1);
      case RISING ->
          RISING
              + steps(
                  (ALARM - RISING) * (1 + overAlarm / Math.log(levels.alarm() / levels.warn())),
                  WARMEST - RISING);
      default -> CLEAR;
    };
  }

  /** Of a detector that is on, after so many later waves of detectors have tripped. */
  static int ofTripped(int wavesSince) {
    return ALARM + steps(wavesSince, DIED_HOT - ALARM - 1);
  }

  /** One step at 4 °C over a sensor's usual level, and one more for every further 3 °C. */
  static int ofWarmth(double overUsualC) {
    return steps((overUsualC - 1) / 3, WARMEST);
  }

  public static ZoneState state(int danger) {
    if (danger >= ALARM) {
      return danger >= CLOSED ? ZoneState.CLOSED : ZoneState.ALARM;
    }
    return danger >= RISING ? ZoneState.RISING : ZoneState.NORMAL;
  }

  private static int steps(double position, int most) {
    return Math.max(0, Math.min(most, (int) position));
  }
}
