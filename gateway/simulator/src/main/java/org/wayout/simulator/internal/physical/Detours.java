package org.wayout.simulator.internal.physical;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** People step round flames in their way, as far as they can see. */
final class Detours {
  private static final double REACH_M = 10;

  private record Attempt(int spot, Goal goal) {}

  private final WalkableSpots space;
  private final Conditions conditions;

  /** A deadly spot stays so, and a way that was not there will not be there later. */
  private final Set<Attempt> failed = new HashSet<>();

  Detours(WalkableSpots space, Conditions conditions) {
    this.space = space;
    this.conditions = conditions;
  }

  /** The cells up to the first that is nearer to the goal, nearest first; or none. */
  ArrayDeque<Integer> around(int start, Goal goal, double nowS) {
    var path = new ArrayDeque<Integer>();
    if (space.isFlight(start)
        || goal.metres(start) == 0
        || failed.contains(new Attempt(start, goal))) {
      return path;
    }
    Edges edges = space.forward;
    Map<Integer, Integer> cameFrom = new HashMap<>(Map.of(start, start));
    var open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int cell = open.poll();
      if (goal.metres(cell) == 0
          || goal.metres(cell) < goal.metres(start) - space.building.cellSizeM()) {
        for (int back = cell; back != start; back = cameFrom.getOrDefault(back, start)) {
          path.push(back);
        }
        return path;
      }
      for (int edge = edges.first[cell]; edge < edges.first[cell + 1]; edge++) {
        int next = edges.to[edge];
        if (!space.isFlight(next)
            && nowS <= conditions.deadlyFromS(next)
            && space.straightM(start, next) <= REACH_M
            && cameFrom.putIfAbsent(next, cell) == null) {
          open.add(next);
        }
      }
    }
    failed.add(new Attempt(start, goal));
    return path;
  }
}
