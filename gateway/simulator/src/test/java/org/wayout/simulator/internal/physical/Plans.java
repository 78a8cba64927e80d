package org.wayout.simulator.internal.physical;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Reading;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.paper.ScenarioFile;

/** Buildings and scenarios written in a test. */
final class Plans {
  static final String AT_ONCE = "alarm_s: 0\ndelay_s: [0, 0]\n";

  private Plans() {}

  /** Floors are named 0, 1 and so on. */
  static Building building(String keys, String... maps) {
    var text = new StringBuilder("format: 1\nid: test\n" + keys + "\nfloors:\n");
    for (int floor = 0; floor < maps.length; floor++) {
      text.append("  - id: ").append(floor).append("\n    map: |\n").append(maps[floor].indent(6));
    }
    return BuildingFile.read(text.toString()).building("test");
  }

  static String walled(String inside, int rows) {
    String wall = "#".repeat(inside.length()) + "\n";
    return wall + (inside + "\n").repeat(rows) + wall;
  }

  static Incident incident(Building building, String scenario) {
    var file = new ScenarioFile("scenario.yaml", ("model: physical\n" + scenario).getBytes(UTF_8));
    return new Incident(
        new Venue(building), ScenarioReader.read(file, Path.of("scenario.yaml"), building));
  }

  /** What a sensor reads in each second while all doors stay shut. */
  static List<Reading> readings(Incident incident, int sensor, int seconds) {
    ModelledSensors sensors = incident.sensors();
    List<Reading> readings = new ArrayList<>();
    for (int second = 0; second < seconds; second++) {
      readings.add(sensors.read(incident.fire.undisturbed(second), false).get(sensor));
    }
    return readings;
  }

  /** Everyone as they end an evacuation in which all obey. */
  static List<Walker> walkers(Incident incident, Guide guide) {
    List<Walker> all = new ArrayList<>();
    incident.evacuate(
        guide,
        1,
        (conditions, walkers, aspects) -> {
          if (conditions.second() == 0) {
            all.addAll(walkers);
          }
        });
    return all;
  }
}
