package org.wayout.planner.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Doors;
import org.wayout.planner.internal.graph.Stairwells;
import org.wayout.planner.internal.hazard.Burden;
import org.wayout.planner.internal.hazard.Shelter;
import org.wayout.planner.internal.hazard.Zones;
import org.wayout.planner.internal.routing.Terrain;

/**
 * Turns the burdens of sensors into the costs of cells. The costs depend on nothing but those
 * burdens, and none falls when a burden rises.
 */
final class ZonePainter {
  private static final List<Compass> WAYS = List.of(Compass.values());

  private final Zones zones;
  private final Terrain terrain;
  private final IntUnaryOperator burdenOfSensor;
  private final CellGraph graph;
  private final Stairwells stairwells;
  private final List<Shelter> shelters;
  private final Measure[] measures;
  private final List<List<Integer>> landingsBySensor = new ArrayList<>();

  /** For each measure and landing, the worst that has been found on it or below it. */
  private final int[][] risen;

  private final BitSet alarmed = new BitSet();

  ZonePainter(Zones zones, Terrain terrain, IntUnaryOperator burdenOfSensor) {
    this.zones = zones;
    this.terrain = terrain;
    this.burdenOfSensor = burdenOfSensor;
    graph = terrain.cells();
    stairwells = zones.stairwells();
    shelters = Shelter.ofLandings(graph, stairwells);
    measures =
        graph.building().sensors().stream()
            .map(Sensor::measures)
            .distinct()
            .sorted()
            .toArray(Measure[]::new);
    risen = new int[Measure.values().length][stairwells.landings().size()];
    graph.building().sensors().forEach(sensor -> landingsBySensor.add(new ArrayList<>()));
    for (int landing = 0; landing < shelters.size(); landing++) {
      for (int sensor : zones.sensorsOnLanding(landing)) {
        landingsBySensor.get(sensor).add(landing);
      }
    }
  }

  /** Call it whenever a sensor's burden has changed. */
  void paint(int sensor) {
    carryUpStairs(sensor);
    Arrays.stream(zones.cells(sensor)).forEach(this::paintCell);
    boolean alarm = burdenOfSensor.applyAsInt(sensor) >= Burden.ALARM;
    if (alarm != alarmed.get(sensor)) {
      alarmed.set(sensor, alarm);
      shelterFrom(sensor(sensor).at().floor());
    }
  }

  private void carryUpStairs(int sensor) {
    Measure measure = sensor(sensor).measures();
    var stale = new BitSet();
    landingsBySensor.get(sensor).forEach(stale::set);
    for (int at = stale.nextSetBit(0); at >= 0; at = stale.nextSetBit(at + 1)) {
      int found = risenTo(at, measure);
      if (found != risen[measure.ordinal()][at]) {
        risen[measure.ordinal()][at] = found;
        Arrays.stream(stairwells.landings().get(at).cells()).forEach(this::paintCell);
        stairwells.above(at).forEach(stale::set);
      }
    }
  }

  private int risenTo(int landing, Measure measure) {
    int found =
        Arrays.stream(zones.sensorsOnLanding(landing))
            .filter(sensor -> sensor(sensor).measures() == measure)
            .map(burdenOfSensor)
            // A silent sensor has found nothing.
            .filter(burden -> burden > Burden.of(ZoneState.FAULT))
            .reduce(Burden.CLEAR, Math::max);
    return stairwells
        .below(landing)
        .map(below -> risen[measure.ordinal()][below])
        .reduce(Math.min(found, mostRisen(measure)), Math::max);
  }

  /**
   * What rises in a stair never closes a landing, which may be someone's only way to another stair.
   * Nor is its heat worse than a corridor in which more has been measured.
   */
  private static int mostRisen(Measure measure) {
    return measure == Measure.TEMPERATURE ? Burden.of(ZoneState.ALARM) : Burden.CLOSED - 1;
  }

  private void shelterFrom(int floor) {
    boolean onFire = Arrays.stream(zones.sensorsOnFloor(floor)).anyMatch(alarmed::get);
    for (int landing = 0; landing < shelters.size(); landing++) {
      if (stairwells.landings().get(landing).floor() == floor) {
        for (int cell : stairwells.landings().get(landing).cells()) {
          terrain.shelter(cell, onFire ? shelters.get(landing) : Shelter.NONE);
        }
      }
    }
  }

  private void paintCell(int cell) {
    int burden = burdenOf(cell);
    if (burden == terrain.burden(cell)) {
      return;
    }
    terrain.burden(cell, burden);
    for (Compass way : WAYS) {
      for (int door = graph.neighbour(cell, way);
          door >= 0 && graph.kind(door) == CellKind.DOOR;
          door = graph.neighbour(door, way)) {
        terrain.burden(door, burdenOf(door));
      }
    }
  }

  private int burdenOf(int cell) {
    int landing = stairwells.landingAt(cell);
    int burden = Burden.CLEAR;
    for (Measure measure : measures) {
      int found =
          Math.max(
              worst(zones.sensorsAt(measure, cell)),
              landing < 0 ? Burden.CLEAR : risen[measure.ordinal()][landing]);
      burden = measure == Measure.TEMPERATURE ? found : Burden.together(burden, found);
    }
    // A door is as good as its better side: it neither leads into a fire nor bars the way from one.
    return graph.kind(cell) == CellKind.DOOR
        ? Math.max(burden, Doors.sides(graph, cell).map(terrain::burden).min().orElse(Burden.CLEAR))
        : burden;
  }

  private int worst(int[] sensors) {
    int worst = Burden.CLEAR;
    for (int sensor : sensors) {
      worst = Math.max(worst, burdenOfSensor.applyAsInt(sensor));
    }
    return worst;
  }

  private Sensor sensor(int index) {
    return graph.building().sensors().get(index);
  }
}
