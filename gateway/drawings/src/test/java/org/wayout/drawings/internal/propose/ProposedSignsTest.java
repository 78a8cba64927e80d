package org.wayout.drawings.internal.propose;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.building.internal.review.WalkedFire;
import org.wayout.building.internal.walk.Effort;
import org.wayout.building.internal.walk.Fate;
import org.wayout.building.internal.walk.Premises;
import org.wayout.building.internal.walk.Walks;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.graph.CellGraph;

/** With proposed signs, a stranger gets out from every clear cell in calm and in every one fire. */
class ProposedSignsTest {
  /** {@code -Dwayout.walkSeeds=200} walks more. */
  private static final int SEEDS = Integer.getInteger("wayout.walkSeeds", 4);

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inSeededBuildings(int seed) {
    allGetOut("seed " + seed, PlausibleBuildings.of(seed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"riverside", "office", "mall", "open"})
  void inTheExamples(String name) throws IOException {
    Path file = Path.of(System.getProperty("wayout.root"), "examples", name + ".yaml");
    allGetOut(name, BuildingFile.read(Files.readAllBytes(file)).building(name));
  }

  @Test
  void oneReversedArrowAmongGoodOnesIsCaught() {
    Building building = Proposals.of(PlausibleBuildings.of(0), floor -> true);
    var planner = new Planner(building, 0, false);
    var premises = new Premises(building, new Effort(Long.MAX_VALUE));
    int[] cells = IntStream.range(0, planner.graph().size()).toArray();
    long spoilt =
        IntStream.range(0, building.signs().size())
            .filter(
                wrong -> {
                  var walks =
                      new Walks(
                          premises,
                          sign ->
                              sign == wrong ? reversed(planner.aspect(sign)) : planner.aspect(sign),
                          cell -> false);
                  return IntStream.of(cells)
                      .filter(planner::hasWayOut)
                      .anyMatch(cell -> walks.from(cell).fate() != Fate.OUT);
                })
            .count();
    // Not every one: in calm the opposite way often leads to the other exit.
    assertThat(spoilt).isPositive();
  }

  private static Aspect reversed(Aspect aspect) {
    Arrow opposite =
        switch (aspect.arrow()) {
          case AHEAD -> Arrow.BACK;
          case BACK, NONE -> Arrow.AHEAD;
          case LEFT -> Arrow.RIGHT;
          case RIGHT -> Arrow.LEFT;
        };
    return new Aspect(opposite, null, false);
  }

  @Test
  void theFootOfEachStairHasASignThatFacesItsSteps() {
    Building building = Proposals.of(PlausibleBuildings.of(0), floor -> true);
    var planner = new Planner(building, 0, false);
    var premises = new Premises(building, new Effort(Long.MAX_VALUE));
    CellGraph graph = planner.graph();
    assertThat(planner.zones().stairwells().landings())
        .filteredOn(landing -> landing.floor() == 0)
        .hasSize(2)
        .allMatch(
            foot ->
                IntStream.range(0, building.signs().size())
                    .flatMap(sign -> IntStream.of(premises.readers(sign)))
                    .anyMatch(
                        cell ->
                            graph.kind(cell) == CellKind.STAIR
                                && Arrays.binarySearch(foot.cells(), cell) >= 0));
  }

  private static void allGetOut(String name, Building bare) {
    Building building = Proposals.of(bare, floor -> true);
    var planner = new Planner(building, 0, false);
    CellGraph graph = planner.graph();
    var premises = new Premises(building, new Effort(Long.MAX_VALUE));
    List<String> failed = new ArrayList<>();
    long walks = 0;
    for (int sensor = -1; sensor < building.sensors().size(); sensor++) {
      String fire = sensor < 0 ? "calm" : building.sensors().get(sensor).id();
      walks +=
          planner.whatIf(
              sensor < 0 ? Map.of() : Map.of(sensor, ZoneState.CLOSED),
              () -> {
                var walked = new WalkedFire(planner, premises);
                IntStream.range(0, graph.size())
                    .filter(walked::fails)
                    .forEach(cell -> failed.add(fire + " " + building.describe(graph.place(cell))));
                return IntStream.range(0, graph.size()).filter(walked::isStart).count();
              });
    }
    System.out.printf(
        "%s: %d sensors, %d signs, %d walks, %d failed%n",
        name, building.sensors().size(), building.signs().size(), walks, failed.size());
    assertThat(walks).isGreaterThan(10L * building.sensors().size());
    assertThat(failed).isEmpty();
  }
}
