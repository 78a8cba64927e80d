package org.wayout.simulator.internal.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.simulator.internal.physical.Plans.AT_ONCE;
import static org.wayout.simulator.internal.physical.Plans.building;
import static org.wayout.simulator.internal.physical.Plans.incident;
import static org.wayout.simulator.internal.physical.Plans.walled;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.physical.Walker.Fate;

/** The usual checks of an evacuation model, and how people follow signs. */
class CrowdTest {
  private static final Building TWO_EXITS =
      building(
          """
          sensors: [{id: west, floor: 0, at: [3, 1]}]
          signs:
            - {id: a, floor: 0, at: [12, 1], faces: east}
            - {id: b, floor: 0, at: [24, 1], faces: east}
          """,
          walled("E" + ".".repeat(70) + "E", 2));

  private static double clearsInS(Building building, String scenario) {
    Outcome outcome = incident(building, AT_ONCE + scenario).evacuate(Guide.FIXED, 1);
    assertThat(outcome.evacuated()).isEqualTo(outcome.people());
    return outcome.lastOutS();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2})
  void onePersonWalksFortyMetresInAboutThirtySeconds(double cellM) {
    Building corridor =
        building(
            "cell_size: " + cellM,
            walled("E" + ".".repeat((int) (40 / cellM)) + "#", (int) (2 / cellM)));
    assertThat(clearsInS(corridor, "speed_m_s: 1.33\npeople: [{floor: 0, at: [40, 2]}]"))
        .isBetween(29.5, 30.5);
  }

  @Test
  void aDoorOfOneMetrePassesWhatItsEffectiveWidthAllows() {
    String room = walled("#........#", 5).replaceFirst("#####", "####E");
    assertThat(
            100
                / clearsInS(
                    building("", room),
                    "people: [{floor: 0, from: [1, 1], to: [8, 5], count: 100}]"))
        .isBetween(0.85, 0.95);
  }

  @Test
  void twoExitsTakeAboutTwiceAsLongAsFour() {
    String doors = "########E##############E########\n";
    String hall = ("#" + ".".repeat(30) + "#\n").repeat(20);
    String crowd = "people: [{floor: 0, from: [1, 1], to: [30, 20], count: 1000}]";
    double four = clearsInS(building("", doors + hall + doors), crowd);
    double two = clearsInS(building("", doors + hall + doors.replace('E', '#')), crowd);
    assertThat(two / four).isBetween(1.8, 2.1);
  }

  @Test
  void aStairOfTwoMetresCarriesItsSfpeFlow() {
    String floor = "#########\n#.......#\n#.......#\n#.......#\n#..SS...#\n#########\n";
    Building house = building("", floor.replaceFirst("#########", "#EEEEEEE#"), floor);
    double flow =
        200
            / (clearsInS(house, "people: [{floor: 1, count: 300}]")
                - clearsInS(house, "people: [{floor: 1, count: 100}]"));
    assertThat(flow).isBetween(1.55, 1.72);
  }

  @Test
  void nobodyUsesAnExitAfterItCloses() {
    Incident incident =
        incident(
            TWO_EXITS,
            "alarm_s: 0\ndelay_s: [0, 150]\nfires: [{floor: 0, at: [1, 1], peak_kw: 600}]\n"
                + "people: [{floor: 0, from: [20, 1], to: [30, 2], count: 100}]");
    Outcome fixed =
        incident.evacuate(
            Guide.FIXED,
            1,
            (conditions, walkers, aspects) ->
                walkers.stream()
                    .filter(walker -> walker.fate == Fate.OUT)
                    .forEach(
                        walker ->
                            assertThat(walker.readyS - 1)
                                .isLessThan(incident.deadlyFromS[walker.spot])));
    assertThat(fixed.evacuated()).isEqualTo(100);
    assertThat(fixed.turnedBack()).isBetween(10, 95);
  }

  @Test
  void onlyThoseWhoObeyAreSparedTheWalkTowardTheFire() {
    Incident incident =
        incident(
            TWO_EXITS,
            "alarm_s: 60\ndelay_s: [0, 0]\nturn_back_m: 0\nfires: [{floor: 0, at: [1, 1], growth: ultrafast, peak_kw: 100}]\n"
                + "people: [{floor: 0, from: [26, 1], to: [33, 2], count: 50}]");
    assertThat(incident.evacuate(Guide.WAYOUT, 0).turnedBack()).isEqualTo(50);
    assertThat(incident.evacuate(Guide.WAYOUT, 0.38).turnedBack()).isBetween(24, 38);
    assertThat(incident.evacuate(Guide.WAYOUT, 1).turnedBack()).isZero();
  }

  @Test
  void peopleStepRoundFlames() {
    Building hall =
        building(
            "", walled("#" + ".".repeat(30) + "#", 15).replaceFirst("#{16}", "###############E"));
    Incident incident =
        incident(
            hall,
            "alarm_s: 60\ndelay_s: [0, 0]\nfires: [{floor: 0, at: [15, 6], growth: ultrafast, peak_kw: 700}]\npeople: [{floor: 0, at: [15, 15]}]");
    assertThat(
            incident.deadlyFromS[incident.venue.space.cell(incident.scenario.fires().get(0).at())])
        .isLessThan(40);
    assertThat(incident.evacuate(Guide.FIXED, 1).evacuated()).isEqualTo(1);
  }
}
