package org.wayout.web.internal.evacuee;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.tower.Tower;
import org.wayout.server.internal.live.Spot;
import org.wayout.server.internal.live.WayFromSpot;

class WayTest {
  private static final Building BUILDING =
      BuildingFile.read(
              """
              format: 1
              id: test
              floors:
                - id: G
                  name: Ground floor
                  map: |
                    ############
                    #..........E
                    #.##########
                    #.#
                    #.#
                    #S#
                    ###
                - id: "1"
                  map: |
                    ############
                    #..........#
                    #.##########
                    #.#
                    #.#
                    #S#
                    ###
              sensors:
                - {id: foot, floor: G, at: [1, 3], range: 2}
              signs:
                - {id: upstairs, floor: "1", at: [9, 1], faces: south}
                - {id: hall, floor: G, at: [4, 1], faces: east, node: n, lamps: {ahead: 17, cross: 22}}
              places:
                - {id: ap, name: the landing, floor: "1", at: [6, 1]}
              """)
          .building("test.yaml");
  private static final Spots SPOTS = Spots.of(BUILDING);

  @Test
  void stepsRunFromTheSignsArrowToTheFootOfTheStair() {
    Way way = way(SPOTS.signs().get("upstairs"), Map.of());

    assertThat(way.arrow()).isEqualTo(Arrow.LEFT);
    assertThat(way.looking()).isEqualTo(Compass.NORTH);
    assertThat(way.steps())
        .extracting(Directions.Step::text)
        .containsExactly(
            "Go left for 8 m",
            "Turn left and walk 4 m",
            "Take the stairs down to Ground floor",
            "There, follow the signs");
  }

  private static final Building TEE =
      BuildingFile.read(
              """
              format: 1
              id: tee
              floors:
                - id: G
                  map: |
                    ##############
                    E............#
                    ######.#######
                    ######.#######
                    ######.#######
                    ######.#######
                    ######.#######
                    ######.#######
                    ######.#######
                    ######E#######
              sensors:
                - {id: west, floor: G, at: [2, 1], range: 2}
              signs:
                - {id: over-exit, floor: G, at: [0, 1], faces: east}
                - {id: before-turn, floor: G, at: [9, 1], faces: east}
              """)
          .building("tee.yaml");

  @Test
  void turnThatTheSignShowsEarlyIsToldWithItsDistance() {
    Way way = way(Planner.steady(TEE, Map.of(0, 300.0)), Spots.of(TEE).signs().get("before-turn"));

    assertThat(way.steps())
        .extracting(Directions.Step::text)
        .containsExactly("Go left for 8 m, at the opening 3 m from the sign", "Leave by the exit");
  }

  @Test
  void pageOfASignOverABurningExitLeadsToAnotherExit() {
    Way way = way(Planner.steady(TEE, Map.of(0, 300.0)), Spots.of(TEE).signs().get("over-exit"));

    assertThat(way.steps())
        .extracting(Directions.Step::text)
        .containsExactly("Turn round and walk 6 m", "Turn right and walk 8 m", "Leave by the exit");
  }

  @Test
  void signWithoutTheNeededLampIsExplained() {
    Way way = way(SPOTS.signs().get("hall"), Map.of());

    assertThat(way.caveat()).isEqualTo(Way.Caveat.CROSS);
    assertThat(way.steps())
        .extracting(Directions.Step::text)
        .containsExactly("Turn round and walk 7 m", "Leave by the exit");
  }

  @Test
  void cutOffPlaceGetsNoArrowNoStepsAndNoMap() {
    for (Spot spot : List.of(SPOTS.signs().get("upstairs"), SPOTS.accessPoints().get("ap"))) {
      Way way = way(spot, Map.of(0, 120.0));

      assertThat(way.arrow()).isEqualTo(Arrow.NONE);
      assertThat(way.steps()).isEmpty();
      assertThat(way.map()).isNull();
    }
  }

  @Test
  void accessPointDoesNotClaimToKnowWhichWaySomeoneFaces() {
    Way way = way(SPOTS.accessPoints().get("ap"), Map.of());

    assertThat(way.looking()).isNull();
    assertThat(way.steps().get(0).text()).isEqualTo("Follow the line on the map for 5 m");
  }

  @Test
  void everySignOfTheTowerAgreesWithItsPageWhileZonesBurn() {
    Building tower = Tower.of(4);
    var random = new Random(7);
    for (int fire = 0; fire < 8; fire++) {
      Map<Integer, Double> heat = new HashMap<>();
      random.ints(25, 0, tower.sensors().size()).forEach(sensor -> heat.put(sensor, 120.0));
      Planner planner = Planner.steady(tower, heat);
      for (Spot spot : Spots.of(tower).signs().values()) {
        Way way = way(planner, spot);
        Aspect aspect = planner.aspect(spot.sign());

        assertThat(new Aspect(way.arrow(), way.stairs(), aspect.diverted())).isEqualTo(aspect);
        if (aspect.arrow() != Arrow.NONE) {
          assertThat(way.steps()).hasSizeBetween(1, 5);
          assertThat(way.steps().get(0).icon())
              .isIn(Words.of(aspect.arrow()), "up", "down", "exit");
          SmallMap map = way.map();
          assertThat(map.rows().get(map.here()[1]).charAt(map.here()[0])).isIn('.', 'D', 'S', 'E');
        }
      }
    }
  }

  private static Way way(Spot spot, Map<Integer, Double> celsius) {
    return way(Planner.steady(BUILDING, celsius), spot);
  }

  private static Way way(Planner planner, Spot spot) {
    return Way.of(planner.graph(), spot, WayFromSpot.read(planner, spot), Way.Mood.FIRE, true);
  }
}
