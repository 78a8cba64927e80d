package org.wayout.building.internal.review;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wayout.building.internal.file.Findings;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Patches;

/** Finds doors at which zones do not stop. */
final class DoorReview {
  private static final List<Compass> WAYS = List.of(Compass.values());

  private DoorReview() {}

  static void report(CellGraph graph, Findings findings) {
    var doors = new BitSet();
    IntStream.range(0, graph.size()).filter(cell -> isDoor(graph, cell)).forEach(doors::set);
    for (int[] door : Patches.of(graph, doors)) {
      if (Arrays.stream(door).noneMatch(graph::linked) && inOnePiece(graph, rim(graph, door))) {
        DesignReview.warnAt(
            findings,
            graph,
            door[0],
            "the door at %s does not stand between two rooms; draw it from wall to wall, or mark it E if it leads outside");
      }
    }
    for (Sensor sensor : graph.building().sensors()) {
      if (!sensor.isPanel() && isDoor(graph, graph.cell(sensor.at()))) {
        findings.warn(
            sensor.line(),
            "sensor "
                + Words.quote(sensor.id())
                + " is in a door, so a fire on one side would close both; move it into its room",
            sensor.at());
      }
    }
  }

  private static boolean isDoor(CellGraph graph, int cell) {
    return graph.kind(cell) == CellKind.DOOR;
  }

  /** The floor beside a door and at its corners. */
  private static Set<Integer> rim(CellGraph graph, int[] door) {
    Set<Integer> rim = new HashSet<>();
    for (int cell : door) {
      for (Compass way : WAYS) {
        int beside = graph.neighbour(cell, way);
        if (beside >= 0) {
          rim.add(beside);
          rim.add(graph.neighbour(beside, WAYS.get((way.ordinal() + 1) % 4)));
          rim.add(graph.neighbour(beside, WAYS.get((way.ordinal() + 3) % 4)));
        }
      }
    }
    rim.removeIf(cell -> cell < 0 || isDoor(graph, cell));
    return rim;
  }

  /** By straight steps, since a diagonal one would cross a door in a slanting wall. */
  private static boolean inOnePiece(CellGraph graph, Set<Integer> cells) {
    var open = new ArrayDeque<>(cells.stream().limit(1).toList());
    while (!open.isEmpty()) {
      int cell = open.remove();
      if (cells.remove(cell)) {
        WAYS.forEach(way -> open.add(graph.neighbour(cell, way)));
      }
    }
    return cells.isEmpty();
  }
}
