package org.wayout.planner.internal.hazard;

import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.Danger;
import org.wayout.common.internal.hazard.SensorWatch;

/**
 * How heavily a cell weighs on routes, as a number from 0 to 127; higher is worse.
 *
 * <p>Below a heat alarm, two steps double the weight. Warmth, smoke and CO each add steps, so none
 * hides another.
 */
public final class Burden {
  public static final int CLEAR = 0;

  /** A metre counts as 1.5. */
  private static final int FAULT = 1;

  /** Of floor that is shut for works, for someone who is in it: a metre counts as 256. */
  public static final int WORKS = 16;

  /** A detector that has just tripped, or anything as bad: a metre counts as 1,024. */
  public static final int ALARM = 2 * Danger.WARMEST;

  /** Over any warmth, smoke and CO together. From here on, smoke adds one step. */
  public static final int HEAT_ALARM = 2 * ALARM + 2;

  private static final int DIED_HOT = HEAT_ALARM + 2 * (Danger.DIED_HOT - Danger.ALARM);

  /** This and above is not entered. */
  public static final int CLOSED = DIED_HOT + 2;

  private Burden() {}

  /** The least burden of a zone in this state. */
  public static int of(ZoneState state) {
    return state == ZoneState.FAULT ? FAULT : ofDanger(Danger.of(state));
  }

  /** A sensor that is merely lost weighs on routes only during an alarm. */
  public static int of(SensorWatch watch, boolean alarm) {
    return Math.max(ofDanger(watch.danger()), alarm && watch.lost() ? FAULT : CLEAR);
  }

  private static int ofDanger(int danger) {
    if (danger >= Danger.CLOSED) {
      return CLOSED + danger - Danger.CLOSED;
    }
    return danger >= Danger.ALARM ? HEAT_ALARM + 2 * (danger - Danger.ALARM) : 2 * danger;
  }

  /**
   * Of a cell that weighs so much already, and in which a sensor of smoke or CO, or a detector,
   * finds this.
   */
  public static int together(int before, int found) {
    if (Math.max(before, found) >= CLOSED) {
      return Math.max(before, found);
    }
    if (before >= HEAT_ALARM) {
      return Math.min(CLOSED - 1, (before & ~1) + (found >= ALARM ? 1 : before & 1));
    }
    int smoke = found < HEAT_ALARM ? found : ALARM + found - HEAT_ALARM;
    // Each takes its share of what the other has left below a heat alarm.
    return before + smoke - before * smoke / (HEAT_ALARM - 1);
  }

  /** What a unit of length weighs. In a heat alarm it grows as Purser's heat dose does. */
  public static long weight(int burden) {
    if (burden < HEAT_ALARM) {
      return Math.round(4 * Math.pow(2, burden / 2.0));
    }
    if (burden < DIED_HOT) {
      return Math.round((1 << 23) * Math.pow(1 + (burden - HEAT_ALARM) / 12.0, 3.4));
    }
    return burden < CLOSED
        ? 1L << (30 + burden - DIED_HOT)
        : (1L << 31) * (2 + Math.min(Danger.DIED_CLOSED - Danger.CLOSED, burden - CLOSED));
  }
}
