package org.wayout.web.internal.console;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Steps;
import org.wayout.planner.internal.hazard.Zones;
import org.wayout.web.internal.console.BuildingView.Box;

/** An exit, or a stair through several floors, under a name that people can say. */
record Passage(CellKind kind, String name, List<Landing> landings) {
  private static final List<String> QUARTERS =
      List.of(
          "North-west",
          "North",
          "North-east",
          "West",
          "Central",
          "East",
          "South-west",
          "South",
          "South-east");

  /** Its cells on one floor, and the sensors that watch them. */
  record Landing(Box box, int[] sensors) {}

  static List<Passage> allOf(CellGraph graph, Zones zones) {
    List<Passage> all = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    var seen = new BitSet();
    for (CellKind kind : List.of(CellKind.EXIT, CellKind.STAIR)) {
      for (int cell = 0; cell < graph.size(); cell++) {
        if (graph.kind(cell) != kind || seen.get(cell)) {
          continue;
        }
        List<Landing> landings =
            joinedTo(graph, cell, seen).stream().map(on -> landing(graph, zones, on)).toList();
        String name = quarter(graph, landings.get(0).box()) + " " + Words.of(kind);
        int use = uses.merge(name, 1, Integer::sum);
        all.add(new Passage(kind, use == 1 ? name : name + " " + use, landings));
      }
    }
    return all;
  }

  /** The cells of the same kind that can be walked to without leaving that kind, by floor. */
  private static Collection<List<Integer>> joinedTo(CellGraph graph, int start, BitSet seen) {
    Map<Integer, List<Integer>> byFloor = new TreeMap<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    seen.set(start);
    var steps = new Steps();
    while (!open.isEmpty()) {
      int cell = open.remove();
      byFloor.computeIfAbsent(graph.floor(cell), floor -> new ArrayList<>()).add(cell);
      graph.successors(cell, steps);
      for (int i = 0; i < steps.count(); i++) {
        if (graph.kind(steps.cell(i)) == graph.kind(start) && !seen.get(steps.cell(i))) {
          seen.set(steps.cell(i));
          open.add(steps.cell(i));
        }
      }
    }
    return byFloor.values();
  }

  private static Landing landing(CellGraph graph, Zones zones, List<Integer> onFloor) {
    int[] cells = onFloor.stream().mapToInt(cell -> cell).toArray();
    int[] sensors = Arrays.stream(cells).flatMap(zones::sensorsAt).distinct().toArray();
    return new Landing(Box.around(graph, cells), sensors);
  }

  private static String quarter(CellGraph graph, Box box) {
    Building building = graph.building();
    double widthM = graph.width(box.floor()) * building.cellSizeM();
    double heightM = building.floors().get(box.floor()).height() * building.cellSizeM();
    int across = (int) (1.5 * (box.west() + box.east()) / widthM);
    int down = (int) (1.5 * (box.north() + box.south()) / heightM);
    return QUARTERS.get(3 * down + across);
  }
}
