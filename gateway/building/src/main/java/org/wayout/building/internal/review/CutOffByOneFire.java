package org.wayout.building.internal.review;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wayout.building.internal.file.Findings;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.IntSet;
import org.wayout.planner.internal.graph.Steps;

/** Finds the places that one fire leaves with no way out. */
final class CutOffByOneFire implements FireTrial {
  /** Up to this, a place is taken for a room or two with one door, and summed up by floor. */
  private static final double ROOMS_M2 = 200;

  private record Cut(int sensor, int cell, double areaM2, String cure) {}

  private final Planner planner;
  private final CellGraph graph;
  private final BitSet hadWayOut = new BitSet();
  private final IntSet seen;
  private final List<Cut> cuts = new ArrayList<>();

  CutOffByOneFire(Planner planner) {
    this.planner = planner;
    graph = planner.graph();
    seen = new IntSet(graph.size());
    IntStream.range(0, graph.size()).filter(planner::hasWayOut).forEach(hadWayOut::set);
  }

  @Override
  public void observe(int sensor) {
    var open = new ArrayDeque<Integer>();
    Arrays.stream(planner.zones().cells(sensor)).forEach(open::add);
    var steps = new Steps();
    while (!open.isEmpty()) {
      graph.predecessors(open.remove(), steps);
      for (int i = 0; i < steps.count(); i++) {
        int cell = steps.cell(i);
        if (!seen.contains(cell) && hadWayOut.get(cell) && !planner.hasWayOut(cell)) {
          seen.add(cell);
          open.add(cell);
        }
      }
    }
    int[] cutOff = seen.drain();
    double areaM2 = DesignReview.areaM2(graph, cutOff.length);
    if (areaM2 >= DesignReview.LEAST_AREA_M2) {
      cuts.add(new Cut(sensor, cutOff[cutOff.length / 2], areaM2, cure(sensor)));
    }
  }

  private String cure(int sensor) {
    return new StairReview(planner)
        .savedByDoors(sensor)
        .map(landing -> graph.building().describe(graph.place(landing.step())))
        .map(stair -> "give the stair at " + stair + " doors and a sensor of its own")
        .orElse("add a second way out, or plan for rescue");
  }

  @Override
  public void report(Findings findings) {
    Map<Integer, List<Cut>> smallByFloor = new TreeMap<>();
    for (Cut cut : cuts) {
      if (cut.areaM2() > ROOMS_M2) {
        warn(findings, cut, "");
      } else {
        smallByFloor.computeIfAbsent(graph.floor(cut.cell()), floor -> new ArrayList<>()).add(cut);
      }
    }
    for (List<Cut> small : smallByFloor.values()) {
      Cut largest = Collections.max(small, Comparator.comparingDouble(Cut::areaM2));
      warn(
          findings,
          largest,
          small.size() == 1
              ? ""
              : ", and "
                  + (small.size() - 1)
                  + " other single fires cut off no larger places on this floor");
    }
  }

  private void warn(Findings findings, Cut cut, String others) {
    DesignReview.warnAt(
        findings,
        graph,
        cut.cell(),
        Math.round(cut.areaM2())
            + " m² around %s is cut off by "
            + DesignReview.fireAt(planner, cut.sensor())
            + others
            + "; "
            + cut.cure());
  }
}
