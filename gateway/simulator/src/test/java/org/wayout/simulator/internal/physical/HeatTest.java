package org.wayout.simulator.internal.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wayout.simulator.internal.physical.Plans.building;
import static org.wayout.simulator.internal.physical.Plans.incident;
import static org.wayout.simulator.internal.physical.Plans.walled;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Reading;
import org.wayout.planner.internal.building.Place;

class HeatTest {
  private static double riseC(Incident incident, int floor, int x, int y, int second) {
    return incident
            .fire
            .undisturbed(second)
            .celsius(incident.venue.space.cell(new Place(floor, x, y)), Air.Height.CEILING)
        - Air.ROOM_C;
  }

  @Test
  void heatClimbsAStairAndDoesNotDescendIt() {
    String floor = walled("#S..........#", 2);
    Incident incident =
        incident(
            building("", floor.replace(".#", ".E"), floor, floor, floor),
            "fires: [{floor: 1, at: [9, 1], peak_kw: 500}]");
    assertThat(riseC(incident, 0, 1, 1, 600)).isLessThan(0.01);
    assertThat(riseC(incident, 3, 1, 1, 600)).isBetween(10.0, riseC(incident, 2, 1, 1, 600));
    assertThat(riseC(incident, 2, 1, 1, 600)).isLessThan(riseC(incident, 1, 1, 1, 600));
  }

  @Test
  void theLayerLosesWhatTheFireGivesAndHalvesAlongACorridor() {
    var space = new WalkableSpots(building("", walled("E" + ".".repeat(399) + "#", 2)));
    var patches = new AirPatches(space);
    var layer = new HotLayer(space, patches);
    double[] fireKw = new double[patches.count()];
    fireKw[patches.of(space.cell(new Place(0, 200, 1)))] = 400;
    HotLayer.Gas[] steps = {layer.clean(), layer.clean()};
    for (int second = 0; second < 900; second++) {
      steps = new HotLayer.Gas[] {steps[1], layer.next(steps[0], steps[1], fireKw, door -> false)};
    }
    float[] rise = steps[1].riseC;
    double lostKw =
        IntStream.range(0, space.cells()).mapToDouble(cell -> 0.03 * rise[patches.of(cell)]).sum();
    assertThat(lostKw).isCloseTo(0.7 * 400, withinPercentage(2));
    double ratio =
        rise[patches.of(space.cell(new Place(0, 232, 1)))]
            / rise[patches.of(space.cell(new Place(0, 216, 1)))];
    assertThat(ratio).isBetween(0.45, 0.52);
  }

  @Test
  void aWallKeepsHeatOut() {
    Incident incident =
        incident(building("", walled("E.....#.....E", 3)), "fires: [{floor: 0, at: [5, 2]}]");
    assertThat(riseC(incident, 0, 7, 2, 900)).isZero();
  }

  @Test
  void aProbeLagsTheAirAndThenDies() {
    Incident incident =
        incident(
            building("sensors: [{id: a, floor: 0, at: [8, 1]}]", walled("E..............#", 3)),
            "fires: [{floor: 0, at: [12, 1]}]");
    List<Reading> readings = Plans.readings(incident, 0, 301);
    double shownC = ((Reading.Celsius) readings.get(80)).celsius() - Air.ROOM_C;
    assertThat(shownC).isBetween(riseC(incident, 0, 8, 1, 55), riseC(incident, 0, 8, 1, 70));
    assertThat(readings.get(300)).isInstanceOf(Reading.Fault.class);
  }

  @Test
  void bearableHeatOvercomesThoseWhoStayInIt() {
    Incident incident =
        incident(
            building("", walled("E" + ".".repeat(40) + "#", 3)),
            "alarm_s: 60\nfires: [{floor: 0, at: [1, 2], growth: ultrafast, peak_kw: 700}]\npeople: [{floor: 0, at: [40, 2]}]\nspeed_m_s: 0.1");
    Walker walker = Plans.walkers(incident, Guide.FIXED).get(0);
    assertThat(walker.fate).isEqualTo(Walker.Fate.OVERCOME);
    assertThat(walker.harm.heatDose).isBetween(0.3, 0.31);
    assertThat(incident.deadlyFromS[walker.spot]).isGreaterThan((int) walker.readyS + 10);
  }
}
