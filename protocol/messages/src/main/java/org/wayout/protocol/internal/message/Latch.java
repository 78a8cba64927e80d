package org.wayout.protocol.internal.message;

import org.wayout.common.internal.SensorWatch;
import org.wayout.common.internal.ZoneState;
import org.wayout.protocol.internal.json.Json;

/**
 * One sensor's latch, in a form that nodes and gateways can merge in any order and without clocks.
 * Each latching takes the next number. A reset clears the numbers that its operator could see, so a
 * latching that the operator never saw outlives it.
 *
 * @param alarm the number of the last latching at alarm
 * @param closed the number of the last latching at closed
 * @param reset the highest number that has been reset
 */
public record Latch(long alarm, long closed, long reset) {
  public static final Latch NEVER = new Latch(0, 0, 0);

  public ZoneState state() {
    if (closed > reset) {
      return ZoneState.CLOSED;
    }
    return alarm > reset ? ZoneState.ALARM : ZoneState.NORMAL;
  }

  public boolean latched() {
    return state() != ZoneState.NORMAL;
  }

  /** After a new latching, at alarm or closed. */
  public Latch raised(ZoneState state) {
    long next = highest() + 1;
    return state == ZoneState.CLOSED
        ? new Latch(alarm, next, reset)
        : new Latch(next, closed, reset);
  }

  /**
   * Readies a watch for this latch from elsewhere. If the sensor is falling silent, the other end
   * has merely noticed first. The watch must lose it now, in the state it saw: losing it a moment
   * later, in alarm, would close a zone that was only rising.
   */
  public void concedeLoss(long nowMs, SensorWatch watch) {
    boolean fallingSilent = nowMs - watch.heardMs() > watch.lostAtMs() - nowMs;
    if (latched() && fallingSilent && !watch.state().atLeast(ZoneState.ALARM)) {
      watch.tick(watch.lostAtMs());
    }
  }

  public Latch cleared() {
    return new Latch(alarm, closed, highest());
  }

  public Latch merge(Latch other) {
    return new Latch(
        Math.max(alarm, other.alarm), Math.max(closed, other.closed), Math.max(reset, other.reset));
  }

  public long highest() {
    return Math.max(reset, Math.max(alarm, closed));
  }

  public static Latch from(Json json) {
    return new Latch(json.count("alarm"), json.count("closed"), json.count("reset"));
  }

  public Json json() {
    return new Json().set("alarm", alarm).set("closed", closed).set("reset", reset);
  }
}
