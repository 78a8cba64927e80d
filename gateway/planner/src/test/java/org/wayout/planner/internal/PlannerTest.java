package org.wayout.planner.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.AHEAD;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.NONE;
import static org.wayout.common.internal.Arrow.RIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.building.Area;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.hazard.Burden;

class PlannerTest {
  @Test
  void smokeThatThickensAlikeAtBothEndsSeldomTurnsTheSignBetween() {
    Building hall = DrawnFloor.of("Ea.......>........bE", 4).planner.building();
    List<Sensor> smoke =
        hall.sensors().stream()
            .map(
                at ->
                    new Sensor(at.id(), at.at(), Measure.SMOKE, 4, at.thresholds(), null, null, 0))
            .toList();
    var planner = new Planner(hall.withDevices(smoke, hall.signs()), 0);
    var noise = new Random(1);
    List<Integer> turnedAtS = new ArrayList<>();
    for (int second = 0; second < 120; second++) {
      for (int sensor = 0; sensor < 2; sensor++) {
        planner.read(
            second * 1000L,
            sensor,
            Measure.SMOKE.reading((10 + second / 2.0) * (1 + noise.nextDouble(-0.05, 0.05))));
      }
      if (planner.step(second * 1000L).signs().length > 0) {
        turnedAtS.add(second);
      }
    }

    assertThat(turnedAtS).hasSizeLessThanOrEqualTo(4).allMatch(second -> second % 10 == 0);
    assertThat(planner.burdenAt(1)).isEqualTo(Burden.ALARM + 14);
  }

  private static final String CORRIDOR =
      """
      ###############
      E.a...>.....b.E
      ###############
      """;

  private final DrawnFloor site = DrawnFloor.of(CORRIDOR, 2).after(1).shows(LEFT);

  @Test
  void oneHotReadingTurnsTheSignAndThreeRaiseTheAlarm() {
    site.reads("a", 70).after(1).shows(RIGHT);
    assertThat(site.planner.aspect(0).diverted()).isTrue();
    assertThat(site.planner.alarm()).isFalse();
    assertThat(site.after(2).planner.alarm()).isTrue();
  }

  @Test
  void anAlarmZoneIsUsedWhenNothingCoolerLeadsOut() {
    site.reads("a", 95).reads("b", 60).after(1).shows(RIGHT);
    site.reads("b", 101).after(1).shows(LEFT);
    site.reads("a", 101).after(1).shows(NONE);
  }

  @Test
  void aProbeLostInAlarmClosesItsZone() {
    site.reads("a", 60).reads("b", 95).after(1).shows(LEFT);
    site.reads("a", Double.NaN).after(9).shows(LEFT).after(1).shows(RIGHT);
  }

  @Test
  void aSignTurnsBackOnlyOnceTheGainHasLasted() {
    site.reads("a", 70).after(1).shows(RIGHT);
    site.reads("a", 20).after(10).shows(RIGHT).after(1).shows(LEFT);
  }

  @Test
  void aSignThatHasJustTurnedDoesNotTurnAgainForAnOlderImprovement() {
    var three =
        DrawnFloor.of(
                """
      ######E########
      ######c########
      ######.########
      E.a...>.....b.E
      ###############
      """,
                1)
            .after(1)
            .shows(AHEAD);
    three.reads("c", 70).after(1).shows(LEFT).reads("c", 20).after(9);
    three.reads("a", 70).after(1).shows(RIGHT);
    three.reads("a", 20).after(10).shows(RIGHT).after(1).shows(AHEAD);
  }

  @Test
  void aWayThatOpensWhereThereWasNoneIsShownAtOnce() {
    site.reads("b", 150).reads("a", 150).after(1).shows(NONE);
    site.reads("a", 20).after(1).shows(LEFT);
  }

  @Test
  void nothingEasesWhileAnotherZoneIsStillHot() {
    site.reads("a", 70).reads("b", 30).after(1).shows(RIGHT);
    site.reads("a", 20).after(35).shows(RIGHT).after(10).shows(LEFT);
  }

  @Test
  void aProbeThatDiedRisingDoesNotKeepOtherZonesFromEasing() {
    var three =
        DrawnFloor.of(
                """
            ###############
            E.a...>.....b.E
            ###########.###
            ###########.###
            ###########c###
            """,
                1)
            .after(1);
    three.reads("c", 30).after(1).reads("c", Double.NaN).after(20);
    three.reads("a", 70).after(1).shows(RIGHT).reads("a", 20).after(11).shows(LEFT);
  }

  @Test
  void aResetInMidFireFreesOnlyTheZoneThatItNames() {
    site.reads("a", 95).reads("b", 60).after(3).reads("a", 20).after(60).shows(RIGHT);
    site.planner.reset(site.sensor("b"));
    site.after(1).shows(RIGHT).planner.reset(site.sensor("a"));
    site.after(1).shows(LEFT);
  }

  @Test
  void aResetActsAtOnce() {
    site.reads("a", 150).after(3).reads("a", 20).after(60).shows(RIGHT);
    site.planner.reset(site.sensor("a"));
    site.after(1).shows(LEFT);
  }

  @Test
  void aResetThatLeavesAllCalmFreesZonesThatNeverLatched() {
    site.reads("b", 60).after(3).reads("a", 90).after(1).shows(RIGHT);
    site.reads("a", 20).reads("b", 20).after(1).planner.reset(site.sensor("b"));
    site.after(1).shows(LEFT);
  }

  @Test
  void worksAndDrillsRerouteWithoutAnAlarm() {
    site.planner.close(List.of(new Area(0, 0, 1, 0, 1)));
    site.after(1).shows(RIGHT).planner.close(List.of());
    site.after(1).shows(LEFT).planner.pretend(Set.of(site.sensor("a")));
    assertThat(site.after(1).shows(RIGHT).planner.alarm()).isFalse();
    site.planner.pretend(Set.of());
    site.after(1).shows(LEFT);
  }

  @Test
  void aLongPassableClosureIsAvoidedInCalmAndTakenBeforeAFire() {
    site.planner.avoid(List.of(new Area(0, 0, 1, 5, 1)));
    site.after(1)
        .shows(RIGHT)
        .reads("b", 30)
        .after(1)
        .shows(RIGHT)
        .reads("b", 48)
        .after(1)
        .shows(LEFT);
    site.reads("b", 20).after(60).shows(RIGHT).planner.avoid(List.of());
    site.after(1).shows(LEFT);
  }

  @Test
  void askingWhatIfChangesNothing() {
    assertThat(site.planner.whatIf(Map.of(site.sensor("a"), ZoneState.CLOSED), new int[] {0}))
        .containsExactly(new Aspect(RIGHT, null, true));
    assertThat(site.planner.step(500).signs()).isEmpty();
    assertThat(site.planner.route(site.planner.graph().cell(0, 6, 1)).lengthM()).isEqualTo(6);
  }

  @Test
  void heatDoesNotPassThroughAWall() {
    DrawnFloor.of(
            """
        #######.#
        #..a....#
        #######.#
        E..>....E
        #########
        """,
            4)
        .reads("a", 300)
        .after(3)
        .shows(LEFT);
  }

  @Test
  void inAHallTheSignPointsAlongTheLongSideAndAtADoorThroughIt() {
    String hall =
        """
        ##############E#
        #..............#
        #..............#
        #..............#
        ################
        """;
    DrawnFloor.of(hall.replaceFirst("(?s)(.{52}).", "$1>"), 1).after(1).shows(RIGHT);
    DrawnFloor.of(hall.replaceFirst("(?s)(.{65}).", "$1>"), 1).after(1).shows(AHEAD);
  }
}
