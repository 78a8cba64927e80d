package org.wayout.simulator.internal.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.simulator.internal.physical.Plans.building;
import static org.wayout.simulator.internal.physical.Plans.incident;
import static org.wayout.simulator.internal.physical.Plans.walled;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Reading;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.simulator.internal.physical.Air.Height;

class SmokeTest {
  private static final Building TWO_ROOMS =
      building(
          "",
          "#".repeat(31)
              + "\n#........#....................#\n#........D....................E\n#........#....................#\n"
              + "#".repeat(31));

  @Test
  void theSootThatIsMadeStaysInTheAir() {
    Incident incident =
        incident(
            building("", walled("E" + ".".repeat(399) + "#", 2)),
            "duration_s: 100\nfires: [{floor: 0, at: [200, 1], peak_kw: 100000}]");
    Air air = incident.fire.undisturbed(100);
    double darkenedM2 =
        IntStream.range(0, incident.venue.space.cells())
            .mapToDouble(cell -> 1.25 * air.extinction(cell, Height.HEAD) / Air.HEAD_SHARE)
            .sum();
    double burntG = 0.0469 * 100 * 100 * 100 / 3 / 20;
    assertThat(darkenedM2 / (burntG * 0.07 * 8.7)).isBetween(0.97, 1.03);
  }

  @Test
  void aShutDoorLeaksALittleAndPeopleWhoPassLetMoreThrough() {
    String fire = "alarm_s: 0\ndelay_s: [0, 40]\nfires: [{floor: 0, at: [1, 1], growth: medium}]\n";
    // Someone slow on the far side keeps the evacuation going.
    String slow = "speed_m_s: 0.1\nduration_s: 150\npeople: [{floor: 0, at: [11, 2]}";
    Incident alone = incident(TWO_ROOMS, fire + slow + "]");
    Incident passed =
        incident(TWO_ROOMS, fire + slow + ", {floor: 0, from: [5, 1], to: [8, 3], count: 12}]");
    assertThat(smokeBeyondTheDoor(alone)).isPositive().isLessThan(0.1);
    assertThat(smokeBeyondTheDoor(passed)).isGreaterThan(3 * smokeBeyondTheDoor(alone));
  }

  @Test
  void aDoorShutsBehindPeopleAndOpeningItCoolsNoPlace() {
    Incident incident =
        incident(
            TWO_ROOMS,
            "alarm_s: 0\ndelay_s: [0, 0]\nduration_s: 200\nfires: [{floor: 0, at: [1, 1], growth: medium}]");
    WalkableSpots space = incident.venue.space;
    var conditions = new Conditions(incident.venue, incident.fire, incident.deadlyFromS, 10);
    double[] beyond = new double[200];
    for (int second = 0; second < beyond.length; second++) {
      if (second == 100) {
        conditions.pass(space.cell(new Place(0, 9, 2)));
      }
      beyond[second] = conditions.extinction(space.cell(new Place(0, 10, 2)));
      for (int cell = 0; cell < space.cells(); cell++) {
        assertThat(conditions.celsius(cell))
            .isGreaterThanOrEqualTo(incident.fire.undisturbed(second).celsius(cell, Height.HEAD));
      }
      conditions.nextSecond();
    }
    assertThat(beyond[105]).isGreaterThan(10 * beyond[100]).isGreaterThan(2 * beyond[125]);
  }

  @Test
  void sensorsOfSmokeAndCoLagTheAirAndComeBeforeHeat() {
    Incident incident =
        incident(
            building(
                """
                sensors:
                  - {id: t, floor: 0, at: [20, 1]}
                  - {id: s, floor: 0, at: [20, 1], measures: smoke}
                  - {id: c, floor: 0, at: [20, 1], measures: co}
                  - {id: d, floor: 0, at: [20, 1], measures: detector}
                """,
                walled("E" + ".".repeat(40) + "#", 3)),
            "duration_s: 200\nfires: [{floor: 0, at: [38, 1], growth: medium}]");
    int cell = incident.venue.space.cell(new Place(0, 20, 1));
    IntToDoubleFunction percent =
        second ->
            -100 * Math.expm1(-incident.fire.undisturbed(second).extinction(cell, Height.CEILING));
    IntToDoubleFunction ppm =
        second -> incident.fire.undisturbed(second).coPpm(cell, Height.CEILING);
    assertThat(((Reading.Level) Plans.readings(incident, 1, 61).get(60)).value())
        .isBetween(percent.applyAsDouble(45), percent.applyAsDouble(56));
    assertThat(((Reading.Level) Plans.readings(incident, 2, 181).get(180)).value())
        .isBetween(ppm.applyAsDouble(140), ppm.applyAsDouble(165));
    int tripsS = Plans.readings(incident, 3, 100).indexOf(new Reading.Contact(true));
    assertThat(percent.applyAsDouble(tripsS - 9)).isBetween(8.0, 11.0);
    assertThat(incident.alarmS())
        .as("raised by the level, or by the detector")
        .isBetween(tripsS - 5.0, tripsS + 0.0);
    assertThat(((Reading.Celsius) Plans.readings(incident, 0, 100).get(tripsS)).celsius())
        .isLessThan(25);
  }

  private static double smokeBeyondTheDoor(Incident incident) {
    int cell = incident.venue.space.cell(new Place(0, 14, 2));
    double[] last = new double[1];
    incident.evacuate(
        Guide.FIXED, 1, (conditions, walkers, aspects) -> last[0] = conditions.extinction(cell));
    return last[0];
  }
}
