package org.wayout.simulator.internal.physical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.wayout.planner.internal.graph.CellQueue;
import org.wayout.simulator.internal.physical.Edges.Step;

/**
 * How people find a way by themselves. They know the floor plan, and of the fire only what they
 * have seen. A way is a list of patches, starting with the one that they are in.
 */
final class OwnWays {
  /** In clear air, smoke and flames are noticed from this far. */
  private static final double NOTICE_M = 20;

  /** People make for the patch that is so many ahead, and choose their own line to it. */
  private static final int AHEAD = 2;

  private static final double KEYS_PER_M = 1000;

  /** A patch in view; at 0 m if it is felt through any smoke. */
  record Visible(int patch, double metres) {}

  private final WalkableSpots space;
  private final AirPatches patches;
  private final Wayfinding wayfinding;
  private final Edges onward;
  private final Edges back;

  /** For each patch an exit in it, or -1. */
  private final int[] exitIn;

  /** For each patch the one that its stair leads down to, or -1. */
  private final int[] below;

  private final double[] toExitM;
  private final Map<Integer, List<Visible>> visible = new ConcurrentHashMap<>();
  private final Map<Integer, Goal> goals = new ConcurrentHashMap<>();

  OwnWays(WalkableSpots space, AirPatches patches, Wayfinding wayfinding) {
    this.space = space;
    this.patches = patches;
    this.wayfinding = wayfinding;
    List<Step> steps = steps();
    onward = new Edges(patches.count(), steps);
    back = new Edges(patches.count(), steps.stream().map(Step::reversed).toList());
    below = new int[patches.count()];
    Arrays.fill(below, -1);
    steps.stream()
        .filter(step -> floor(step.to()) < floor(step.from()))
        .forEach(step -> below[step.from()] = step.to());
    exitIn = new int[patches.count()];
    Arrays.fill(exitIn, -1);
    for (int exit = 0; exit < space.exits.size(); exit++) {
      for (int cell : space.exits.get(exit)) {
        exitIn[patches.of(cell)] = exit;
      }
    }
    toExitM =
        back.distances(
            IntStream.range(0, exitIn.length).filter(patch -> exitIn[patch] >= 0).toArray());
  }

  /** The patches around, those beyond a door or flight at hand, and those in plain sight. */
  List<Visible> visibleFrom(int patch) {
    return visible.computeIfAbsent(patch, this::survey);
  }

  int below(int patch) {
    return below[patch];
  }

  /** The way out that seems best. If none seems left, the way to the least bad place to wait. */
  int[] best(int start, Recollection known) {
    double[] cost = new double[patches.count()];
    int[] cameFrom = new int[cost.length];
    boolean[] done = new boolean[cost.length];
    Arrays.fill(cost, Double.POSITIVE_INFINITY);
    cost[start] = 0;
    var open = new CellQueue();
    open.add(0, start);
    int end = start;
    while (!open.isEmpty()) {
      int patch = open.remove();
      if (done[patch]) {
        continue;
      }
      done[patch] = true;
      if (isWayOut(patch, known)) {
        end = patch;
        break;
      }
      int worse = known.of(patch).compareTo(known.of(end));
      if (!patches.isInWall(patch)
          && (patches.isInWall(end) || worse < 0 || (worse == 0 && cost[patch] < cost[end]))) {
        end = patch;
      }
      for (int edge = onward.first[patch]; edge < onward.first[patch + 1]; edge++) {
        int next = onward.to[edge];
        double reached = cost[patch] + onward.lengthM[edge] * weight(patch, next, known);
        if (reached < cost[next] && !done[next] && Double.isFinite(toExitM[next])) {
          cost[next] = reached;
          cameFrom[next] = patch;
          open.add((long) ((reached + toExitM[next]) * KEYS_PER_M), next);
        }
      }
    }
    var way = new ArrayDeque<>(List.of(end));
    while (way.getFirst() != start) {
      way.push(cameFrom[way.getFirst()]);
    }
    return way.stream().mapToInt(patch -> patch).toArray();
  }

  boolean isWayOut(int patch, Recollection known) {
    return exitIn[patch] >= 0 && known.of(patch) != Threat.DEADLY;
  }

  /**
   * The way that someone expects who walks to a goal. A goal on the usual way out stands for all of
   * that way; of any other they cannot tell how it goes on.
   */
  int[] expected(int spot, Goal goal) {
    List<Integer> way = new ArrayList<>();
    int end = trace(spot, goal, way);
    if (wayfinding.normal.metres(end) <= wayfinding.normal.metres(spot)) {
      trace(end, wayfinding.normal, way);
    }
    return way.stream().mapToInt(patch -> patch).toArray();
  }

