package org.wayout.simulator.internal.physical;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wayout.building.internal.file.Fields;
import org.wayout.building.internal.file.PlaceFields;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.paper.ScenarioFile;
import org.wayout.simulator.internal.physical.Scenario.Delay;
import org.wayout.simulator.internal.physical.Scenario.Fire;
import org.wayout.simulator.internal.physical.Scenario.Growth;

/** Reads the keys of a scenario file with {@code model: physical}. */
public final class ScenarioReader {
  private static final int MAX_FIRES = 20;
  static final int MAX_S = 7200;
  private static final double PEAK_KW = 5000;

  private ScenarioReader() {}

  /**
   * The scenario, or an {@code InputException} that lists every mistake.
   *
   * @param path of the file, from whose folder a recording is found
   */
  public static Scenario read(ScenarioFile file, Path path, Building building) {
    Fields body =
        file.body(
            "seed",
            "fires",
            "recording",
            "people",
            "obedience",
            "alarm_s",
            "delay_s",
            "speed_m_s",
            "turn_back_m",
            "probe_lag_s",
            "duration_s");
    var places = new PlaceFields(building);
    List<Fire> fires =
        body.list("fires", MAX_FIRES).stream()
            .map(item -> file.item(item, "a fire", "floor", "at", "start_s", "growth", "peak_kw"))
            .flatMap(fields -> fire(fields, places).stream())
            .toList();
    Optional<RecordedAirReader> recorded =
        body.get("recording").map(item -> new RecordedAirReader(file, item, building));
    if (recorded.isPresent() && !fires.isEmpty()) {
      body.error("recording", "a scenario has either \"fires\" or a \"recording\"; keep one");
    }
    RecordedAir recording = recorded.flatMap(reader -> reader.read(path)).orElse(null);
    int usualS =
        (int)
            Math.min(
                MAX_S, Math.max(Scenario.DURATION_S, recording == null ? 0 : recording.lastS()));
    var scenario =
        new Scenario(
            body.whole("seed", 0, Integer.MAX_VALUE).orElse(1),
            fires,
            recording,
            file.people(body, building),
            body.number("obedience", 0, 1).orElse(Scenario.OBEDIENCE),
            body.number("alarm_s", 0, MAX_S).orElse(null),
            delay(body),
            body.number("speed_m_s", 0.1, 3).orElse(Scenario.SPEED_MPS),
            body.number("turn_back_m", 0, Scenario.MOST_TURN_BACK_M).orElse(Scenario.TURN_BACK_M),
            body.number("probe_lag_s", 0, 600).orElse(Scenario.PROBE_LAG_S),
            body.whole("duration_s", 1, MAX_S).orElse(usualS));
    file.requireNoErrors();
    return scenario;
  }

  private static Optional<Fire> fire(Fields fields, PlaceFields places) {
    double startS = fields.number("start_s", 0, MAX_S).orElse(0.0);
    Growth growth = fields.choice("growth", Growth.class).orElse(Growth.FAST);
    double peakKw = fields.number("peak_kw", 1, 100_000).orElse(PEAK_KW);
    return places.read(fields, "the fire").map(at -> new Fire(at, startS, growth, peakKw));
  }

  private static Delay delay(Fields body) {
    Delay delay =
        body.point("delay_s").map(range -> new Delay(range[0], range[1])).orElse(Scenario.DELAY);
    if (delay.leastS() < 0 || delay.mostS() < delay.leastS()) {
      body.error(
          "delay_s",
          "\"delay_s\" is the least and then the most seconds before setting off; write for example [15, 90]");
    }
    return delay;
  }
}
