package org.wayout.simulator.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayout.planner.internal.graph.CellGraph;

/** The results that the paper gives for its open building. */
class OpenBuildingTest {
  @Test
  void theGridOfFigureOneHasThePapersNodesAndLinks() {
    var mapping = new Mapping(new CellGraph(new OpenBuilding(10, 3).withTwoStairs()));
    assertThat(mapping.nodes()).isEqualTo(300);
    assertThat(mapping.links()).isEqualTo(1088);
    assertThat(mapping.node(10, 2, 1)).isEqualTo(92);
    assertThat(mapping.node(1, 1, 3)).isEqualTo(201);
    assertThat(mapping.node(10, 1, 3)).isEqualTo(291);
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "7, 2", "12, 5"})
  void equationElevenHoldsAtOtherSizes(int n, int k) {
    var mapping = new Mapping(new CellGraph(new OpenBuilding(n, k).withTwoStairs()));
    assertThat(mapping.links()).isEqualTo(n * n * k * 4 - 4 * n * k + 4 * (k - 1));
  }

  @ParameterizedTest
  @EnumSource
  void respondersTakeFourSlotsByEaAndEvacueesSevenByEb(Algorithm algorithm) {
    for (int floors = 2; floors <= 4; floors++) {
      var open = new OpenBuilding(10, floors);
      var cells = new CellGraph(open.withThreeStairs());
      PaperOutcome outcome = Evacuation.run(cells, open.twoFires(), algorithm, Cost.TIME);
      assertThat(outcome.slots()).isEqualTo(algorithm.keepsLimit() ? 7 : 4);
      assertThat(outcome.outByExit())
          .isEqualTo(Map.of(cells.cell(0, algorithm.keepsLimit() ? 9 : 0, 9), 1));
    }
  }

  @ParameterizedTest
  @EnumSource
  void atOneHopASlotOnlyRespondersGetOut(Algorithm algorithm) {
    var open = new OpenBuilding(10, 3);
    var cells = new CellGraph(open.withThreeStairs());
    for (Cost cost : Cost.values()) {
      PaperOutcome outcome = Evacuation.run(cells, open.twoFires().withHops(1), algorithm, cost);
      assertThat(outcome.evacuated()).isEqualTo(algorithm.keepsLimit() ? 0 : 1);
      assertThat(outcome.trapped()).isEqualTo(1 - outcome.evacuated());
    }
  }

  @Test
  void aStarExpandsFewerCellsThanDijkstra() {
    var cells = new CellGraph(new OpenBuilding(30, 3).withThreeStairs());
    Search dijkstra = Algorithm.TASP.search(cells, Cost.TEMPERATURE, 100);
    Search aStar = Algorithm.TABFS.search(cells, Cost.TEMPERATURE, 100);
    int start = cells.cell(2, 0, 5);
    assertThat(aStar.route(start)).isEqualTo(dijkstra.route(start));
    assertThat(aStar.expansions()).isLessThan(dijkstra.expansions() / 4);
  }

  @Test
  void dStarKeepsItsSearchBetweenSlots() {
    var cells = new CellGraph(new OpenBuilding(30, 3).withThreeStairs());
    Search search = Algorithm.TADBFS.search(cells, Cost.TIME, 100);
    double[] celsius = new double[cells.size()];
    Arrays.fill(celsius, 25);
    search.observe(celsius);
    long first = search.expansions();
    celsius[cells.cell(2, 0, 10)] = 140;
    search.observe(celsius);
    assertThat(search.route(cells.cell(2, 0, 9))).isNotEmpty().doesNotContain(cells.cell(2, 0, 10));
    assertThat(search.expansions() - first).isBetween(1L, first / 20);
  }
}
