package org.wayout.planner.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wayout.common.internal.ProbeId;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Thresholds;
import org.wayout.planner.internal.building.Area;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Link;
import org.wayout.planner.internal.building.Occupants;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;

/**
 * Seeded buildings with rooms, doors, dead ends, sealed corners, wide stairs, one-way links and
 * unwatched floor.
 */
public final class RandomBuildings {
  private final Random random;

  /** Apart from the rest, so that doors move no wall and no device. */
  private final SplittableRandom doors;

  private final int width;
  private final int height;
  private final char[][][] maps;

  private RandomBuildings(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    doors = new SplittableRandom(~seed);
    width = 9 + random.nextInt(16);
    height = 7 + random.nextInt(10);
    maps = new char[1 + random.nextInt(5)][height][width];
  }

  /**
   * Sensors {@code t0}, ... and signs {@code s0}, ... belong to nodes {@code n0}, ..., two to a
   * floor, and are wired.
   */
  public static Building of(long seed) {
    return of(seed, false);
  }

  /** If {@code crowded}, with occupants on every floor. */
  public static Building of(long seed, boolean crowded) {
    return new RandomBuildings(seed).building(crowded);
  }

  private Building building(boolean crowded) {
    Arrays.stream(maps).forEach(this::rooms);
    for (int stair = 1 + random.nextInt(3); stair > 0 && maps.length > 1; stair--) {
      int x = 1 + random.nextInt(width - 3);
      int y = 1 + random.nextInt(height - 2);
      int cells = 1 + random.nextInt(2);
      Arrays.stream(maps).forEach(map -> Arrays.fill(map[y], x, x + cells, 'S'));
    }
    for (int exit = 1 + random.nextInt(4); exit > 0; exit--) {
      char[] row =
          maps[random.nextInt(5) == 0 ? random.nextInt(maps.length) : 0][
              1 + random.nextInt(height - 2)];
      row[random.nextBoolean() ? 0 : width - 1] = 'E';
    }
    List<Floor> floors = new ArrayList<>();
    List<Sensor> sensors = new ArrayList<>();
    List<Sign> signs = new ArrayList<>();
    int[] chained = new int[2 * maps.length];
    for (int floor = 0; floor < maps.length; floor++) {
      floors.add(
          new Floor(
              "f" + floor,
              "f" + floor,
              Arrays.stream(maps[floor]).map(String::new).toList(),
              null,
              0));
      for (int i = 2 + random.nextInt(7); i > 0; i--) {
        Place at = place(floor);
        var probe = new SensorWiring.Probe(new ProbeId(1 + sensors.size()));
        sensors.add(
            new Sensor(
                "t" + sensors.size(),
                at,
                2 + random.nextInt(8),
                Thresholds.DEFAULT,
                "n" + node(at),
                probe,
                0));
      }
      for (int i = 2 + random.nextInt(7); i > 0; i--) {
        Place at = place(floor);
        var matrix = new SignWiring.Matrix(0, chained[node(at)]++, 0, false, 8);
        signs.add(
            new Sign(
                "s" + signs.size(),
                at,
                Compass.values()[random.nextInt(4)],
                "n" + node(at),
                matrix,
                0));
      }
    }
    List<Link> links = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      links.add(
          new Link(
              place(random.nextInt(maps.length)),
              place(random.nextInt(maps.length)),
              3 + random.nextInt(20),
              random.nextBoolean(),
              0));
    }
    return new Building(
        "random",
        "random",
        1,
        random.nextInt(4) == 0 ? 4 : 8,
        3 + random.nextInt(10),
        100,
        floors,
        links,
        sensors,
        signs,
        List.of(),
        List.of(),
        crowded ? occupants() : List.of());
  }

  /** Drawn last, so that the building is the same with them and without. */
  private List<Occupants> occupants() {
    return IntStream.range(0, maps.length)
        .mapToObj(floor -> new Occupants(new Area(floor, 0, 0, width, height), random.nextInt(300)))
        .toList();
  }

  private int node(Place at) {
    return 2 * at.floor() + (at.xM() < width / 2.0 ? 0 : 1);
  }

  private void rooms(char[][] map) {
    for (int y = 0; y < height; y++) {
      Arrays.fill(map[y], '#');
      if (y > 0 && y < height - 1) {
        Arrays.fill(map[y], 1, width - 1, '.');
      }
    }
    for (int wall = random.nextInt(5); wall > 0; wall--) {
      boolean across = random.nextBoolean();
      int line = 2 + random.nextInt((across ? height : width) - 4);
      int length = across ? width : height;
      int door = 1 + random.nextInt(length - 2);
      char gap = doors.nextBoolean() ? 'D' : '.';
      for (int i = 1; i < length - 1; i++) {
        map[across ? line : i][across ? i : line] = i == door || random.nextInt(6) == 0 ? gap : '#';
      }
    }
    for (int pillar = random.nextInt(12); pillar > 0; pillar--) {
      map[1 + random.nextInt(height - 2)][1 + random.nextInt(width - 2)] = '#';
    }
  }

  private Place place(int floor) {
    while (true) {
      int x = random.nextInt(width);
      int y = random.nextInt(height);
      if (maps[floor][y][x] != '#') {
        return new Place(floor, x, y);
      }
    }
  }
}
