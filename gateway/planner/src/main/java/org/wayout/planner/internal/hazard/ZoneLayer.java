package org.wayout.planner.internal.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.CellQueue;

/**
 * The floor, divided among the sensors of one measure. First each room is divided among the sensors
 * in it, by walking distance and out to their ranges. Then zones go on through open doorways, onto
 * what is left. A tie goes to the sensor that comes first in the file, and sensors in one cell
 * share a zone.
 */
final class ZoneLayer {
  static final int[] NOBODY = {};
  private static final int ZONE_BITS = 20;

  private final CellGraph graph;
  private final BitSet doorways;

  /** For each cell its zone, from 1, or 0 for none. */
  private final int[] zones;

  private final List<int[]> sensors = new ArrayList<>(List.of(NOBODY));
  private final long[] ranges;
  private final long farthest;

  ZoneLayer(CellGraph graph, BitSet doorways, List<Integer> members) {
    this.graph = graph;
    this.doorways = doorways;
    List<Sensor> all = graph.building().sensors();
    Map<Integer, List<Integer>> byCell =
        members.stream()
            .collect(
                Collectors.groupingBy(
                    i -> graph.cell(all.get(i).at()), LinkedHashMap::new, Collectors.toList()));
    ranges = new long[byCell.size() + 1];
    Map<Integer, CellQueue> floors = new HashMap<>();
    byCell.forEach(
        (cell, sharing) -> {
          int zone = sensors.size();
          sensors.add(sharing.stream().mapToInt(i -> i).toArray());
          ranges[zone] =
              sharing.stream()
                  .mapToLong(i -> graph.length(all.get(i).rangeM()))
                  .max()
                  .orElseThrow();
          floors.computeIfAbsent(graph.floor(cell), floor -> new CellQueue()).add(zone, cell);
        });
    zones = new int[byCell.isEmpty() ? 0 : graph.size()];
    farthest = Arrays.stream(ranges).max().orElse(0);
    floors.forEach(
        (floor, seeds) -> {
          var atDoorways = new CellQueue();
          spread(floor, seeds, atDoorways);
          spread(floor, atDoorways, atDoorways);
        });
  }

  int[] sensorsAt(int cell) {
    return zones.length == 0 ? NOBODY : sensors.get(zones[cell]);
  }

  /** Enters the cells of each of this layer's sensors, in order. */
  void listCells(int[][] cellsBySensor) {
    int[] counts = new int[sensors.size()];
    for (int zone : zones) {
      counts[zone]++;
    }
    int[][] lists = new int[counts.length][];
    for (int zone = 1; zone < lists.length; zone++) {
      lists[zone] = new int[counts[zone]];
      for (int sensor : sensors.get(zone)) {
        cellsBySensor[sensor] = lists[zone];
      }
    }
    for (int cell = zones.length - 1; cell >= 0; cell--) {
      if (zones[cell] != 0) {
        lists[zones[cell]][--counts[zones[cell]]] = cell;
      }
    }
  }

  /**
   * Dijkstra from all zones at once, over cells that have none. A key is the distance, then the
   * zone. Steps into a doorway go to {@code atDoorways}.
   */
  private void spread(int floor, CellQueue queue, CellQueue atDoorways) {
    int first = graph.firstCell(floor);
    long[] best = new long[graph.firstCell(floor + 1) - first];
    Arrays.fill(best, (farthest + 1) << ZONE_BITS);
    int[] offsets = graph.offsets(first);
    while (!queue.isEmpty()) {
      long key = queue.lowestKey();
      int cell = queue.remove();
      if (key > best[cell - first] || zones[cell] != 0) {
        continue;
      }
      best[cell - first] = key;
      int zone = (int) (key & ((1 << ZONE_BITS) - 1));
      boolean inRange = key >> ZONE_BITS <= ranges[zone];
      zones[cell] = inRange ? zone : 0;
      for (int open = movesPastNoDoor(cell); open != 0; open &= open - 1) {
        int move = Integer.numberOfTrailingZeros(open);
        int other = cell + offsets[move];
        long next =
            key + ((long) (move < 4 ? CellGraph.STRAIGHT : CellGraph.DIAGONAL) << ZONE_BITS);
        if (doorways.get(other) && !doorways.get(cell)) {
          if (next >> ZONE_BITS <= ranges[zone] && zones[other] == 0) {
            atDoorways.add(next, other);
          }
        } else if (next < best[other - first] && zones[other] == 0) {
          best[other - first] = next;
          queue.add(next, other);
        }
      }
    }
  }

  /** A zone is in a door only if its sensor is, and then it has both sides. */
  private int movesPastNoDoor(int cell) {
    int moves = graph.moves(cell);
    if (graph.kind(cell) == CellKind.DOOR) {
      return moves;
    }
    int[] offsets = graph.offsets(cell);
    for (int open = moves; open != 0; open &= open - 1) {
      int move = Integer.numberOfTrailingZeros(open);
      if (graph.kind(cell + offsets[move]) == CellKind.DOOR) {
        // The diagonals beside it too, or they would slip through a door in a slanting wall.
        moves &= ~(1 << move | (move < 4 ? 16 << move | 16 << (move + 3) % 4 : 0));
      }
    }
    return moves;
  }
}
