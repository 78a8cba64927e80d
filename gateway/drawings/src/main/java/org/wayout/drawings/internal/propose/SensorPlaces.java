package org.wayout.drawings.internal.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wayout.building.internal.review.DesignReview;
import org.wayout.common.internal.Thresholds;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Patches;
import org.wayout.planner.internal.hazard.Zones;

/**
 * A sensor in the middle of each room, and more until no floor is unwatched. Heat is slow to come
 * round a corner, so at first a sensor only counts for the floor that it can see in its own room.
 */
final class SensorPlaces {
  /** Floor that a sensor must see, and no other does, to be worth its price. */
  private static final double WORTH_M2 = 6;

  private final Building building;
  private final CellGraph graph;
  private final Sight sight;
  private final Names names;
  private final List<Sensor> sensors;

  private SensorPlaces(Building building) {
    this.building = building;
    graph = new CellGraph(building);
    sight = new Sight(graph);
    names = new Names(building);
    sensors = new ArrayList<>(building.sensors());
  }

  static Building added(Building building, IntPredicate floors) {
    var places = new SensorPlaces(building);
    IntStream.range(0, building.floors().size()).filter(floors).forEach(places::coverBySight);
    List<int[]> gaps;
    do {
      gaps = places.unwatched(floors);
      gaps.forEach(gap -> places.add(places.mostOpenFirst(Arrays.stream(gap)).get(0)));
    } while (!gaps.isEmpty());
    return places.result();
  }

  private Building result() {
    return building.withDevices(List.copyOf(sensors), building.signs());
  }

  private double areaM2(long cells) {
    return cells * building.cellSizeM() * building.cellSizeM();
  }

  private List<Integer> mostOpenFirst(IntStream cells) {
    return cells
        .mapToObj(cell -> Map.entry(cell, sight.openness(cell, Sensor.DEFAULT_RANGE_M)))
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void coverBySight(int floor) {
    var seen = new BitSet();
    for (Sensor sensor : building.sensors()) {
      if (sensor.at().floor() == floor && !sensor.isPanel()) {
        double rangeM = Math.min(sensor.rangeM(), 4 * Sensor.DEFAULT_RANGE_M);
        Arrays.stream(sight.inRoom(graph.cell(sensor.at()), rangeM)).forEach(seen::set);
      }
    }
    for (int cell : mostOpenFirst(sight.floorCells(floor))) {
      if (!seen.get(cell)) {
        int[] fresh =
            Arrays.stream(sight.inRoom(cell, Sensor.DEFAULT_RANGE_M))
                .filter(c -> !seen.get(c))
                .toArray();
        if (areaM2(fresh.length) >= WORTH_M2) {
          add(cell);
          Arrays.stream(fresh).forEach(seen::set);
        }
      }
    }
  }

  private List<int[]> unwatched(IntPredicate floors) {
    var zones = new Zones(new CellGraph(result()));
    var cells = new BitSet();
    IntStream.range(0, building.floors().size())
        .filter(floors)
        .flatMap(sight::floorCells)
        .filter(cell -> zones.sensorsAt(cell).findAny().isEmpty())
        .forEach(cells::set);
    // A sensor that is already there with a short range would hold its place for ever.
    sensors.forEach(sensor -> cells.clear(graph.cell(sensor.at())));
    return Patches.of(graph, cells).stream()
        .filter(patch -> areaM2(patch.length) >= DesignReview.LEAST_AREA_M2)
        .toList();
  }

  private void add(int cell) {
    Place at = sight.middle(cell);
    Thresholds usual = Thresholds.DEFAULT;
    var thresholds =
        new Thresholds(
            usual.risePerMinuteC(), usual.alarmC(), building.limitC(), usual.silenceMs());
    sensors.add(
        new Sensor(names.next(at, "heat"), at, Sensor.DEFAULT_RANGE_M, thresholds, null, null, 0));
  }
}