  /** How many metres longer a way seems for the threats known on it. */
  double trouble(int[] way, Recollection known) {
    double metres = known.of(way[0]) == Threat.NONE ? 0 : leaving(way[0], known);
    for (int i = 1; i < way.length; i++) {
      double extra = weight(way[i - 1], way[i], known) - 1;
      if (extra > 0) {
        metres += extra * onward.lengthM[onward.between(way[i - 1], way[i])];
      }
    }
    return metres;
  }

  /** What to walk toward from the start of a way. */
  Goal goalOn(int[] way, Recollection known) {
    int last = way.length - 1;
    int ahead = Math.min(last, AHEAD);
    if (ahead < last && patches.isInWall(way[ahead])) {
      ahead++;
    }
    return ahead == last && isWayOut(way[last], known)
        ? wayfinding.exit(exitIn[way[last]])
        : goals.computeIfAbsent(way[ahead], this::goalIn);
  }

  private static double weight(int from, int to, Recollection known) {
    return (leaving(from, known) + known.of(to).weight) / 2;
  }

  /** Whoever stands alive in a patch that looks deadly can still leave it. */
  private static double leaving(int patch, Recollection known) {
    return Math.min(Threat.SCORCHING.weight, known.of(patch).weight);
  }

  /** Adds the patches on the shortest walk to a goal, and returns the spot where it ends. */
  private int trace(int start, Goal goal, List<Integer> way) {
    Edges edges = space.forward;
    int spot = start;
    while (true) {
      if (!space.isFlight(spot) && (way.isEmpty() || way.get(way.size() - 1) != patches.of(spot))) {
        way.add(patches.of(spot));
      }
      int best = -1;
      double leastM = Double.POSITIVE_INFINITY;
      for (int edge = edges.first[spot]; edge < edges.first[spot + 1]; edge++) {
        float restM = goal.metres(edges.to[edge]);
        if (restM + edges.lengthM[edge] < leastM
            && (restM < goal.metres(spot) || space.isFlight(spot))) {
          leastM = restM + edges.lengthM[edge];
          best = edges.to[edge];
        }
      }
      if (best < 0) {
        return spot;
      }
      spot = best;
    }
  }

  private Goal goalIn(int patch) {
    Set<Integer> near = Set.of(patch);
    for (int hop = 0; hop < AHEAD + 2; hop++) {
      near = withNeighbours(near, back);
    }
    Set<Integer> within = near;
    int[] cells = patches.cells(patch);
    return new Goal(
        -1,
        space.backward.flood(
            cells,
            new double[cells.length],
            (value, from, to, lengthM) ->
                space.isFlight(to) || within.contains(patches.of(to))
                    ? value + lengthM
                    : Double.POSITIVE_INFINITY));
  }

  private List<Visible> survey(int patch) {
    Set<Integer> felt = withNeighbours(Set.of(patch), onward);
    felt.addAll(withNeighbours(felt.stream().filter(patches::isInWall).toList(), onward));
    for (int landing : List.copyOf(felt)) {
      if (floor(landing) == floor(patch)) {
        withNeighbours(Set.of(landing), onward).stream()
            .filter(other -> floor(other) != floor(patch))
            .forEach(felt::add);
      }
    }
    List<Visible> found = new ArrayList<>();
    int here = patches.middle(patch);
    for (int other = 0; other < patches.count(); other++) {
      int there = patches.middle(other);
      if (felt.contains(other)) {
        found.add(new Visible(other, 0));
      } else if (space.straightM(here, there) <= NOTICE_M
          && !patches.isInWall(other)
          && space.inSight(here, there)) {
        found.add(new Visible(other, space.straightM(here, there)));
      }
    }
    return found;
  }

  private int floor(int patch) {
    return space.floor(patches.middle(patch));
  }

  private static Set<Integer> withNeighbours(Collection<Integer> some, Edges edges) {
    Set<Integer> more = new HashSet<>(some);
    for (int patch : some) {
      for (int edge = edges.first[patch]; edge < edges.first[patch + 1]; edge++) {
        more.add(edges.to[edge]);
      }
    }
    return more;
  }

  private List<Step> steps() {
    Map<List<Integer>, Step> steps = new LinkedHashMap<>();
    Edges edges = space.forward;
    for (int cell = 0; cell < space.cells(); cell++) {
      int from = patches.of(cell);
      for (int edge = edges.first[cell]; edge < edges.first[cell + 1]; edge++) {
        int next = edges.to[edge];
        boolean flight = space.isFlight(next);
        int to = patches.of(flight ? space.flight(next).otherEnd(cell) : next);
        double lengthM =
            flight
                ? edges.lengthM[edge]
                : space.straightM(patches.middle(from), patches.middle(to));
        if (to != from) {
          steps.putIfAbsent(List.of(from, to), new Step(from, to, lengthM));
        }
      }
    }
    return List.copyOf(steps.values());
  }
}
