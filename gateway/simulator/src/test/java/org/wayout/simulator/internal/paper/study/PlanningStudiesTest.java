package org.wayout.simulator.internal.paper.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.Drawn;
import org.wayout.simulator.internal.paper.Evacuation;
import org.wayout.simulator.internal.paper.PaperScenario;
import org.wayout.simulator.internal.report.StudyProgress;

class PlanningStudiesTest {
  private static final Building RING =
      Drawn.floor(
          """
          E.........E
          .####.####.
          .####.####.
          ...........
          """);

  private static StudyResults density(long seed) {
    return new DensityStudy(RING, PaperScenario.EMPTY, Cost.TIME, 30, seed)
        .run(1, StudyProgress.SILENT);
  }

  @Test
  void sensorsGoToTheExitsFirstAndThenFarthestFromTheOthers() {
    var sites = new SensorSites(new CellGraph(RING));
    assertThat(sites.first(3).stream().map(sensor -> RING.describe(sensor.at())))
        .containsExactly("G:0,0", "G:10,0", "G:5,3");
    assertThat(sites.counts()).startsWith(0, 2).endsWith(28).isSorted();
  }

  @Test
  void withoutSensorsPeopleWalkIntoAFireThatSensorsLeadThemRound() {
    var cells = new CellGraph(RING);
    PaperScenario scenario =
        Drawn.scenario(RING, "fires: [{floor: G, at: [0, 0]}]\npeople: [{floor: G, at: [4, 0]}]");
    IntFunction<Integer> outWith =
        count -> {
          int[] readFrom = SensedRouter.sensorCells(RING, new SensorSites(cells).first(count));
          var router = new SensedRouter(cells, readFrom, Cost.TEMPERATURE);
          return Evacuation.run(cells, scenario, router, 100).evacuated();
        };
    assertThat(outWith.apply(0)).isZero();
    assertThat(outWith.apply(2)).isOne();
  }

  @Test
  void enoughSensorsAreTheFewestThatComeWithinTheMarginAndAreListed() {
    StudyResults results = density(1);
    var rows = results.tables().get("density").records();
    var fromEnough =
        rows.subList(0, rows.size() - 1).stream()
            .dropWhile(row -> !row.get("layout").equals("enough"))
            .toList();
    assertThat(fromEnough).allMatch(row -> (Double) row.get("percent_short") <= 1);
    assertThat((Double) rows.get(rows.size() - fromEnough.size() - 2).get("percent_short"))
        .isGreaterThan(1);
    assertThat(results.tables().get("density-sensors").records())
        .hasSize((Integer) fromEnough.get(0).get("sensors"));
  }

  @Test
  void aSeedRepeatsAStudy() {
    assertThat(density(7).json()).isEqualTo(density(7).json()).isNotEqualTo(density(8).json());
  }

  @Test
  void aFireThatNoSensorHelpsWithIsNotCalledSafe() {
    Building corridor = Drawn.floor("E......");
    var study = new DensityStudy(corridor, PaperScenario.EMPTY, Cost.TIME, 5, 1);
    assertThat(study.run(1, StudyProgress.SILENT).text())
        .contains("does not show that sensors are needless");
  }

  @Test
  void aMapOfNothingButWallsIsRefused() {
    Building walls = BuildingFile.read("{format: 1, id: t, floors: [{id: G, map: '###'}]}").draft();
    assertThatThrownBy(() -> new DensityStudy(walls, PaperScenario.EMPTY, Cost.TIME, 5, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no floor");
  }

  @Test
  void capacityIsWhatTheExitPassesBeforeItBurns() {
    Building room = Drawn.floor("E..");
    // Open in slots 1 to 5, at 10 people a slot.
    PaperScenario scenario =
        Drawn.scenario(room, "exit_capacity: 10\nfires: [{floor: G, at: [0, 0], slot: 5}]");
    var study = new CapacityStudy(room, scenario, Cost.TIME, 120, 2, 1);
    assertThat(study.run(StudyProgress.SILENT).json())
        .containsEntry("all_out_up_to", 50)
        .containsEntry("most_out", 50);
  }
}
