package org.wayout.tests.faults;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.core.internal.Closure;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Doors;
import org.wayout.planner.internal.graph.Steps;
import org.wayout.planner.internal.hazard.Zones;

/** Judges arrows by a plain flood fill from the exits, which shares nothing with the routing. */
final class Ways {
  /** Which cells are closed by fire, which by that or works, and from which one can get out. */
  record Flood(BitSet burning, BitSet barred, BitSet out) {}

  private final Building building;
  private final CellGraph graph;
  private final Zones zones;
  private final Map<String, Sign> signs = new HashMap<>();
  private final Map<String, Aspect> normal = new HashMap<>();
  private final Map<Set<String>, BitSet> reaches = new HashMap<>();
  private final Map<List<?>, Flood> floods = new HashMap<>();

  Ways(Building building) {
    this.building = building;
    Planner calm = new Planner(building, 0);
    graph = calm.graph();
    zones = calm.zones();
    for (int sign = 0; sign < building.signs().size(); sign++) {
      signs.put(building.signs().get(sign).id(), building.signs().get(sign));
      normal.put(building.signs().get(sign).id(), calm.normalAspect(sign));
    }
  }

  Aspect normal(String sign) {
    return normal.get(sign);
  }

  int cell(String sign) {
    return graph.cell(signs.get(sign).at());
  }

  Flood flood(Set<String> closed, List<Closure> closures) {
    return floods.computeIfAbsent(List.of(closed, closures), key -> fill(closed, closures));
  }

  /** All that the smoke of these zones could reach without passing a door, and those doors. */
  BitSet openTo(Set<String> closed) {
    return reaches.computeIfAbsent(closed, this::reach);
  }

  private BitSet reach(Set<String> closed) {
    BitSet reached = new BitSet();
    Deque<Integer> queue = new ArrayDeque<>();
    Steps steps = new Steps();
    for (Sensor sensor : building.sensors()) {
      if (closed.contains(sensor.id()) && !sensor.isPanel()) {
        // A sensor in a door watches both sides.
        if (graph.kind(graph.cell(sensor.at())) == CellKind.DOOR) {
          doorAround(graph.cell(sensor.at())).forEach(queue::add);
        }
        queue.add(graph.cell(sensor.at()));
      }
    }
    while (!queue.isEmpty()) {
      int cell = queue.remove();
      if (!reached.get(cell)) {
        reached.set(cell);
        graph.successors(cell, steps);
        graph.appendLinksTo(cell, steps);
        IntStream.range(0, steps.count())
            .map(steps::cell)
            .filter(next -> graph.kind(cell) != CellKind.DOOR || graph.kind(next) == CellKind.DOOR)
            .forEach(queue::add);
      }
    }
    return reached;
  }

  /** The cells of a door, and all next to them. */
  private Set<Integer> doorAround(int start) {
    Set<Integer> found = new HashSet<>(List.of(start));
    Deque<Integer> doors = new ArrayDeque<>(found);
    Steps steps = new Steps();
    while (!doors.isEmpty()) {
      graph.neighbours(doors.remove(), steps);
      for (int i = 0; i < steps.count(); i++) {
        if (found.add(steps.cell(i)) && graph.kind(steps.cell(i)) == CellKind.DOOR) {
          doors.add(steps.cell(i));
        }
      }
    }
    return found;
  }

  /** Whether a sign stands where there is no way out. One in a closed zone is not judged. */
  boolean cutOff(String sign, Flood flood) {
    return !flood.barred().get(cell(sign)) && !flood.out().get(cell(sign));
  }

  /** Whether an arrow's first step is into a closed zone, or to where there is no way out. */
  boolean misleads(String sign, Aspect aspect, Flood flood) {
    int next = step(sign, aspect);
    return next >= 0 && !flood.barred().get(cell(sign)) && !flood.out().get(next);
  }

  /** A sign in a closed zone must turn away whoever faces it from a few steps outside. */
  void checkDrawsNobodyIn(
      String sign, Aspect aspect, Flood flood, Judge judge, Supplier<String> seen) {
    int reader = cell(sign);
    if (!flood.burning().get(reader)) {
      return;
    }
    for (int steps = 0; steps < 5 && reader >= 0 && graph.kind(reader) != CellKind.DOOR; steps++) {
      if (flood.out().get(reader)) {
        judge.require(
            Check.SIGN_IN_FIRE_DRAWS_NOBODY_IN,
            aspect.arrow() == Arrow.BACK || aspect.arrow() == Arrow.NONE,
            seen);
        return;
      }
      reader = graph.neighbour(reader, signs.get(sign).faces());
    }
  }

  /** Whether the route from a sign gets further in the direction of its arrow within six steps. */
  boolean soonGoes(String sign, Aspect aspect, IntUnaryOperator next) {
    Compass way = signs.get(sign).faces().wayOf(aspect.arrow()).orElseThrow();
    int start = cell(sign);
    return IntStream.iterate(start, cell -> cell >= 0, next)
        .limit(7)
        .anyMatch(
            cell ->
                (graph.column(cell) - graph.column(start)) * way.dx()
                        + (graph.row(cell) - graph.row(start)) * way.dy()
                    > 0);
  }

  /** Whether an arrow is all that the sign says: it is not on a stair, a link or an exit. */
  boolean onPlainFloor(String sign) {
    return !graph.linked(cell(sign)) && !graph.isExit(cell(sign));
  }

  /** The cell that an arrow on plain floor points to; -1 for a wall or for no such arrow. */
  int step(String sign, Aspect aspect) {
    return signs
        .get(sign)
        .faces()
        .wayOf(aspect.arrow())
        .filter(way -> onPlainFloor(sign))
        .map(way -> graph.neighbour(cell(sign), way))
        .orElse(-1);
  }

  private Flood fill(Set<String> closed, List<Closure> closures) {
    BitSet barred = new BitSet();
    for (int sensor = 0; sensor < building.sensors().size(); sensor++) {
      if (closed.contains(building.sensors().get(sensor).id())) {
        Arrays.stream(zones.cells(sensor)).forEach(barred::set);
      }
    }
    // A door with nothing but closed floor on every side is no refuge.
    IntStream.range(0, graph.size())
        .filter(
            cell ->
                graph.kind(cell) == CellKind.DOOR
                    && Doors.sides(graph, cell).findAny().isPresent()
                    && Doors.sides(graph, cell).allMatch(barred::get))
        .forEach(barred::set);
    BitSet burning = (BitSet) barred.clone();
    closures.forEach(
        works -> Arrays.stream(graph.cells(works.area(building))).forEach(barred::set));
    BitSet out = new BitSet();
    Deque<Integer> queue = new ArrayDeque<>();
    IntStream.range(0, graph.size()).filter(graph::isExit).forEach(queue::add);
    Steps steps = new Steps();
    while (!queue.isEmpty()) {
      int cell = queue.remove();
      if (barred.get(cell) || out.get(cell)) {
        continue;
      }
      out.set(cell);
      // Diagonals cut no corners, so they reach nothing that straight steps do not.
      steps.clear();
      graph.appendLinksTo(cell, steps);
      IntStream.range(0, steps.count()).map(steps::cell).forEach(queue::add);
      Arrays.stream(Compass.values())
          .map(way -> graph.neighbour(cell, way))
          .filter(next -> next >= 0)
          .forEach(queue::add);
    }
    return new Flood(burning, barred, out);
  }
}
