package org.wayout.simulator.internal.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.planner.internal.building.Building;

/**
 * A corridor with a sign, the probe {@code a} and sensors of smoke and CO toward its nearer exit,
 * and {@code b} and a detector beyond.
 */
final class Corridor {
  static final Choices AS_FOUND = new Choices(Map.of(), null, null, null, null);
  static final Building BUILDING =
      BuildingFile.read(
              """
              format: 1
              id: corridor
              floors:
                - id: G
                  map: |
                    #####################
                    E...................E
                    #####################
              sensors:
                - {id: a, floor: G, at: [3, 1], range: 2}
                - {id: b, floor: G, at: [17, 1], range: 2}
                - {id: smoke, floor: G, at: [17, 1], range: 2, node: n, contact: {pin: 17}}
                - {id: haze, floor: G, at: [3, 1], range: 2, measures: smoke}
                - {id: gas, floor: G, at: [3, 1], range: 2, measures: co}
              signs:
                - {id: x, floor: G, at: [8, 1], faces: south}
              """)
          .building("corridor");

  private Corridor() {}

  static Choices columns(String sensor, String heading) {
    return new Choices(Map.of(sensor, heading), null, null, null, null);
  }

  static Recording read(String table, Choices choices) {
    return Recording.read("log.csv", table.getBytes(UTF_8), BUILDING, choices);
  }

  static List<ReplayEvent.Zone> zones(Recording recording, double lagS) {
    return Replay.run(BUILDING, recording, lagS).stream()
        .filter(ReplayEvent.Zone.class::isInstance)
        .map(ReplayEvent.Zone.class::cast)
        .toList();
  }
}
