package org.wayout.simulator.internal.replay;

import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.simulator.internal.replay.Recording.Channel;

/**
 * One channel, played as its sensor would have sent it. A value that holds is sent again between
 * its rows, for as long as that can change anything, and later only to keep the sensor alive.
 */
final class Feed {
  static final long NEVER_MS = Long.MAX_VALUE / 4;

  private static final long FASTEST_REPEAT_MS = 1000;
  private static final long SLOWEST_REPEAT_MS = 10_000;
  private static final int REPEATS_TO_LATCH = 2;

  /** A rate of rise looks back this far, with a margin. */
  private static final long TREND_MS = 40_000;

  private final Channel channel;
  private final Sensor sensor;
  private final double lagS;
  private final long repeatMs;
  private final long silenceMs;
  private int next;
  private long rowMs;
  private long sentMs;

  /** What holds now; NaN for nothing. */
  private double held = Double.NaN;

  private double airC = Double.NaN;
  private double probeC;
  private long probedMs;

  Feed(Channel channel, Sensor sensor, double lagS) {
    this.channel = channel;
    this.sensor = sensor;
    this.lagS = sensor.isThermometer() ? lagS : 0;
    repeatMs =
        sensor.isDetector()
            ? FASTEST_REPEAT_MS
            : Math.max(FASTEST_REPEAT_MS, Math.min(SLOWEST_REPEAT_MS, channel.stepMs()));
    // A history that says "unavailable" has done the waiting already.
    silenceMs =
        channel.held()
            ? Math.max(Thresholds.DEFAULT.silenceMs(), 3 * repeatMs)
            : Math.max(sensor.thresholds().silenceMs(), channel.silenceMs());
    rowMs = channel.rowsMs()[0];
    sentMs = rowMs - 2 * repeatMs;
    if (channel.held() && channel.samples().length > 0) {
      held = calm();
    }
  }

  /** What a history's sensor reads before its first change. */
  private double calm() {
    double first = channel.samples()[0];
    return !sensor.isThermometer()
        ? 0
        : first < sensor.thresholds().hotC() ? first : Planner.ROOM_C;
  }

  int sensor() {
    return channel.sensor();
  }

  long silenceMs() {
    return silenceMs;
  }

  /** Whether a value holds, so that the sensor cannot be lost. */
  boolean isHolding() {
    return !Double.isNaN(held);
  }

  /** Until when the replay must run for a held last row to latch, or its fault to be a loss. */
  long settledMs(boolean allHeld) {
    int last = channel.samples().length - 1;
    if (!channel.held() || last < 0) {
      return -NEVER_MS;
    }
    long lastMs = channel.samplesMs()[last];
    return Double.isNaN(channel.samples()[last]) && allHeld
        ? lastMs + silenceMs
        : lastMs + REPEATS_TO_LATCH * repeatMs;
  }

  /** When it next has something to say. */
  long dueMs() {
    long nextRowMs = nextRowMs();
    if (!isHolding()) {
      return nextRowMs;
    }
    long spanMs = sensor.isThermometer() ? TREND_MS : REPEATS_TO_LATCH * repeatMs;
    long againMs = Math.max(rowMs, sentMs + repeatMs);
    if (againMs - rowMs > spanMs + 5000 * lagS) {
      againMs = Math.max(againMs, nextRowMs - spanMs);
    }
    // A row that comes a little late is the sensor's next sample, and needs no repeat before it.
    return againMs + repeatMs / 2 <= nextRowMs ? againMs : nextRowMs;
  }

  /** The reading to send at a step of the planner, if there is one. */
  @Nullable Reading at(long nowMs) {
    double value;
    if (nextRowMs() <= nowMs) {
      value = channel.samples()[next++];
      held = channel.held() ? value : Double.NaN;
      rowMs = nowMs;
    } else if (isHolding() && (dueMs() <= nowMs || nowMs - sentMs >= 2 * repeatMs)) {
      value = held;
    } else {
      return null;
    }
    sentMs = nowMs;
    return Double.isNaN(value)
        ? new Reading.Fault("recorded")
        : sensor.measures().reading(lagged(nowMs, value));
  }

  private long nextRowMs() {
    return next < channel.samples().length ? channel.samplesMs()[next] : NEVER_MS;
  }

  private double lagged(long nowMs, double value) {
    double elapsedS = (nowMs - probedMs) / 1000.0;
    probeC = Double.isNaN(airC) ? value : Lag.follow(probeC, airC, value, elapsedS, lagS);
    airC = value;
    probedMs = nowMs;
    return probeC;
  }
}
