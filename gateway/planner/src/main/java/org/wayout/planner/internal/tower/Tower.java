package org.wayout.planner.internal.tower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.ProbeId;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Thresholds;
import org.wayout.planner.internal.building.Area;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Occupants;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;

/**
 * An office tower of 100 by 100 cells a floor. Sixty rooms open onto three corridors that run east
 * to west, and two passages cross those. A stair stands behind a door at each end of the outer
 * corridors. Each floor has 100 sensors, 20 signs, 10 nodes and 80 occupants.
 */
public final class Tower {
  private static final int SIZE = 100;
  private static final int[] OUTER = {18, 81};
  private static final int[] CORRIDORS = {18, 49, 81};
  private static final int[] PARTITIONS = {8, 30, 40, 50, 60, 70, 91};
  private static final int[] DOORS = {4, 12, 25, 35, 45, 55, 65, 75, 87, 94};
  private static final int PROBES_TO_A_NODE = 10;
  private static final int OCCUPANTS = 80;

  private Tower() {}

  public static Building of(int floors) {
    return of(floors, 1);
  }

  /** A tower whose doors and stairs are so many cells wide, 1 or 2. */
  public static Building of(int floors, int openingCells) {
    List<Floor> maps = new ArrayList<>();
    List<Sensor> sensors = new ArrayList<>();
    List<Sign> signs = new ArrayList<>();
    List<Occupants> occupants = new ArrayList<>();
    List<String> upper = map(false, openingCells);
    for (int floor = 0; floor < floors; floor++) {
      maps.add(
          new Floor("" + floor, "" + floor, floor == 0 ? map(true, openingCells) : upper, null, 0));
      equip(floor, sensors, signs);
      occupants.add(new Occupants(new Area(floor, 0, 0, SIZE - 1, SIZE - 1), OCCUPANTS));
    }
    return new Building(
        "tower", "Tower", 1, 8, 10, 100, maps, List.of(), sensors, signs, List.of(), List.of(),
        occupants);
  }

  private static List<String> map(boolean ground, int opening) {
    char[][] map = new char[SIZE][SIZE];
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        map[y][x] = symbol(x, y, opening);
      }
    }
    for (int y : OUTER) {
      for (int i = -1; i <= 1; i++) {
        map[y + i][3] = i >= 0 && i < opening ? 'D' : '#';
        map[y + i][SIZE - 4] = map[y + i][3];
      }
      for (int i = 0; i < opening; i++) {
        map[y + i][2] = 'S';
        map[y + i][SIZE - 3] = 'S';
        map[y + i][0] = ground ? 'E' : '#';
        map[y + i][SIZE - 1] = ground ? 'E' : '#';
      }
    }
    return Arrays.stream(map).map(String::new).toList();
  }

  private static char symbol(int x, int y, int opening) {
    if (x == 0 || y == 0 || x == SIZE - 1 || y == SIZE - 1) {
      return '#';
    }
    int fromCorridor = Arrays.stream(CORRIDORS).map(line -> Math.abs(y - line)).min().orElseThrow();
    int fromPassage = Arrays.stream(OUTER).map(line -> Math.abs(x - line)).min().orElseThrow();
    if (fromCorridor <= 1 || fromPassage <= 1) {
      return '.';
    }
    if (fromPassage == 2 || y == 34 || y == 65) {
      return '#';
    }
    if (fromCorridor == 2) {
      return Arrays.stream(DOORS).anyMatch(door -> x >= door && x < door + opening) ? 'D' : '#';
    }
    return Arrays.stream(PARTITIONS).anyMatch(wall -> x == wall) ? '#' : '.';
  }

  private static void equip(int floor, List<Sensor> sensors, List<Sign> signs) {
    List<Place> probes = new ArrayList<>();
    for (int y : OUTER) {
      probes.addAll(List.of(new Place(floor, 2, y), new Place(floor, SIZE - 3, y)));
    }
    for (int y : new int[] {9, 27, 41, 57, 73, 90}) {
      Arrays.stream(DOORS).forEach(x -> probes.add(new Place(floor, x, y)));
    }
    for (int y : CORRIDORS) {
      IntStream.of(10, 18, 30, 43, 56, 69, 81, 89).forEach(x -> probes.add(new Place(floor, x, y)));
    }
    for (int x : OUTER) {
      IntStream.of(7, 28, 39, 60, 71, 92).forEach(y -> probes.add(new Place(floor, x, y)));
    }
    for (int i = 0; i < probes.size(); i++) {
      var probe = new SensorWiring.Probe(new ProbeId(0x100_0000L + sensors.size()));
      sensors.add(
          new Sensor(
              "t" + floor + "-" + i,
              probes.get(i),
              12,
              Thresholds.DEFAULT,
              node(floor, i / PROBES_TO_A_NODE),
              probe,
              0));
    }
    List<Place> posts = new ArrayList<>();
    for (int y : CORRIDORS) {
      (y == CORRIDORS[1] ? IntStream.of(18, 40, 60, 81) : IntStream.of(5, 18, 40, 60, 81, 94))
          .forEach(x -> posts.add(new Place(floor, x, y)));
    }
    for (int x : OUTER) {
      IntStream.of(34, 65).forEach(y -> posts.add(new Place(floor, x, y)));
    }
    for (int i = 0; i < posts.size(); i++) {
      var matrix = new SignWiring.Matrix(0, i % 2, 0, false, SignWiring.Matrix.USUAL_INTENSITY);
      signs.add(
          new Sign(
              "s" + floor + "-" + i, posts.get(i), Compass.SOUTH, node(floor, i / 2), matrix, 0));
    }
  }

  private static String node(int floor, int number) {
    return "n" + floor + "-" + number;
  }
}
