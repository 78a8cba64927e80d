package org.wayout.simulator.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.graph.CellGraph;

class EvacuationTest {
  private static PaperOutcome run(String map, String scenario, Algorithm algorithm, Cost cost) {
    Building building = Drawn.floor(map);
    return Evacuation.run(
        new CellGraph(building), Drawn.scenario(building, scenario), algorithm, cost);
  }

  @ParameterizedTest
  @EnumSource
  void anExitLetsOutItsCapacityInEachSlot(Algorithm algorithm) {
    String scenario = "exit_capacity: 30\npeople: [{floor: G, at: [4, 0], count: 70}]";
    assertThat(run("E....", scenario, algorithm, Cost.TIME).outBySlot())
        .containsExactly(0, 30, 30, 10);
  }

  @Test
  void aQueueLeavesAnExitThatCatchesFire() {
    String scenario =
        """
        exit_capacity: 10
        fires: [{floor: G, at: [0, 0], slot: 2}]
        people: [{floor: G, at: [1, 0], count: 35}]
        """;
    PaperOutcome outcome = run("E.......E", scenario, Algorithm.TADBFS, Cost.TIME);
    // 100 °C in slot 2 is not yet over the limit.
    assertThat(outcome.outByExit()).isEqualTo(Map.of(0, 20, 8, 15));
    assertThat(outcome.outBySlot()).containsExactly(10, 10, 0, 0, 10, 5);
  }

  @Test
  void aQueueAtTheOnlyExitIsTrappedWhenItBurns() {
    String scenario =
        "exit_capacity: 10\nfires: [{floor: G, at: [0, 0]}]\npeople: [{floor: G, count: 35}]";
    PaperOutcome outcome = run("E..", scenario, Algorithm.TASP, Cost.TIME);
    assertThat(List.of(outcome.evacuated(), outcome.trapped())).containsExactly(10, 25);
  }

  @Test
  void leastTemperatureTakesALongerCoolerWay() {
    String scenario =
        "hops_per_slot: 9\nfires: [{floor: G, at: [1, 0]}]\npeople: [{floor: G, at: [2, 0]}]";
    PaperOutcome quick = run("E.....E", scenario, Algorithm.TABFS, Cost.TIME);
    PaperOutcome cool = run("E.....E", scenario, Algorithm.TABFS, Cost.TEMPERATURE);
    assertThat(quick.path()).containsExactly(2, 1, 0);
    assertThat(quick.totalTemperatureC()).isEqualTo(125);
    assertThat(cool.path()).containsExactly(2, 3, 4, 5, 6);
    assertThat(cool.totalTemperatureC()).isEqualTo(100);
  }

  @Test
  void peopleStillInsideAtTheLastSlotAreNeitherOutNorTrapped() {
    String scenario = "exit_capacity: 1\nmax_slots: 4\npeople: [{floor: G, at: [0, 0], count: 9}]";
    PaperOutcome outcome = run("E.", scenario, Algorithm.SP, Cost.TIME);
    assertThat(List.of(outcome.evacuated(), outcome.trapped())).containsExactly(4, 0);
  }

  @Test
  void everyCellOfTheMallHasAWayOutAtEveryGridSize() {
    for (int size = 10; size <= 20; size++) {
      var mall = new Mall(size);
      var cells = new CellGraph(mall.building());
      PaperScenario calm = mall.crowd(1200).withFires(List.of());
      PaperOutcome outcome = Evacuation.run(cells, calm, Algorithm.TADBFS, Cost.TIME);
      assertThat(outcome.evacuated()).isEqualTo(1200);
      assertThat(outcome.outByExit()).hasSize(8);
    }
  }
}
