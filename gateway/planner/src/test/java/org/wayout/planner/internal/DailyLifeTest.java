package org.wayout.planner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;

/** Safety rule 6 in calm. A whole year: {@code -Dwayout.days=365}. */
class DailyLifeTest {
  @Test
  void draughtsSunHeatingAndNetworkGapsLatchNothingAndSeldomTurnASign() {
    // One sign between two stairs: one by the door, and one with a window.
    var floor =
        new Floor(
            "G",
            "G",
            List.of("#".repeat(31), "ES" + ".".repeat(27) + "SE", "#".repeat(31)),
            null,
            0);
    var upper =
        new Floor(
            "1",
            "1",
            List.of("#".repeat(31), "#S" + ".".repeat(27) + "S#", "#".repeat(31)),
            null,
            0);
    List<Sensor> sensors =
        IntStream.of(1, 15, 29)
            .mapToObj(
                x -> new Sensor("t" + x, new Place(0, x, 1), 6, Thresholds.DEFAULT, null, null, 0))
            .toList();
    List<Sign> signs =
        IntStream.of(12, 18)
            .mapToObj(x -> new Sign("s" + x, new Place(0, x, 1), Compass.SOUTH, null, null, 0))
            .toList();
    var planner =
        new Planner(
            new Building(
                "b",
                "b",
                1,
                8,
                10,
                100,
                List.of(floor, upper),
                List.of(),
                sensors,
                signs,
                List.of(),
                List.of(),
                List.of()),
            0);
    var life =
        new DailyLife(
            1, List.of(DailyLife.Site.BY_A_DOOR, DailyLife.Site.INSIDE, DailyLife.Site.IN_THE_SUN));
    int days = Integer.getInteger("wayout.days", 14);
    int[] diversions = new int[signs.size()];
    long divertedS = 0;

    for (long second = 0; second < days * 86_400L; second++) {
      if (life.advance(second)) {
        for (int sensor = 0; sensor < sensors.size(); sensor++) {
          planner.read(second * 1000, sensor, new Reading.Celsius(life.celsius(sensor)));
        }
      }
      for (int sign : planner.step(second * 1000).signs()) {
        diversions[sign] += planner.aspect(sign).diverted() ? 1 : 0;
      }
      divertedS += planner.aspect(0).diverted() || planner.aspect(1).diverted() ? 1 : 0;
      if (planner.alarm()) {
        throw new AssertionError("latched after " + second + " s");
      }
    }

    System.out.printf(
        "%d days, %d draughts, %d sunny spells, %d gaps: diverted %d times at the door and %d at the window, for %d s in all%n",
        days, life.draughts, life.sunnySpells, life.gaps, diversions[0], diversions[1], divertedS);
    assertThat(life.draughts).isGreaterThan(20 * days);
    assertThat(diversions[0] + diversions[1]).isLessThanOrEqualTo(days / 14);
  }
}
