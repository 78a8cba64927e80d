package org.wayout.simulator.internal.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wayout.planner.internal.graph.CellGraph;

/**
 * The paper's algorithms 1 and 2, for any number of people. In each slot the fire spreads, then
 * everyone plans afresh and walks. People queue only at exits, and leave in order of arrival.
 */
public final class Evacuation {
  /** People who have walked together so far. */
  private static final class Group {
    int cell;
    int count;
    double totalC;
    double peakC;
    int[] route = {};
  }

  private final CellGraph cells;
  private final PaperScenario scenario;
  private final Router router;
  private final double limitC;
  private final List<Group> inside = new ArrayList<>();
  private final List<Integer> outBySlot = new ArrayList<>();
  private final Map<Integer, Integer> outByExit = new TreeMap<>();
  private final List<Integer> path = new ArrayList<>();
  private int people;
  private int trapped;
  private double totalC;
  private double peakC = Double.NaN;

  private Evacuation(CellGraph cells, PaperScenario scenario, Router router, double limitC) {
    this.cells = cells;
    this.scenario = scenario;
    this.router = router;
    this.limitC = limitC;
  }

  public static PaperOutcome run(
      CellGraph cells, PaperScenario scenario, Algorithm algorithm, Cost cost) {
    double limitC = algorithm.keepsLimit() ? cells.building().limitC() : Double.POSITIVE_INFINITY;
    return run(cells, scenario, algorithm.router(cells, cost, limitC), limitC);
  }

  /** With any router. Whoever it leads into a cell over the limit counts as trapped. */
  public static PaperOutcome run(
      CellGraph cells, PaperScenario scenario, Router router, double limitC) {
    return new Evacuation(cells, scenario, router, limitC).run();
  }

  private PaperOutcome run() {
    gather();
    var fire = new PaperFire(cells, scenario.fires());
    for (int slot = 1; slot <= scenario.maxSlots() && !inside.isEmpty(); slot++) {
      double[] celsius = fire.nextSlot();
      plan(celsius);
      outBySlot.add(walk(celsius));
    }
    while (!outBySlot.isEmpty() && outBySlot.get(outBySlot.size() - 1) == 0) {
      outBySlot.remove(outBySlot.size() - 1);
    }
    int evacuated = outByExit.values().stream().mapToInt(count -> count).sum();
    return new PaperOutcome(people, trapped, outBySlot, outByExit, totalC / evacuated, peakC, path);
  }

  private void gather() {
    int[] counts = scenario.peopleByCell(cells);
    for (int cell = 0; cell < counts.length; cell++) {
      if (counts[cell] > 0) {
        var group = new Group();
        group.cell = cell;
        group.count = counts[cell];
        inside.add(group);
        people += group.count;
      }
    }
    if (people == 1) {
      path.add(inside.get(0).cell);
    }
  }

  private void plan(double[] celsius) {
    router.observe(celsius);
    Map<Integer, int[]> routes = new HashMap<>();
    for (Group group : inside) {
      group.route =
          routes.computeIfAbsent(group.cell, cell -> router.route(cell, scenario.hopsPerSlot()));
      // No cell ever cools, so a way that is cut stays cut.
      if (!passable(group.route, celsius)) {
        trapped += group.count;
        group.count = 0;
      }
    }
    inside.removeIf(group -> group.count == 0);
    // The sort is stable, so those who have queued longest stay in front.
    inside.sort(Comparator.comparingInt(group -> group.route.length));
  }

  private boolean passable(int[] route, double[] celsius) {
    // A person may step out of a hot cell, but not leave the building by it.
    for (int i = route.length == 1 ? 0 : 1; i < route.length; i++) {
      if (celsius[route[i]] > limitC) {
        return false;
      }
    }
    return route.length > 0;
  }

  /** Returns how many got out. */
  private int walk(double[] celsius) {
    Map<Integer, Integer> passed = new HashMap<>();
    int out = 0;
    for (Group group : inside) {
      group.peakC = Math.max(group.peakC, celsius[group.cell]);
      for (int i = 1; i < group.route.length; i++) {
        group.cell = group.route[i];
        group.totalC += celsius[group.cell];
        group.peakC = Math.max(group.peakC, celsius[group.cell]);
        if (people == 1) {
          path.add(group.cell);
        }
      }
      if (cells.isExit(group.cell)) {
        int room = scenario.exitCapacity() - passed.getOrDefault(group.cell, 0);
        int leaving = Math.min(group.count, room);
        passed.merge(group.cell, leaving, Integer::sum);
        leave(group, leaving);
        out += leaving;
      }
    }
    inside.removeIf(group -> group.count == 0);
    return out;
  }

  private void leave(Group group, int count) {
    if (count > 0) {
      group.count -= count;
      outByExit.merge(group.cell, count, Integer::sum);
      totalC += group.totalC * count;
      peakC = Double.isNaN(peakC) ? group.peakC : Math.max(peakC, group.peakC);
    }
  }
}
