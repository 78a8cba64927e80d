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
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Doorways;
import org.wayout.planner.internal.graph.Landing;
import org.wayout.planner.internal.graph.Patches;
import org.wayout.planner.internal.hazard.Zones;

/**
 * A sensor on each landing of a stair and in the middle of each room, and more until no floor is
 * unwatched. Heat is slow to come round a corner, so at first a sensor only counts for the floor
 * that it can see in its own room.
 */
final class SensorPlaces {
  /** Floor that a sensor must see, and no other does, to be worth its price. */
  private static final double WORTH_M2 = 6;

  /** Anything smaller is a cupboard, or a flaw in the tracing. */
  private static final double SMALLEST_ROOM_M2 = 3;

  private final Building building;
  private final CellGraph graph;
  private final Sight sight;
  private final Names names;
  private final List<Sensor> sensors;
  private final List<int[]> rooms;

  /** For each cell its room, from 1, or 0 in a wall, door or doorway. */
  private final int[] roomAt;

  private SensorPlaces(Building building) {
    this.building = building;
    graph = new CellGraph(building);
    sight = new Sight(graph);
    names = new Names(building);
    sensors = new ArrayList<>(building.sensors());
    var inRooms = new BitSet();
    IntStream.range(0, graph.size()).filter(this::isWatchable).forEach(inRooms::set);
    inRooms.andNot(Doorways.of(graph));
    rooms = Patches.of(graph, inRooms);
    roomAt = new int[graph.size()];
    for (int room = 0; room < rooms.size(); room++) {
      for (int cell : rooms.get(room)) {
        roomAt[cell] = room + 1;
      }
    }
  }

  static Building added(Building building, IntPredicate floors) {
    var places = new SensorPlaces(building);
    places.coverLandings(floors);
    IntStream.range(0, building.floors().size()).filter(floors).forEach(places::coverBySight);
    places.coverRooms(floors);
    List<int[]> gaps;
    do {
      gaps = places.unwatched(floors);
      gaps.forEach(places::addInMiddleOf);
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

  private boolean isWatchable(int cell) {
    return graph.kind(cell).walkable() && graph.kind(cell) != CellKind.DOOR;
  }

  private void coverLandings(IntPredicate floors) {
    var zones = new Zones(graph);
    for (int[] well : zones.stairwells().drawnWells()) {
      for (int index : well) {
        Landing landing = zones.stairwells().landings().get(index);
        if (floors.test(landing.floor()) && !zones.hasOwnSensor(index)) {
          addInMiddleOf(landing.cells());
        }
      }
    }
  }

  private void coverRooms(IntPredicate floors) {
    var covered = new BitSet();
    sensors.stream()
        .filter(sensor -> !sensor.isPanel())
        .forEach(sensor -> covered.set(roomAt[graph.cell(sensor.at())]));
    rooms.stream()
        .filter(room -> floors.test(graph.floor(room[0])) && !covered.get(roomAt[room[0]]))
        .filter(room -> areaM2(room.length) >= SMALLEST_ROOM_M2)
        .forEach(this::addInMiddleOf);
  }

  private IntStream seenFrom(int cell, double rangeM) {
    return Arrays.stream(sight.inRoom(cell, rangeM)).filter(seen -> roomAt[seen] == roomAt[cell]);
  }

  private void coverBySight(int floor) {
    var seen = new BitSet();
    for (Sensor sensor : sensors) {
      if (sensor.at().floor() == floor && !sensor.isPanel()) {
        double rangeM = Math.min(sensor.rangeM(), 4 * Sensor.DEFAULT_RANGE_M);
        seenFrom(graph.cell(sensor.at()), rangeM).forEach(seen::set);
      }
    }
    for (int cell : mostOpenFirst(sight.floorCells(floor).filter(cell -> roomAt[cell] > 0))) {
      if (!seen.get(cell)) {
        int[] fresh = seenFrom(cell, Sensor.DEFAULT_RANGE_M).filter(c -> !seen.get(c)).toArray();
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
        .filter(cell -> isWatchable(cell) && zones.sensorsAt(cell).findAny().isEmpty())
        .forEach(cells::set);
    // A sensor that is already there with a short range would hold its place for ever.
    sensors.forEach(sensor -> cells.clear(graph.cell(sensor.at())));
    return Patches.of(graph, cells).stream()
        .filter(patch -> areaM2(patch.length) >= DesignReview.LEAST_AREA_M2)
        .toList();
  }

  private void addInMiddleOf(int[] cells) {
    add(mostOpenFirst(Arrays.stream(cells)).get(0));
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
