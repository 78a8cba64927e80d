package org.wayout.nodecore.internal;

import org.wayout.common.internal.Reading;
import org.wayout.common.internal.SensorWatch;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.ZoneState;
import org.wayout.protocol.internal.message.Latch;

/** One of the node's sensors, judged by the same rule as at the gateway. */
final class OwnSensor {
  private static final int HOT_IN_ROW_TO_LATCH = 3;

  /** How long a zone must stay cooler before a lone node's arrows may come back to it. */
  private static final long HOLD_MS = 10_000;

  private Thresholds thresholds;
  private SensorWatch watch;
  private Latch latch;
  private int hotInRow;
  private ZoneState state = ZoneState.NORMAL;
  private long hotSinceMs = Long.MIN_VALUE;
  private ZoneState held = ZoneState.NORMAL;
  private long heldUntilMs;

  OwnSensor(long nowMs, Thresholds thresholds, Latch storedLatch, ZoneState storedState) {
    this.thresholds = thresholds;
    latch = storedLatch;
    watch = new SensorWatch(thresholds, nowMs);
    watch.latch(latch.state());
    watch.assume(nowMs, storedState);
    state = watch.state();
  }

  void judgeBy(long nowMs, Thresholds other) {
    if (!other.equals(thresholds)) {
      SensorWatch earlier = watch;
      thresholds = other;
      watch = new SensorWatch(other, nowMs);
      watch.continueFrom(earlier);
    }
  }

  void read(long nowMs, Reading reading) {
    if (!watch.read(nowMs, reading)) {
      return;
    }
    boolean hot =
        reading instanceof Reading.Celsius sample
            ? thresholds.stateAt(sample.celsius()) != ZoneState.NORMAL
            : reading.equals(new Reading.Contact(true));
    hotInRow = hot ? hotInRow + 1 : 0;
    // A second fire at a latched sensor counts anew: the reset of the first may still be on its
    // way.
    if (hotInRow == HOT_IN_ROW_TO_LATCH && watch.latchedState() == latch.state()) {
      latch = latch.raised(ZoneState.ALARM);
    }
    noteLatch();
  }

  void merge(long nowMs, Latch other) {
    latch = latch.merge(other);
    latch.concedeLoss(nowMs, watch);
    if (latch.state() != watch.latchedState()) {
      watch.reset();
      held = ZoneState.NORMAL;
      watch.latch(latch.state());
    }
  }

  /** Notices silence, and returns whether the state differs from that of the last tick. */
  boolean tick(long nowMs) {
    watch.tick(nowMs);
    noteLatch();
    ZoneState before = state;
    state = watch.state();
    if (!before.atLeast(state) && !before.atLeast(ZoneState.RISING)) {
      hotSinceMs = nowMs;
    }
    hold(nowMs);
    return state != before;
  }

  private void hold(long nowMs) {
    // Closed is held as alarm: a way out where there was none is no mere gain.
    ZoneState due = state == ZoneState.CLOSED ? ZoneState.ALARM : state;
    if (due.atLeast(held) || nowMs >= heldUntilMs) {
      held = due;
      heldUntilMs = nowMs + HOLD_MS;
    }
  }

  private void noteLatch() {
    if (watch.latchedState() != latch.state()) {
      latch = latch.raised(watch.latchedState());
    }
  }

  ZoneState state() {
    return state;
  }

  /** The state, but slow to fall, which keeps arrows steady. */
  ZoneState steadyState() {
    return state.worse(held);
  }

  Latch latch() {
    return latch;
  }

  boolean lost() {
    return watch.lost();
  }

  /** When the zone last became hot. */
  long hotSinceMs() {
    return hotSinceMs;
  }
}
