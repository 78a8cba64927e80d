package org.wayout.simulator.internal.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
  /** A sensor is lost when this many rows in a row have nothing good from it. */
  private static final int ROWS_OF_SILENCE = 3;

  /** The planner's waits are over this long after anything has happened. */
  private static final long SETTLED_MS = 60_000;

  private static final long NEVER_MS = Long.MAX_VALUE / 4;

  private final Recording recording;
  private final Planner planner;
  private final long startMs;
  private final List<ReplayEvent> events = new ArrayList<>();
  private long nowMs;
  private long stirredMs;

  private Replay(Building building, Recording recording) {
    this.recording = recording;
    startMs = recording.timesMs()[0];
    long[] silencesMs = new long[building.sensors().size()];
    Arrays.fill(silencesMs, NEVER_MS);
    long stepMs = recording.stepMs();
    for (Channel channel : recording.channels()) {
      long ownMs = building.sensors().get(channel.sensor()).thresholds().silenceMs();
      silencesMs[channel.sensor()] = Math.max(ownMs, ROWS_OF_SILENCE * stepMs);
    }
    List<Sensor> sensors =
        IntStream.range(0, silencesMs.length)
            .mapToObj(i -> withSilence(building.sensors().get(i), silencesMs[i]))
            .toList();
    planner = new Planner(building.withDevices(sensors, building.signs()), 0);
  }

  /** What changed, in order. {@code lagS} is the time constant of a probe put in the same air. */
  public static List<ReplayEvent> run(Building building, Recording recording, double lagS) {
    var replay = new Replay(building, recording);
    List<double[]> values =
        recording.channels().stream()
            .map(
                c ->
                    !building.sensors().get(c.sensor()).isThermometer()
                        ? c.values()
                        : lagged(recording.timesMs(), c.values(), lagS))
            .toList();
    for (int row = 0; row < recording.timesMs().length; row++) {
      replay.play(row, values);
    }
    return replay.events;
  }

  private void play(int row, List<double[]> values) {
    long rowMs = recording.timesMs()[row] - startMs;
    for (long dueMs = nextDueMs(); dueMs < rowMs; dueMs = nextDueMs()) {
      step(dueMs);
    }
    for (int i = 0; i < values.size(); i++) {
      Channel channel = recording.channels().get(i);
      double value = values.get(i)[row];
      planner.read(
          rowMs,
          channel.sensor(),
          Double.isNaN(value)
              ? new Reading.Fault("recorded")
              : planner.building().sensors().get(channel.sensor()).measures().reading(value));
    }
    step(rowMs);
  }

  /** Between rows the live gateway still runs: it loses silent sensors, and ends its waits. */
  private long nextDueMs() {
    long dueMs = nowMs - stirredMs < SETTLED_MS ? nowMs + 1000 : NEVER_MS;
    for (Channel channel : recording.channels()) {
      SensorWatch watch = planner.watch(channel.sensor());
      dueMs = watch.lost() ? dueMs : Math.min(dueMs, watch.lostAtMs());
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

  private static double[] lagged(long[] timesMs, double[] air, double lagS) {
    double[] probe = air.clone();
    int last = -1;
    for (int row = 0; row < air.length; row++) {
      if (!Double.isNaN(air[row])) {
        if (last >= 0) {
          double elapsedS = (timesMs[row] - timesMs[last]) / 1000.0;
          probe[row] = Lag.follow(probe[last], air[last], air[row], elapsedS, lagS);
        }
        last = row;
      }
    }
    return probe;
  }

  private static Sensor withSilence(Sensor sensor, long silenceMs) {
    return sensor.withThresholds(sensor.thresholds().withSilenceMs(silenceMs));
  }
}
