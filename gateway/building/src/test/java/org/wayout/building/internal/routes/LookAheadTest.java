package org.wayout.building.internal.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;

class LookAheadTest {
  /** The sign's near way is west, past a room and the stair to a cellar and an attic. */
  private static final Building HOUSE =
      BuildingFile.read(
              """
              format: 1
              id: house
              floors:
                - id: cellar
                  map: |
                    ######
                    #S...#
                    ######
                - id: G
                  map: |
                    ##################################
                    ES...............................E
                    #####.############################
                    #.......#
                    #########
                - id: attic
                  map: |
                    ######
                    #S...#
                    ######
              sensors:
                - {id: hall, floor: G, at: [4, 1], range: 4}
                - {id: room, floor: G, at: [5, 3]}
                - {id: cellar, floor: cellar, at: [2, 1]}
                - {id: attic, floor: attic, at: [2, 1]}
              signs:
                - {id: sign, floor: G, at: [14, 1], faces: south}
              """)
          .building("house");

  private static final int HALL = 0;
  private static final int ROOM = 1;
  private static final int CELLAR = 2;
  private static final int ATTIC = 3;

  private static Planner after(
      Planner planner, int seconds, int warm, IntToDoubleFunction celsius) {
    for (int second = 0; second < seconds; second++) {
      for (int sensor = 0; sensor < planner.building().sensors().size(); sensor++) {
        planner.read(
            second * 1000L,
            sensor,
            new Reading.Celsius(sensor == warm ? celsius.applyAsDouble(second) : 20));
      }
      planner.step(second * 1000L);
    }
    return planner;
  }

  private static Arrow arrowAfter(int seconds, int warm, IntToDoubleFunction celsius) {
    return after(new Planner(HOUSE, 0), seconds, warm, celsius).aspect(0).arrow();
  }

  @Test
  void aStairThatWillBeHotIsAvoidedBeforeAnyRuleIsMet() {
    IntToDoubleFunction slowly = second -> 36 + second / 8.0;
    Planner blind = after(new Planner(HOUSE, 0, List.of()), 120, HALL, slowly);
    assertThat(blind.watch(HALL).state()).isEqualTo(ZoneState.NORMAL);
    assertThat(blind.aspect(0).arrow()).isEqualTo(Arrow.LEFT);
    assertThat(arrowAfter(120, HALL, slowly)).isEqualTo(Arrow.RIGHT);
  }

  @Test
  void heatIsExpectedFromNextDoorAndFromBelowButNotFromAbove() {
    IntToDoubleFunction fast = second -> 20 + 2 * second;
    assertThat(arrowAfter(35, ROOM, fast)).isEqualTo(Arrow.RIGHT);
    assertThat(arrowAfter(35, CELLAR, fast)).isEqualTo(Arrow.RIGHT);
    assertThat(arrowAfter(35, ATTIC, fast)).isEqualTo(Arrow.LEFT);
  }

  @Test
  void steadyWarmthAndALoneWildSampleForecastNothing() {
    assertThat(arrowAfter(60, HALL, second -> 55)).isEqualTo(Arrow.LEFT);
    assertThat(arrowAfter(25, ROOM, second -> second == 20 ? 900 : 20)).isEqualTo(Arrow.LEFT);
  }

  @Test
  void theSignTurnsBackOnceTheRoomHasCooledAndNotWhileItStaysHot() {
    assertThat(arrowAfter(120, ROOM, second -> Math.min(55, 20 + 3 * second)))
        .isEqualTo(Arrow.RIGHT);
    assertThat(arrowAfter(120, ROOM, second -> second < 60 ? Math.min(55, 20 + 3 * second) : 25))
        .isEqualTo(Arrow.LEFT);
  }

  @Test
  void theWorstForecastLeavesTheLastWayOutOpen() {
    Planner planner = after(new Planner(HOUSE, 0), 35, ROOM, second -> 20 + 30 * second);
    int attic = planner.graph().cell(HOUSE.sensors().get(ATTIC).at());
    assertThat(planner.route(attic).reachable()).isTrue();
  }
}
