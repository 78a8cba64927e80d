package org.wayout.building.internal.file;

import java.util.Arrays;
import java.util.BitSet;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Patches;
import org.wayout.planner.internal.graph.Steps;

/** Finds floor with no way out, and stairs to nowhere. */
final class WayCheck {
  private WayCheck() {}

  static void check(Building building, Findings findings) {
    var graph = new CellGraph(building);
    var stairs = new BitSet();
    var trapped = new BitSet();
    int[] reached = new int[graph.size()];
    int count = 0;
    for (int cell = 0; cell < graph.size(); cell++) {
      if (graph.isExit(cell)) {
        reached[count++] = cell;
      } else if (graph.kind(cell).walkable()) {
        trapped.set(cell);
        if (graph.kind(cell) == CellKind.STAIR) {
          stairs.set(cell);
        }
      }
    }
    for (int[] stair : Patches.of(graph, stairs)) {
      if (Arrays.stream(stair).noneMatch(graph::linked)) {
        findings.error(
            graph.line(stair[0]),
            "the stair at "
                + building.describe(graph.place(stair[0]))
                + " leads nowhere; put an S or E at the same place on the floor above or below, or add a link",
            graph.place(stair[0]));
      }
    }
    if (count == 0) {
      findings.error(
          building.floors().get(0).line(),
          "the building has no exit, so there is no way out; mark each door to safety with E");
      return;
    }
    var steps = new Steps();
    for (int next = 0; next < count; next++) {
      graph.predecessors(reached[next], steps);
      for (int i = 0; i < steps.count(); i++) {
        if (trapped.get(steps.cell(i))) {
          trapped.clear(steps.cell(i));
          reached[count++] = steps.cell(i);
        }
      }
    }
    for (int[] patch : Patches.of(graph, trapped)) {
      findings.error(
          graph.line(patch[0]),
          "the floor at "
              + building.describe(graph.place(patch[0]))
              + " ("
              + patch.length
              + (patch.length == 1 ? " cell" : " cells")
              + ") has no way out; join it to an exit by a door, stair or link, or fill it with # if nobody can be there",
          graph.place(patch[0]));
    }
    for (Floor floor : building.floors()) {
      if (floor.rows().stream()
          .allMatch(
              row -> row.chars().noneMatch(symbol -> CellKind.of((char) symbol).walkable()))) {
        findings.error(
            floor.line(),
            "the map of floor " + floor.id() + " has nowhere to walk; draw its floor with dots");
      }
    }
  }
}
