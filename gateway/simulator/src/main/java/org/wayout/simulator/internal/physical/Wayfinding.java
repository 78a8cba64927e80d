package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Stairs;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sign;

/**
 * What people make of signs. They read the nearest one in sight and walk the way it points, as far
 * as the next sign or exit that lies that way. {@link Walker} says when they refuse to.
 */
final class Wayfinding {
  /** This close, a sign is read from any side, and its arrow is taken literally. */
  private static final double BENEATH_M = 3;

  private record Advice(int sign, Compass way, @Nullable Stairs stairs) {}

  /** The nearest exit: everyone's normal route. */
  final Goal normal;

  private final WalkableSpots space;
  private final List<Sign> signs;
  private final int[] signCells;
  private final int[] signSeenFrom;
  private final List<int[]> destinations = new ArrayList<>();
  private final Map<Integer, Goal> goals = new ConcurrentHashMap<>();
  private final Map<Advice, Goal> goalByAdvice = new ConcurrentHashMap<>();

  Wayfinding(WalkableSpots space) {
    this.space = space;
    signs = space.building.signs();
    signCells = signs.stream().mapToInt(sign -> space.cell(sign.at())).toArray();
    Arrays.stream(signCells).forEach(cell -> destinations.add(new int[] {cell}));
    destinations.addAll(space.exits);
    normal = goal(-1, space.exits.stream().flatMapToInt(Arrays::stream).toArray());
    signSeenFrom = new int[space.spots()];
    Arrays.setAll(signSeenFrom, spot -> space.isFlight(spot) ? -1 : nearestReadable(spot));
  }

  /** The sign that someone reads from a spot, or -1. */
  int signSeenFrom(int spot) {
    return signSeenFrom[spot];
  }

  int cellOf(int sign) {
    return signCells[sign];
  }

  Goal exit(int index) {
    return destination(signs.size() + index);
  }

  /** Whether someone on their way to a goal has their back to a sign. */
  boolean isBehind(int sign, int spot, Goal goal) {
    return goal.metres(signCells[sign]) > goal.metres(spot) + BENEATH_M;
  }

  /** Where someone goes who has read this. A sign without an arrow leaves them to their habit. */
  Goal goal(int sign, Aspect aspect) {
    return signs
        .get(sign)
        .faces()
        .wayOf(aspect.arrow())
        .map(
            way ->
                goalByAdvice.computeIfAbsent(new Advice(sign, way, aspect.stairs()), this::follow))
        .orElse(normal);
  }

  private Goal follow(Advice advice) {
    int start = signCells[advice.sign()];
    // A sign over an exit that is lost turns people round, toward its own front.
    if (space.isExit(start) && advice.way() != signs.get(advice.sign()).faces()) {
      return normal;
    }
    double[] effort =
        space.forward.flood(
            new int[] {start},
            new double[1],
            (value, from, to, lengthM) -> value + lengthM * reluctance(advice, from, to));
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int destination = 0; destination < destinations.size(); destination++) {
      if (Arrays.stream(destinations.get(destination)).anyMatch(cell -> cell == start)) {
        continue;
      }
      for (int cell : destinations.get(destination)) {
        if (effort[cell] < least) {
          least = effort[cell];
          best = destination;
        }
      }
    }
    return best < 0 ? normal : destination(best);
  }

  private Goal destination(int index) {
    return goals.computeIfAbsent(index, d -> goal(d < signs.size() ? d : -1, destinations.get(d)));
  }

  /** People keep straight on where they can, and leave the sign's side only as it says. */
  private double reluctance(Advice advice, int from, int to) {
    if (space.isFlight(from)) {
      return 1;
    }
    int start = signCells[advice.sign()];
    boolean beneath =
        space.floor(from) == space.floor(start) && space.straightM(from, start) <= BENEATH_M;
    if (space.isFlight(to)) {
      WalkableSpots.Flight flight = space.flight(to);
      Stairs climb = from == flight.lower() ? Stairs.UP : Stairs.DOWN;
      if (space.floor(flight.lower()) == space.floor(flight.upper())) {
        return 1;
      }
      if (advice.stairs() == null) {
        return beneath || climb == Stairs.UP ? Double.POSITIVE_INFINITY : 1;
      }
      return climb != advice.stairs() ? Double.POSITIVE_INFINITY : beneath ? 0.1 : 1;
    }
    if (space.floor(from) != space.floor(start)) {
      return 1;
    }
    int dx = space.column(to) - space.column(from);
    int dy = space.row(to) - space.row(from);
    double cosine =
        (dx * advice.way().dx() + dy * advice.way().dy()) / Math.sqrt(dx * dx + dy * dy);
    int ahead =
        (space.column(to) - space.column(start)) * advice.way().dx()
            + (space.row(to) - space.row(start)) * advice.way().dy();
    return beneath && ahead < 0
        ? Double.POSITIVE_INFINITY
        : Math.pow(2 - cosine, 2) * (beneath && ahead == 0 ? 4 : 1);
  }

  private Goal goal(int sign, int[] cells) {
    return new Goal(sign, space.backward.distances(cells));
  }

  private int nearestReadable(int cell) {
    int nearest = -1;
    double leastM = Double.POSITIVE_INFINITY;
    for (int sign = 0; sign < signCells.length; sign++) {
      int at = signCells[sign];
      if (space.floor(at) != space.floor(cell)
          || space.straightM(at, cell) >= leastM
          || space.straightM(at, cell) > signs.get(sign).legibleM()) {
        continue;
      }
      Compass faces = signs.get(sign).faces();
      int inFront =
          (space.column(cell) - space.column(at)) * faces.dx()
              + (space.row(cell) - space.row(at)) * faces.dy();
      if ((inFront > 0 || space.straightM(at, cell) <= BENEATH_M) && space.inSight(at, cell)) {
        nearest = sign;
        leastM = space.straightM(at, cell);
      }
    }
    return nearest;
  }
}
