package org.wayout.planner.internal.foresight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.Occupants;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.CellQueue;
import org.wayout.planner.internal.graph.Steps;

/**
 * A building as a crowd meets it: posts, which are its exits, landings and signs, and the ways
 * between neighbouring posts. Everyone counts as starting from the nearest post, and goes on from
 * there together, since one arrow is all that a sign can say.
 */
final class Skeleton {
  /** On a floor without signs, people are taken in groups this far apart. */
  private static final double GROUP_M = 4;

  /**
   * A way from one post to the next.
   *
   * @param link whether it is a stair or another link
   */
  record Way(int from, int to, long length, boolean link) {}

  /** The first posts, in order. */
  final List<Opening> openings;

  final double[] people;

  /** Ordered by the post that they lead to. */
  final List<Way> ways;

  /** The ways into a post are numbered from this up to that of the next post. */
  final int[] firstWayInto;

  private record Crossing(int here, int there, long length, boolean link) {}

  Skeleton(CellGraph graph) {
    openings = Opening.all(graph);
    var catchments = new Catchments(graph);
    openings.forEach(opening -> catchments.post(opening.cells()));
    var signed = new BitSet();
    for (var sign : graph.building().signs()) {
      catchments.post(graph.cell(sign.at()));
      signed.set(sign.at().floor());
    }
    int spacing = Math.max(1, graph.building().cellAt(GROUP_M));
    for (int cell = 0; cell < graph.size(); cell++) {
      if (!signed.get(graph.floor(cell))
          && graph.kind(cell).walkable()
          && (graph.column(cell) + graph.row(cell)) % spacing == 0
          && graph.row(cell) % spacing < 2) {
        catchments.post(cell);
      }
    }
    catchments.spread();
    people = new double[catchments.posts];
    for (Occupants occupants : graph.building().occupants()) {
      int[] cells = graph.cells(occupants.area());
      for (int cell : cells) {
        if (catchments.postOf[cell] >= 0) {
          people[catchments.postOf[cell]] += (double) occupants.count() / cells.length;
        }
      }
    }
    ways = catchments.ways();
    firstWayInto = new int[people.length + 1];
    ways.forEach(way -> firstWayInto[way.to() + 1]++);
    Arrays.parallelPrefix(firstWayInto, Integer::sum);
  }

  int posts() {
    return people.length;
  }

  boolean isExit(int post) {
    return post < openings.size() && openings.get(post).exit();
  }

  /** The cells nearest to each post on its own floor. */
  private static final class Catchments {
    private final CellGraph graph;
    private final int[] postOf;

    private final long[] length;
    private final Steps steps = new Steps();
    private int posts;

    Catchments(CellGraph graph) {
      this.graph = graph;
      postOf = new int[graph.size()];
      Arrays.fill(postOf, -1);

      length = new long[graph.size()];
    }

    void post(int... cells) {
      if (postOf[cells[0]] < 0) {
        Arrays.stream(cells).forEach(cell -> postOf[cell] = posts);
        posts++;
      }
    }

    void spread() {
      for (int floor = 0; floor < graph.building().floors().size(); floor++) {
        var queue = new CellQueue();
        IntStream.range(graph.firstCell(floor), graph.firstCell(floor + 1))
            .filter(cell -> postOf[cell] >= 0)
            .forEach(cell -> queue.add(0, cell));
        while (!queue.isEmpty()) {
          long reached = queue.lowestKey();
          int cell = queue.remove();
          if (reached == length[cell]) {
            extend(cell, queue);
          }
        }
      }
    }

    private void extend(int cell, CellQueue queue) {
      graph.neighbours(cell, steps);
      for (int i = 0; i < steps.count(); i++) {
        int next = steps.cell(i);
        if (postOf[next] < 0 || length[cell] + steps.cost(i) < length[next]) {
          postOf[next] = postOf[cell];

          length[next] = length[cell] + steps.cost(i);
          queue.add(length[next], next);
        }
      }
    }

    /** The shortest way between each two posts whose catchments meet. */
    List<Way> ways() {
      Map<List<Integer>, Crossing> shortest = new LinkedHashMap<>();
      for (int cell = 0; cell < graph.size(); cell++) {
        graph.successors(cell, steps);
        for (int i = 0; i < steps.count(); i++) {
          int next = steps.cell(i);
          if (postOf[cell] != postOf[next]) {
            shortest.merge(
                List.of(postOf[cell], postOf[next]),
                new Crossing(
                    cell,
                    next,
                    length[cell] + steps.cost(i) + length[next],
                    i >= Integer.bitCount(graph.moves(cell))),
                (a, b) -> b.length() < a.length() ? b : a);
          }
        }
      }
      List<Way> ways = new ArrayList<>();
      for (Crossing c : shortest.values()) {

        ways.add(new Way(postOf[c.here()], postOf[c.there()], c.length(), c.link()));
      }
      ways.sort((a, b) -> Integer.compare(a.to(), b.to()));
      return ways;
    }
  }
}
