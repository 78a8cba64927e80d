package org.wayout.web.internal.evacuee;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.graph.CellGraph;

/**
 * A square of a floor around a place and the start of its route. Cells count from its corner.
 *
 * @param here column and row
 * @param route column and row of each cell, to the end of the floor or just past the square
 */
record SmallMap(List<String> rows, int[] here, int[] route) {
  private static final double SIDE_M = 28;
  private static final int MOST_CELLS = 120;

  static SmallMap around(CellGraph graph, int[] cells) {
    int floor = graph.floor(cells[0]);
    int side = Math.max(9, Math.min(MOST_CELLS, graph.building().cellAt(SIDE_M)));
    IntPredicate near =
        cell ->
            Math.abs(graph.column(cell) - graph.column(cells[0])) < 0.8 * side
                && Math.abs(graph.row(cell) - graph.row(cells[0])) < 0.8 * side;
    int[] level = Arrays.stream(cells).takeWhile(cell -> graph.floor(cell) == floor).toArray();
    int[] shown = Arrays.stream(level).takeWhile(near).toArray();
    int west = corner(Arrays.stream(shown).map(graph::column), graph.column(cells[0]), side);
    int north = corner(Arrays.stream(shown).map(graph::row), graph.row(cells[0]), side);

    Floor map = graph.building().floors().get(floor);
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < side; y++) {
      var row = new StringBuilder();
      for (int x = 0; x < side; x++) {
        row.append(map.kind(west + x, north + y).symbol());
      }
      rows.add(row.toString().stripTrailing());
    }
    int[] route =
        Arrays.stream(level)
            .limit(shown.length + side / 2L)
            .flatMap(cell -> IntStream.of(graph.column(cell) - west, graph.row(cell) - north))
            .toArray();
    return new SmallMap(rows, Arrays.copyOf(route, 2), route);
  }

  /** Centres the route along one axis, but keeps its start well inside the square. */
  private static int corner(IntStream positions, int start, int side) {
    var span = positions.summaryStatistics();
    int middle = (span.getMin() + span.getMax()) / 2;
    int leeway = side * 3 / 8;
    return Math.max(start - leeway, Math.min(start + leeway, middle)) - side / 2;
  }
}
