package org.wayout.cli.internal.simulate;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.shared.BuildingFiles;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.simulator.internal.paper.Algorithm;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.Evacuation;
import org.wayout.simulator.internal.paper.PaperScenario;
import org.wayout.simulator.internal.paper.ScenarioFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout simulate}. */
@Command(
    name = "simulate",
    description = "Runs one evacuation, in the model that the scenario names.",
    footer =
        "%nExample:%n  wayout simulate examples/open.yaml examples/scenarios/open-two-fires.yaml")
public final class SimulateCommand implements Runnable {
  @Mixin private final Terminal terminal = new Terminal();
  @Mixin private final PhysicalSimulation physical = new PhysicalSimulation();

  @Parameters(index = "0", paramLabel = "FILE", description = "The building file.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "SCENARIO", description = "The scenario file.")
  private Path scenario = Path.of("");

  @Option(
      names = "--algorithm",
      paramLabel = "A",
      description =
          "In any letter case. The paper's model has TADBFS (the default), TASP and TABFS, and"
              + " DBFS, SP and BFS, which may cross fire. The physical model has WayOut (the default), fixed and TADBFS.")
  private @Nullable String algorithm;

  @Option(
      names = "--cost",
      paramLabel = "time|temperature",
      description = "What the paper's routes keep low. Default: time.")
  private @Nullable String cost;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public void run() {
    Building building = BuildingFiles.load(file);
    ScenarioFile read = Inputs.scenario(scenario);
    if (read.model() == ScenarioFile.Model.PHYSICAL) {
      physical.protect(List.of(file, scenario));
      var signs = Inputs.choice("--algorithm", algorithm, PhysicalSimulation.Signs.WAYOUT);
      physical.run(
          building,
          read,
          scenario,
          signs,
          Inputs.choice("--cost", cost, Cost.TIME),
          terminal,
          json.wanted());
    } else {
      physical.requireUnused();
      runPaper(building, read.paper(building));
    }
  }

  private void runPaper(Building building, PaperScenario paper) {
    Algorithm search = Inputs.choice("--algorithm", algorithm, Algorithm.TADBFS);
    Cost least = Inputs.choice("--cost", cost, Cost.TIME);
    if (paper.people().isEmpty()) {
      throw new InputException(
          scenario
              + ": there is nobody to evacuate; add \"people\" here, or \"occupants\" to "
              + file);
    }
    var cells = new CellGraph(building);
    var summary =
        new PaperSummary(cells, search, least, Evacuation.run(cells, paper, search, least));
    if (json.wanted()) {
      terminal.json(summary.json());
    } else {
      summary.lines().forEach(terminal.out()::println);
    }
  }
}
