package org.wayout.simulator.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.graph.CellGraph;

class PaperFireTest {
  private static PaperFire fire(Building building, String fires) {
    return new PaperFire(
        new CellGraph(building), Drawn.scenario(building, "fires: " + fires).fires());
  }

  @Test
  void heatRunsAheadOfTheFireAndStopsAtAWall() {
    PaperFire fire = fire(Drawn.floor("E...#E"), "[{floor: G, at: [0, 0]}]");
    assertThat(fire.nextSlot()).containsExactly(100, 25, 25, 25, 25, 25);
    assertThat(fire.nextSlot()).containsExactly(140, 75, 25, 25, 25, 25);
    assertThat(fire.nextSlot()).containsExactly(180, 125, 35, 25, 25, 25);
    assertThat(fire.nextSlot()).containsExactly(220, 165, 85, 35, 25, 25);
    assertThat(fire.nextSlot()).containsExactly(260, 205, 135, 45, 25, 25);
  }

  @Test
  void aSecondFireDoesNotCoolACell() {
    PaperFire fire =
        fire(Drawn.floor("E"), "[{floor: G, at: [0, 0]}, {floor: G, at: [0, 0], slot: 2}]");
    fire.nextSlot();
    assertThat(fire.nextSlot()).containsExactly(140);
  }

  @Test
  void itSpreadsAsADiamondAndKeepsToItsFloor() {
    PaperFire fire = fire(new OpenBuilding(2, 2).withTwoStairs(), "[{floor: 1, at: [0, 1]}]");
    fire.nextSlot();
    assertThat(fire.nextSlot()).containsExactly(75, 25, 140, 75, 25, 25, 25, 25);
  }
}
