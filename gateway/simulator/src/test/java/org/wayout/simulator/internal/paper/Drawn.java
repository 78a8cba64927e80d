package org.wayout.simulator.internal.paper;

import java.nio.charset.StandardCharsets;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.planner.internal.building.Building;

/** Buildings and scenarios from text, for tests. */
public final class Drawn {
  private Drawn() {}

  /** One floor "G" with four moves. */
  public static Building floor(String map) {
    return BuildingFile.read(
            "format: 1\nid: t\nmoves: 4\nfloors:\n  - id: G\n    map: |\n" + map.indent(6))
        .building("test.yaml");
  }

  public static PaperScenario scenario(Building building, String keys) {
    return new ScenarioFile("s.yaml", ("model: paper\n" + keys).getBytes(StandardCharsets.UTF_8))
        .paper(building);
  }
}
