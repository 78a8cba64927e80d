package org.wayout.web.internal.console;

import java.util.stream.IntStream;
import org.wayout.planner.internal.graph.CellGraph;

/** Cells of one floor, as the page takes them: the column, row and length of each run eastward. */
final class CellRuns {
  private CellRuns() {}

  static int[] of(CellGraph graph, IntStream unordered) {
    int[] cells = unordered.sorted().toArray();
    IntStream.Builder runs = IntStream.builder();
    int start = 0;
    for (int i = 1; i <= cells.length; i++) {
      if (i == cells.length || cells[i] != cells[i - 1] + 1 || graph.column(cells[i]) == 0) {
        runs.add(graph.column(cells[start])).add(graph.row(cells[start])).add(i - start);
        start = i;
      }
    }
    return runs.build().toArray();
  }
}
