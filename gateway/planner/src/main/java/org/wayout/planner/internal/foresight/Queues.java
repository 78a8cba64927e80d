package org.wayout.planner.internal.foresight;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.wayout.planner.internal.foresight.Skeleton.Way;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.CellQueue;
import org.wayout.planner.internal.graph.StepCosts;

/** Estimates how long the occupants would walk and queue if the signs were set by some tolls. */
final class Queues {
  private static final double WALK_M_PER_S = 1.2;

  // The SFPE's greatest flows, and the width that people leave unused along two walls.
  private static final double EXIT_PEOPLE_PER_S_M = 1.3;
  private static final double STAIR_PEOPLE_PER_S_M = 1.0;
  private static final double UNUSED_M = 0.3;

  private static final double TOLL_MARGIN = 1.5;

  /**
   * What some tolls lead to.
   *
   * @param tollsM for each opening
   * @param seconds summed over everyone who has a way out
   * @param queuedS for each opening, the part of that which is spent queueing to get through it
   * @param changing at how many landings people leave their stair for another
   */
  record Estimate(int[] tollsM, double seconds, double[] queuedS, int changing) {
    /**
     * Sending people from one stair across a floor to another is never a gain: streams then meet.
     */
    boolean beats(Estimate other, double byS) {
      return seconds <= other.seconds - byS && changing <= other.changing;
    }

    /** The openings at which most time is lost. */
    IntStream worst(int count) {
      return IntStream.range(0, queuedS.length)
          .filter(opening -> queuedS[opening] > 0)
          .boxed()
          .sorted(Comparator.comparingDouble(opening -> -queuedS[opening]))
          .limit(count)
          .mapToInt(opening -> opening);
    }
  }

  private final Skeleton skeleton;

  private final CellGraph graph;
  private final long[] costs;

  Queues(Skeleton skeleton, CellGraph graph) {
    this.skeleton = skeleton;
    this.graph = graph;
    costs = skeleton.ways.stream().mapToLong(Way::length).toArray();
  }

  Estimate estimate(int[] tollsM) {
    int[] wayOut = new int[skeleton.posts()];
    int[] order = route(tollsM, wayOut);
    double[] passing = skeleton.people.clone();
    double seconds = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      int post = order[i];
      if (wayOut[post] >= 0) {
        passing[skeleton.ways.get(wayOut[post]).to()] += passing[post];
        seconds += passing[post] * graph.metres(costs[wayOut[post]]) / WALK_M_PER_S;
      }
    }
    // People wait only as long as the slowest opening on their way makes them: half of the time
    // that it takes to clear, on average.
    double[] clearsS = new double[passing.length];
    int[] slowest = new int[passing.length];

    double[] queuedS = new double[tollsM.length];
    for (int post : order) {
      if (wayOut[post] < 0) {
        clearsS[post] = passing[post] / (EXIT_PEOPLE_PER_S_M * usedM(post));
        slowest[post] = post;

      } else {
        Way way = skeleton.ways.get(wayOut[post]);
        double ownS =
            way.link()
                ? passing[post] / (STAIR_PEOPLE_PER_S_M * Math.min(usedM(post), usedM(way.to())))
                : 0;

        clearsS[post] = Math.max(ownS, clearsS[way.to()]);
        slowest[post] = ownS > clearsS[way.to()] ? way.to() : slowest[way.to()];
      }
      double waitedS = skeleton.people[post] * clearsS[post] / 2;
      queuedS[slowest[post]] += waitedS;
      seconds += waitedS;
    }
    return new Estimate(tollsM, seconds, queuedS, changing(tollsM));
  }

  /**
   * Ways by posts are longer than the planner's own across a floor, so a toll that keeps people in
   * a stair here may not there. The tolls are therefore taken as higher than they are.
   */
  private int changing(int[] tollsM) {
    int[] wayOut = new int[skeleton.posts()];
    int[] order =
        route(Arrays.stream(tollsM).map(metres -> (int) (metres * TOLL_MARGIN)).toArray(), wayOut);
    boolean[] stairAhead = new boolean[wayOut.length];
    int landings = 0;
    for (int post : order) {
      if (wayOut[post] >= 0) {
        Way way = skeleton.ways.get(wayOut[post]);
        stairAhead[post] = way.link() || stairAhead[way.to()];
        if (way.link() && stairAhead[way.to()] && !skeleton.ways.get(wayOut[way.to()]).link()) {
          landings++;
        }
      }
    }
    return landings;
  }

  /**
   * Fills in each post's way out, -1 for an exit. Returns the posts that have one, nearest first.
   */
  private int[] route(int[] tollsM, int[] wayOut) {
    long[] best = new long[wayOut.length];
    Arrays.fill(best, StepCosts.BARRED);
    var queue = new CellQueue();
    for (int post = 0; skeleton.isExit(post); post++) {
      best[post] = 0;
      wayOut[post] = -1;
      queue.add(0, post);
    }
    int[] order = new int[wayOut.length];
    int count = 0;
    while (!queue.isEmpty()) {
      long cost = queue.lowestKey();
      int post = queue.remove();
      if (cost > best[post]) {
        continue;
      }
      order[count++] = post;
      cost += post < tollsM.length && tollsM[post] > 0 ? graph.length(tollsM[post]) : 0;
      for (int way = skeleton.firstWayInto[post]; way < skeleton.firstWayInto[post + 1]; way++) {
        int from = skeleton.ways.get(way).from();
        if (cost + costs[way] < best[from]) {
          best[from] = cost + costs[way];
          wayOut[from] = way;
          queue.add(best[from], from);
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  private double usedM(int opening) {
    double widthM = skeleton.openings.get(opening).widthM();
    return Math.max(widthM / 4, widthM - UNUSED_M);
  }
}
