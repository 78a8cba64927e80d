package org.wayout.drawings.internal.propose;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.planner.internal.building.Building;

/**
 * Seeded buildings with no devices: a straight, L-shaped or T-shaped corridor with rooms, or a hall
 * with pillars. They have up to three floors, doors or open doorways, and cells of 0.5 to 1 m.
 */
final class PlausibleBuildings {
  private static final double[] CELL_SIZES_M = {1, 1, 0.75, 0.5};

  private final Random random;
  private final double cellM;
  private final int floors;
  private final char door;
  private final int doorWidth;
  private final char[][] map;

  private PlausibleBuildings(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    cellM = CELL_SIZES_M[random.nextInt(CELL_SIZES_M.length)];
    floors = 1 + random.nextInt(cellM < 1 ? 2 : 3);
    door = random.nextInt(3) == 0 ? '.' : 'D';
    doorWidth = cells(1);
    map = new char[cells(45)][cells(45)];
    Arrays.stream(map).forEach(row -> Arrays.fill(row, '#'));
  }

  static Building of(long seed) {
    return BuildingFile.read(text(seed)).building("seed " + seed);
  }

  static String text(long seed) {
    var building = new PlausibleBuildings(seed);
    int shape = (int) (seed % 4);
    if (shape == 3) {
      building.hall();
    } else {
      building.corridors(shape);
    }
    return building.yaml();
  }

  private int cells(double metres) {
    return Math.max(1, (int) Math.round(metres / cellM));
  }

  private int between(double leastM, double mostM) {
    return cells(leastM + random.nextDouble() * (mostM - leastM));
  }

  /** 0 is straight, 1 an L and 2 a T. */
  private void corridors(int shape) {
    int wide = between(1.5, 3);
    int deep = between(3, 5);
    int length = between(18, 30);
    int west = cells(4) + 2;
    int north = Math.max(deep, cells(4)) + 2;
    fill(west, north, length, wide, '.');
    int wing = shape == 1 ? west + length - wide : west + length / 2;
    for (int x = west; x + cells(3) <= west + length; ) {
      int width = Math.min(between(3, 7), west + length - x);
      room(x, north - 1 - deep, width, deep, 0, 1);
      if (shape == 0 || x + width < wing || x > wing + wide) {
        room(x, north + wide + 1, width, deep, 0, -1);
      }
      x += width + 1;
    }
    end(west - 1, north, -1, 0, wide);
    if (shape == 0 || (shape == 2 && random.nextBoolean())) {
      end(west + length, north, 1, 0, wide);
    }
    if (shape > 0) {
      int south = north + wide + deep + between(6, 14);
      fill(wing, north, wide, south - north, '.');
      for (int y = north + wide + deep + 2; y + cells(3) <= south; ) {
        int height = Math.min(between(3, 6), south - y);
        room(wing - 1 - deep, y, deep, height, 1, 0);
        y += height + 1;
      }
      end(wing, south, 0, 1, wide);
    }
    if (door == 'D' && random.nextInt(3) == 0) {
      crossDoors(west + length / 3, north, wide);
    }
  }

  private void crossDoors(int x, int north, int wide) {
    if (map[north - 1][x] == '#' && map[north + wide][x] == '#') {
      fill(x, north, 1, wide, 'D');
    }
  }

  private void hall() {
    int west = cells(4) + 2;
    int north = cells(4) + 2;
    int width = between(14, 26);
    int height = between(10, 18);
    fill(west, north, width, height, '.');
    int bay = between(5, 8);
    for (int x = bay; x < width - cells(3); x += bay) {
      for (int y = bay; y < height - cells(3); y += bay) {
        fill(west + x, north + y, cells(1), cells(1), '#');
      }
    }
    int wide = cells(2);
    end(west - 1, north + random.nextInt(height - wide), -1, 0, wide);
    end(west + width, north + random.nextInt(height - wide), 1, 0, wide);
    if (random.nextBoolean()) {
      end(west + cells(2) + random.nextInt(width - cells(7)), north + height, 0, 1, wide);
    }
    room(west + random.nextInt(width / 2), north - 1 - cells(4), between(3, 6), cells(4), 0, 1);
  }

  /** A room with a door in its wall on the given side. */
  private void room(int x, int y, int width, int height, int dx, int dy) {
    fill(x, y, width, height, '.');
    if (dx == 0) {
      int along = x + random.nextInt(width - doorWidth + 1);
      fill(along, dy > 0 ? y + height : y - 1, doorWidth, 1, door);
    } else {
      fill(x + width, y + random.nextInt(height - doorWidth + 1), 1, doorWidth, door);
    }
  }

  /** In the wall at the end of a way: an exit, or the door of a stair that has one at its foot. */
  private void end(int x, int y, int dx, int dy, int wide) {
    if (floors == 1) {
      across(x, y, dx, Math.min(wide, cells(1.5)), 'E');
      return;
    }
    across(x, y, dx, doorWidth, door);
    int deep = cells(4);
    int broad = cells(3);
    for (int i = 1; i <= deep; i++) {
      across(x + i * dx, y + i * dy, dx, broad, '.');
      if (i > deep - cells(2)) {
        int aside = broad - cells(1);
        across(
            x + i * dx + aside * Math.abs(dy),
            y + i * dy + aside * Math.abs(dx),
            dx,
            cells(1),
            'S');
      }
    }
    across(x + (deep + 1) * dx, y + (deep + 1) * dy, dx, doorWidth, 'E');
  }

  private void across(int x, int y, int dx, int count, char symbol) {
    fill(x, y, dx == 0 ? count : 1, dx == 0 ? 1 : count, symbol);
  }

  private void fill(int x, int y, int width, int height, char symbol) {
    for (int row = y; row < y + height; row++) {
      Arrays.fill(map[row], x, x + width, symbol);
    }
  }

  private String yaml() {
    var rows = Arrays.stream(map).map(String::new).toList();
    int width = rows.stream().mapToInt(row -> row.replaceFirst("#+$", "").length()).max().orElse(0);
    int height = rows.size();
    while (rows.get(height - 2).matches("#+")) {
      height--;
    }
    var text = new StringBuilder("format: 1\nid: seeded\ncell_size: " + cellM + "\nfloors:\n");
    for (int floor = 0; floor < floors; floor++) {
      text.append("  - id: f").append(floor).append("\n    map: |\n");
      for (String row : rows.subList(0, height)) {
        String drawn = row.substring(0, width + 1);
        text.append("      ").append(floor == 0 ? drawn : drawn.replace('E', '#')).append('\n');
      }
    }
    return text.toString();
  }
}
