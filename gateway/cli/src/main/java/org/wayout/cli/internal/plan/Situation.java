package org.wayout.cli.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayout.cli.internal.shared.BuildingFiles;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A building file and the heat to assume in it; the arguments that {@code route} and {@code signs}
 * share.
 */
final class Situation {
  @Parameters(paramLabel = "FILE", description = "The building file.")
  private Path file = Path.of("");

  @Option(
      names = "--temp",
      paramLabel = "SENSOR=C",
      description = "A steady, latched reading. May be repeated; other sensors are at 20 °C.")
  private List<String> temperatures = new ArrayList<>();

  Planner planner() {
    Building building = BuildingFiles.load(file);
    List<String> ids = building.sensors().stream().map(Sensor::id).toList();
    Map<Integer, Double> celsius = new HashMap<>();
    for (String given : temperatures) {
      int equals = given.lastIndexOf('=');
      double value =
          Words.parseNumber(given.substring(equals + 1))
              .filter(c -> equals > 0 && new Reading.Celsius(c).plausible())
              .orElseThrow(
                  () ->
                      new InputException(
                          "--temp "
                              + Words.quote(given)
                              + " cannot be read; write SENSOR=C with a temperature from -55 to 1500, such as g-west=120"));
      String id = given.substring(0, equals);
      if (!ids.contains(id)) {
        throw new InputException(
            file + " has no sensor " + Words.quote(id) + "; " + Words.suggest(id, ids));
      }
      celsius.put(ids.indexOf(id), value);
    }
    return Planner.steady(building, celsius);
  }
}
