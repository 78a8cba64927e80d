package org.wayout.simulator.internal.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wayout.simulator.internal.physical.Plans.building;
import static org.wayout.simulator.internal.physical.Plans.incident;
import static org.wayout.simulator.internal.physical.Plans.walled;

import java.util.ArrayList;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Reading;
import org.wayout.planner.internal.building.Place;

class HeatTest {
  private static double riseC(Incident incident, int floor, int x, int y, int second) {
    return incident.heat.ceilingC(incident.venue.space.cell(new Place(floor, x, y)), second)
        - Heat.ROOM_C;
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
    var layer = new HotLayer(space);
    double[] sourceKw = new double[layer.patches()];
    sourceKw[layer.patchOf(space.cell(new Place(0, 200, 1)))] = 300;
    float[][] steps = {new float[sourceKw.length], new float[sourceKw.length]};
    for (int second = 0; second < 900; second++) {
      steps = new float[][] {steps[1], layer.next(steps[0], steps[1], sourceKw)};
    }
    float[] rise = steps[1];
    double lostKw =
        IntStream.range(0, space.cells())
            .mapToDouble(cell -> 0.03 * rise[layer.patchOf(cell)])
            .sum();
    assertThat(lostKw).isCloseTo(300, withinPercentage(2));
    double ratio =
        rise[layer.patchOf(space.cell(new Place(0, 232, 1)))]
            / rise[layer.patchOf(space.cell(new Place(0, 216, 1)))];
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
    var probes =
        new ModelledProbes(incident.venue.space, incident.heat, 20, new SplittableRandom(1));
    double shownC = ((Reading.Celsius) probes.reading(0, 80)).celsius() - Heat.ROOM_C;
    assertThat(shownC).isBetween(riseC(incident, 0, 8, 1, 55), riseC(incident, 0, 8, 1, 70));
    assertThat(probes.reading(0, 300)).isInstanceOf(Reading.Fault.class);
  }

  @Test
  void bearableHeatOvercomesThoseWhoStayInIt() {
    Incident incident =
        incident(
            building("", walled("E" + ".".repeat(40) + "#", 3)),
            "alarm_s: 60\nfires: [{floor: 0, at: [1, 2], growth: ultrafast, peak_kw: 700}]\npeople: [{floor: 0, at: [40, 2]}]\nspeed_m_s: 0.1");
    var last = new ArrayList<Walker>();
    incident.evacuate(Guide.FIXED, 1, (walkers, second) -> last.add(walkers.get(0)));
    Walker walker = last.get(0);
    assertThat(walker.fate).isEqualTo(Walker.Fate.OVERCOME);
    assertThat(walker.dose).isBetween(0.3, 0.31);
    assertThat(incident.heat.headC(walker.spot, last.size())).isLessThan(Heat.DEADLY_C);
  }
}
