package org.wayout.building.internal.file;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.AnalogueInput;
import org.wayout.common.internal.Levels;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.Words;

/** The keys that give a sensor of smoke or CO thresholds of its own. Each names its unit. */
enum LevelKeys {
  SMOKE(Measure.SMOKE, 0.01, 90),
  CO(Measure.CO, 1, 10_000);

  private static final List<String> OF_HEAT = List.of("alarm_c", "limit_c", "rise_c_per_min");

  private final Measure measure;
  private final String warn;
  private final String alarm;
  private final double least;
  private final double most;

  LevelKeys(Measure measure, double least, double most) {
    this.measure = measure;
    Levels usual = Objects.requireNonNull(Levels.usual(measure));
    warn = usual.warnKey();
    alarm = usual.alarmKey();
    this.least = least;
    this.most = most;
  }

  private static LevelKeys of(Levels levels) {
    return levels.measure() == Measure.SMOKE ? SMOKE : CO;
  }

  /**
   * The levels of a sensor that has any. A threshold in another unit is an error, since it would do
   * nothing.
   */
  static @Nullable Levels read(
      Fields fields, String name, Measure measures, @Nullable SensorWiring wiring) {
    for (LevelKeys other : values()) {
      if (other.measure != measures) {
        refuse(
            fields,
            List.of(other.warn, other.alarm),
            name
                + " does not measure "
                + Words.of(other.measure)
                + "; remove %s, or write \"measures: "
                + Words.of(other.measure)
                + "\"");
      }
    }
    Levels usual = Levels.usual(measures);
    if (usual == null) {
      return null;
    }
    LevelKeys own = of(usual);
    refuse(
        fields,
        OF_HEAT,
        name + " measures no temperature; remove %s, and use " + own.warn + " or " + own.alarm);
    Levels levels = own.levels(fields, usual);
    if (wiring instanceof AnalogueInput input) {
      own.checkRange(fields, name, levels, input);
    }
    return levels;
  }

  private void checkRange(Fields fields, String name, Levels levels, AnalogueInput input) {
    String reads = name + " reads up to " + Words.of(input.full()) + " " + measure.unit();
    String key = input.description().key();
    if (!measure.reading(input.full()).plausible()) {
      fields.error(key, reads + ", which is more than there can be; correct \"full\"");
    } else if (levels.alarm() > input.highestAlarm()) {
      fields.error(
          key,
          "%s, so it might never reach its %s of %s; set %s to %s or less"
              .formatted(
                  reads, alarm, Words.of(levels.alarm()), alarm, Words.of(input.highestAlarm())));
    }
  }

  private Levels levels(Fields fields, Levels usual) {
    double alarmAt = fields.number(alarm, least, most).orElse(usual.alarm());
    double warnAt = fields.number(warn, least, most).orElse(usualWarning(usual, alarmAt));
    if (warnAt >= alarmAt) {
      fields.error(
          warn,
          warn
              + " must be below this sensor's "
              + alarm
              + " of "
              + Words.of(alarmAt)
              + "; lower it, or raise "
              + alarm);
      return usual;
    }
    return new Levels(measure, warnAt, alarmAt);
  }

  /** A warning level that is not given moves with the alarm. */
  static double usualWarning(Levels usual, double alarmAt) {
    return usual.warn() * alarmAt / usual.alarm();
  }

  private static void refuse(Fields fields, List<String> keys, String message) {
    keys.stream()
        .filter(key -> fields.get(key).isPresent())
        .forEach(key -> fields.error(key, message.replace("%s", key)));
  }
}
