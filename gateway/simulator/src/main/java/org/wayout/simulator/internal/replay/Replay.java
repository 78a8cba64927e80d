package org.wayout.simulator.internal.replay;

import java.util.ArrayList;
import java.util.List;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.hazard.SensorWatch;
import org.wayout.planner.internal.Changes;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.simulator.internal.replay.Recording.Channel;

/** Feeds a recording to the gateway's planner, and notes what changes. */
public final class Replay {
  /** The planner's waits are over this long after anything has happened. */
  private static final long SETTLED_MS = 60_000;

  private final List<Feed> feeds;
  private final Planner planner;
  private final long startMs;
  private final List<ReplayEvent> events = new ArrayList<>();
  private long nowMs;
  private long stirredMs;

  private Replay(Building building, Recording recording, double lagS) {
    startMs = recording.timesMs()[0];
    feeds =
        recording.channels().stream()
            .map(channel -> new Feed(channel, building.sensors().get(channel.sensor()), lagS))
            .toList();
    List<Sensor> sensors = new ArrayList<>(building.sensors());
    sensors.replaceAll(sensor -> withSilence(sensor, Feed.NEVER_MS));
    for (Feed feed : feeds) {
      sensors.set(feed.sensor(), withSilence(sensors.get(feed.sensor()), feed.silenceMs()));
    }
    planner = new Planner(building.withDevices(sensors, building.signs()), 0);
  }

  /** What changed, in order. {@code lagS} is the time constant of a thermometer in the same air. */
  public static List<ReplayEvent> run(Building building, Recording recording, double lagS) {
    var replay = new Replay(building, recording, lagS);
    boolean allHeld = recording.channels().stream().allMatch(Channel::held);
    long endMs = recording.timesMs()[recording.timesMs().length - 1];
    for (Feed feed : replay.feeds) {
      endMs = Math.max(endMs, feed.settledMs(allHeld));
    }
    for (long dueMs = 0; dueMs <= endMs - replay.startMs; dueMs = replay.nextDueMs()) {
      replay.play(dueMs);
    }
    return replay.events;
  }

  private void play(long timeMs) {
    for (Feed feed : feeds) {
      Reading reading = feed.at(startMs + timeMs);
      if (reading != null) {
        planner.read(timeMs, feed.sensor(), reading);
      }
    }
    step(timeMs);
  }

  /** Between rows the live gateway still runs: it loses silent sensors, and ends its waits. */
  private long nextDueMs() {
    long dueMs = nowMs - stirredMs < SETTLED_MS ? nowMs + 1000 : Feed.NEVER_MS;
    for (Feed feed : feeds) {
      SensorWatch watch = planner.watch(feed.sensor());
      dueMs = Math.min(dueMs, feed.dueMs() - startMs);
      dueMs = watch.lost() || feed.isHolding() ? dueMs : Math.min(dueMs, watch.lostAtMs());
    }
    return dueMs;
  }

  private void step(long timeMs) {
    nowMs = timeMs;
    Changes changes = planner.step(nowMs);
    Building building = planner.building();
    for (int sensor : changes.zones()) {
      SensorWatch watch = planner.watch(sensor);
      Measure measure = building.sensors().get(sensor).measures();
      events.add(
          new ReplayEvent.Zone(
              startMs + nowMs,
              building.sensors().get(sensor).id(),
              watch.state(),
              watch.latched(),
              watch.lost(),
              measure,
              watch.lost()
                  ? Double.NaN
                  : measure == Measure.TEMPERATURE ? watch.celsius() : watch.level()));
    }
    for (int sign : changes.signs()) {
      events.add(
          new ReplayEvent.Sign(
              startMs + nowMs, building.signs().get(sign).id(), planner.aspect(sign)));
    }
    if (changes.routes() || changes.zones().length > 0) {
      stirredMs = nowMs;
    }
  }

  private static Sensor withSilence(Sensor sensor, long silenceMs) {
    return sensor.withThresholds(sensor.thresholds().withSilenceMs(silenceMs));
  }
}
