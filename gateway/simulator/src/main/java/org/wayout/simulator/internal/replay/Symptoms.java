package org.wayout.simulator.internal.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.common.internal.Levels;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.simulator.internal.replay.Recording.Channel;

/** What looks broken in one sensor's readings. They are replayed as they are all the same. */
record Symptoms(SensorColumn column, Channel channel, double[] good) {
  private static final int MOST_NOTES = 20;
  private static final int STUCK_READINGS = 10;
  private static final double WILD_JUMP_C = 30;
  private static final int WILD_JUMPS = 3;

  static List<String> of(List<SensorColumn> columns, List<Channel> channels, boolean byRow) {
    List<String> notes = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    List<String> constant = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      double[] good = Arrays.stream(channels.get(i).samples()).filter(Double::isFinite).toArray();
      var sensor = new Symptoms(columns.get(i), channels.get(i), good);
      sensor.faults().ifPresent(sensor.endsDead() ? lost::add : notes::add);
      String name = columns.get(i).quoted();
      if (good.length > 0) {
        sensor.silence(byRow).ifPresent(symptom -> lost.add(name + " " + symptom));
        Stream.of(sensor.late(), sensor.start(), sensor.stuck(), sensor.jumps())
            .flatMap(Optional::stream)
            .forEach(symptom -> notes.add(name + " " + symptom));
      }
      if (sensor.isConstant()) {
        constant.add(name + " at " + sensor.withUnit(good[0]));
      }
    }
    if (!constant.isEmpty()) {
      notes.add(
          0,
          "never changing, and perhaps stuck: "
              + String.join(", ", constant.subList(0, Math.min(5, constant.size())))
              + (constant.size() > 5 ? " and " + (constant.size() - 5) + " more" : ""));
    }
    // A sensor that died matters most, and must not be cut off the list.
    notes.addAll(0, lost);
    return notes.size() <= MOST_NOTES
        ? notes
        : Stream.concat(
                notes.stream().limit(MOST_NOTES),
                Stream.of((notes.size() - MOST_NOTES) + " more notes on sensors are left out"))
            .toList();
  }

  private boolean endsDead() {
    return good.length == 0 || Double.isNaN(channel.samples()[channel.samples().length - 1]);
  }

  private Optional<String> late() {
    long firstMs = channel.samplesMs()[0];
    return !channel.held() && firstMs - channel.rowsMs()[0] > silenceMs()
        ? Optional.of(
            "has no reading before %s s, and counts as lost until then"
                .formatted(Words.of(firstMs / 1000.0)))
        : Optional.empty();
  }

  private long silenceMs() {
    return Math.max(channel.silenceMs(), column.sensor().thresholds().silenceMs());
  }

  private Optional<String> faults() {
    double[] samples = channel.samples();
    if (samples.length == 0) {
      return Optional.of(column.quoted() + " has no readings, so its sensor is lost");
    }
    int faults = samples.length - good.length;
    if (faults == 0) {
      return Optional.empty();
    }
    List<String> impossible =
        IntStream.range(0, samples.length)
            .filter(i -> Double.isNaN(samples[i]))
            .mapToObj(column.cells()::get)
            .distinct()
            .filter(CellNumbers::isNumber)
            .limit(1)
            .toList();
    return Optional.of(
        "%s of %s cells under %s are blank, not numbers or impossible%s, and count as faults%s"
            .formatted(
                faults,
                samples.length,
                column.quoted(),
                impossible.isEmpty() ? "" : ", such as " + Words.printable(impossible.get(0)),
                faults * 2 > samples.length
                    ? "; the sensor looks broken, or its unit is wrong"
                    : ""));
  }

  private Optional<String> start() {
    Sensor sensor = column.sensor();
    Levels levels = sensor.thresholds().levels();
    if (levels != null && good[0] >= levels.warn()) {
      return Optional.of(
          "starts at %s, which is no clean air; if the meter has an offset, add --zero"
              .formatted(withUnit(good[0])));
    }
    if (sensor.isThermometer() && good[0] >= sensor.thresholds().alarmC()) {
      return Optional.of(
          "is already at %s in its first reading; check the sensor and its unit"
              .formatted(withUnit(good[0])));
    }
    return Optional.empty();
  }

  /** Clean air and a detector that is off are constant with good reason. */
  private boolean isConstant() {
    return good.length >= STUCK_READINGS
        && lastRun() == good.length
        && (good[0] != 0 || column.sensor().isThermometer());
  }

  /** A quiet room may read the same for long, but not one with a fire in it. */
  private Optional<String> stuck() {
    double last = good[good.length - 1];
    Thresholds thresholds = column.sensor().thresholds();
    Levels levels = thresholds.levels();
    boolean odd =
        levels != null
            ? last >= levels.warn()
            : column.sensor().isThermometer() && (last >= thresholds.hotC() || last == 0);
    int run = lastRun();
    return odd && run >= STUCK_READINGS && run < good.length
        ? Optional.of(
            "stays at %s for its last %s readings; it may be stuck, or at the end of its range"
                .formatted(withUnit(last), run))
        : Optional.empty();
  }

  private int lastRun() {
    int run = 1;
    while (run < good.length && good[good.length - 1 - run] == good[good.length - 1]) {
      run++;
    }
    return run;
  }

  /** Flames flicker too, but not between fire and the temperature of a room. */
  private Optional<String> jumps() {
    double hotC = column.sensor().thresholds().hotC();
    long spikes =
        IntStream.range(2, good.length)
            .filter(i -> Math.max(good[i - 2], good[i]) < hotC)
            .filter(i -> Math.abs(good[i - 1] - good[i - 2]) > WILD_JUMP_C)
            .filter(i -> Math.abs(good[i - 1] - good[i]) > WILD_JUMP_C)
            .count();
    return column.sensor().isThermometer() && spikes >= WILD_JUMPS
        ? Optional.of(
            "jumps by over %s and back %s times; the sensor looks broken, or two are mixed"
                .formatted(withUnit(WILD_JUMP_C), spikes))
        : Optional.empty();
  }

  private Optional<String> silence(boolean byRow) {
    if (channel.held()) {
      return Optional.empty();
    }
    long silenceMs = silenceMs();
    long[] ownMs = channel.samplesMs();
    long endMs = channel.rowsMs()[channel.rowsMs().length - 1];
    return IntStream.range(0, ownMs.length)
        .filter(i -> (i + 1 < ownMs.length ? ownMs[i + 1] : endMs) - ownMs[i] > silenceMs)
        .filter(i -> byRow || ownMs.length < channel.rowsMs().length)
        .mapToObj(
            i ->
                "falls silent after %s s, and counts as lost; if the file lists only changes, add --hold"
                    .formatted(Words.of(ownMs[i] / 1000.0)))
        .findFirst();
  }

  private String withUnit(double value) {
    return column.sensor().isDetector()
        ? "on"
        : Words.of(Math.rint(value * 10) / 10) + " " + column.sensor().measures().unit();
  }
}
