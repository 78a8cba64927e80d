package org.wayout.building.internal.review;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayout.building.internal.file.Findings;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Steps;

/**
 * Finds junctions at which a fire changes the way out and no sign in sight says so. A junction is a
 * cell that people reach by their usual steps, and must then leave in quite another direction.
 * Floors more than one away from the fire are left to the fires nearer to them.
 */
final class UnsignedJunctions implements FireTrial {
  private static final double APPROACH_M = 2;
  private static final double PARTING_M = 6;

  private final Planner planner;
  private final CellGraph graph;
  private final int[] usualNext;
  private final Map<Integer, List<Integer>> signsByFloor;
  private final Map<Integer, Map<Integer, Integer>> firesByFloorAndCell = new TreeMap<>();
  private final Steps steps = new Steps();

  UnsignedJunctions(Planner planner) {
    this.planner = planner;
    graph = planner.graph();
    usualNext = IntStream.range(0, graph.size()).map(planner::next).toArray();
    List<Sign> signs = graph.building().signs();
    signsByFloor =
        IntStream.range(0, signs.size())
            .boxed()
            .collect(Collectors.groupingBy(sign -> signs.get(sign).at().floor()));
  }

  @Override
  public void observe(int sensor) {
    int[] zone = planner.zones().cells(sensor);
    var upstream = new ArrayDeque<Integer>();
    for (int cell : zone) {
      feeders(cell).filter(from -> Arrays.binarySearch(zone, from) < 0).forEach(upstream::add);
    }
    while (!upstream.isEmpty()) {
      int cell = upstream.remove();
      if (Math.abs(graph.floor(cell) - graph.floor(zone[0])) > 1 || !planner.hasWayOut(cell)) {
        continue;
      }
      feeders(cell).filter(from -> Arrays.binarySearch(zone, from) < 0).forEach(upstream::add);
      Map<Integer, Integer> found =
          firesByFloorAndCell.computeIfAbsent(graph.floor(cell), floor -> new LinkedHashMap<>());
      if (planner.next(cell) != usualNext[cell]
          && isApproached(cell, APPROACH_M)
          && found.keySet().stream().noneMatch(other -> inSight(cell, other))
          && parts(cell)
          && !isSigned(cell)) {
        found.put(cell, sensor);
      }
    }
  }

  /** The cells whose usual next step is this one. */
  private IntStream feeders(int cell) {
    graph.predecessors(cell, steps);
    IntStream.Builder feeders = IntStream.builder();
    for (int i = 0; i < steps.count(); i++) {
      if (usualNext[steps.cell(i)] == cell) {
        feeders.add(steps.cell(i));
      }
    }
    return feeders.build();
  }

  private boolean isApproached(int cell, double metres) {
    return metres <= 0
        || feeders(cell)
            .anyMatch(
                from ->
                    planner.next(from) == cell
                        && isApproached(from, metres - graph.metresAlong(new int[] {from, cell})));
  }

  /**
   * Whether the two routes head more than a right angle apart, or one takes a stair that the other
   * does not.
   */
  private boolean parts(int cell) {
    int usual = ahead(cell, at -> usualNext[at]);
    int diverted = ahead(cell, planner::next);
    if (IntStream.of(cell, usual, diverted).allMatch(at -> graph.kind(at) == CellKind.STAIR)) {
      // Another tread of the same stair is no other way.
      return false;
    }
    if (usual == cell || diverted == cell) {
      return usual != diverted;
    }
    int column = graph.column(cell);
    int row = graph.row(cell);
    return (graph.column(usual) - column) * (graph.column(diverted) - column)
            + (graph.row(usual) - row) * (graph.row(diverted) - row)
        <= 0;
  }

  private int ahead(int start, IntUnaryOperator next) {
    int cell = start;
    for (int i = Math.max(1, graph.building().cellAt(PARTING_M)); i > 0; i--) {
      int following = next.applyAsInt(cell);
      if (following < 0 || graph.floor(following) != graph.floor(start)) {
        break;
      }
      cell = following;
    }
    return cell;
  }

  private boolean isSigned(int cell) {
    return signsByFloor.getOrDefault(graph.floor(cell), List.of()).stream()
        .anyMatch(
            sign ->
                inSight(cell, graph.cell(graph.building().signs().get(sign).at()))
                    && planner.dueAspect(sign).diverted());
  }

  private boolean inSight(int from, int to) {
    double dx = graph.column(to) - graph.column(from);
    double dy = graph.row(to) - graph.row(from);
    if (Math.hypot(dx, dy) * graph.building().cellSizeM() > DesignReview.SIGN_SIGHT_M) {
      return false;
    }
    int samples = (int) Math.max(Math.abs(dx), Math.abs(dy));
    return IntStream.range(1, samples)
        .allMatch(
            i ->
                graph
                    .kind(
                        graph.cell(
                            graph.floor(from),
                            graph.column(from) + (int) Math.round(dx * i / samples),
                            graph.row(from) + (int) Math.round(dy * i / samples)))
                    .walkable());
  }

  @Override
  public void report(Findings findings) {
    firesByFloorAndCell
        .values()
        .forEach(
            found ->
                found.forEach(
                    (cell, sensor) ->
                        DesignReview.warnAt(
                            findings,
                            graph,
                            cell,
                            "at the junction %s, "
                                + DesignReview.fireAt(planner, sensor)
                                + " changes the way out and no sign in sight says so; add a sign there")));
  }
}
