package org.wayout.cli.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wayout.cli.internal.shared.BuildingFiles;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A building file and the fire to assume in it; the arguments that {@code route} and {@code signs}
 * share.
 */
final class Situation {
  private static final Map<String, Double> ON_OR_OFF =
      Map.of("1", 1.0, "on", 1.0, "true", 1.0, "0", 0.0, "off", 0.0, "false", 0.0);

  @Parameters(paramLabel = "FILE", description = "The building file.")
  private Path file = Path.of("");

  @Option(
      names = "--temp",
      paramLabel = "SENSOR=C",
      description = "A steady, latched reading. May be repeated; other sensors are at 20 °C.")
  private List<String> temperatures = new ArrayList<>();

  @Option(
      names = "--reading",
      paramLabel = "SENSOR=VALUE",
      description =
          "The same for any sensor, in its own unit: °C, %%/m of smoke, ppm of CO, or on or off.")
  private List<String> readings = new ArrayList<>();

  Planner planner() {
    Building building = BuildingFiles.load(file);
    Map<Integer, Double> values = new HashMap<>();
    for (String given : temperatures) {
      int sensor = sensor(building, "--temp", given);
      values.put(sensor, temperature(building.sensors().get(sensor), given));
    }
    for (String given : readings) {
      int sensor = sensor(building, "--reading", given);
      values.put(sensor, value(building.sensors().get(sensor).measures(), "--reading", given));
    }
    return Planner.steady(building, values);
  }

  private int sensor(Building building, String option, String given) {
    int equals = given.lastIndexOf('=');
    if (equals <= 0) {
      throw unreadable(Measure.TEMPERATURE, option, given);
    }
    List<String> ids = building.sensors().stream().map(Sensor::id).toList();
    String id = given.substring(0, equals);
    if (!ids.contains(id)) {
      throw new InputException(
          file + " has no sensor " + Words.quote(id) + "; " + Words.suggest(id, ids));
    }
    return ids.indexOf(id);
  }

  /** A detector takes a temperature too, and trips at its alarm_c. */
  private static double temperature(Sensor sensor, String given) {
    if (sensor.thresholds().levels() != null) {
      throw new InputException(
          "sensor %s measures %s, not a temperature; write --reading, with a value in %s"
              .formatted(
                  Words.quote(sensor.id()), Words.of(sensor.measures()), sensor.measures().unit()));
    }
    double celsius = value(Measure.TEMPERATURE, "--temp", given);
    return sensor.isThermometer() ? celsius : celsius >= sensor.thresholds().alarmC() ? 1 : 0;
  }

  private static double value(Measure measure, String option, String given) {
    String text = given.substring(given.lastIndexOf('=') + 1).strip().toLowerCase(Locale.ROOT);
    Optional<Double> value =
        measure == Measure.DETECTOR
            ? Optional.ofNullable(ON_OR_OFF.get(text))
            : Words.parseNumber(text).filter(number -> measure.reading(number).plausible());
    return value.orElseThrow(() -> unreadable(measure, option, given));
  }

  private static InputException unreadable(Measure measure, String option, String given) {
    String wanted =
        switch (measure) {
          case TEMPERATURE -> "SENSOR=C with a temperature from -55 to 1500, such as g-west=120";
          case SMOKE -> "SENSOR=VALUE with smoke from 0 to 100 %/m, such as g-smoke=25";
          case CO -> "SENSOR=VALUE with CO in ppm, such as g-co=400";
          case DETECTOR -> "SENSOR=on or SENSOR=off, since it is a detector";
        };
    return new InputException(
        option + " " + Words.quote(given) + " cannot be read; write " + wanted);
  }
}
