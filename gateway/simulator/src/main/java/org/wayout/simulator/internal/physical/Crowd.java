package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wayout.simulator.internal.physical.Walker.Fate;

/**
 * People walking from spot to spot by the SFPE rules: slower as it gets denser or smokier, and into
 * each spot no faster than its width allows. Queues that meet take turns.
 */
final class Crowd {
  private static final int TICKS_PER_S = 2;
  private static final int WAIT = -1;
  private static final int BARRED_BY_HEAT = -2;

  /** Frantzich and Nilsson: the share of their speed that people lose for each 1/m of smoke. */
  private static final double SLOWING_M = 0.057 / 0.706;

  /** Those who see nothing still feel their way along. */
  private static final double GROPING_SHARE = 1.0 / 6;

  private final WalkableSpots space;
  private final Conditions conditions;
  private final Detours detours;
  private final double speedMps;
  private final List<Walker> inside;
  private final int[] standing;
  private final double[] freeFromS;
  private final int[] lastFedBy;
  private final int[] rivalWaitedAt;
  private final int[] waitsFor;
  private final int[] stuckAt;
  private final Goal[] stuckOn;
  private final SplittableRandom turns = new SplittableRandom(0);
  private int tick;

  Crowd(WalkableSpots space, Conditions conditions, List<Walker> walkers, double speedMps) {
    this.space = space;
    this.conditions = conditions;
    this.speedMps = speedMps;
    detours = new Detours(space, conditions);
    inside = new ArrayList<>(walkers);
    standing = new int[space.spots()];
    freeFromS = new double[space.spots()];
    lastFedBy = new int[space.spots()];
    rivalWaitedAt = new int[space.spots()];
    waitsFor = new int[space.spots()];
    stuckAt = new int[space.spots()];
    stuckOn = new Goal[space.spots()];
    Arrays.fill(rivalWaitedAt, -2);
    Arrays.fill(stuckAt, -2);
    walkers.forEach(walker -> standing[walker.spot]++);
  }

  boolean anyoneInside() {
    return !inside.isEmpty();
  }

  /** Lets one second pass, in which each sign gives this advice. */
  void live(Goal[] adviceBySign) {
    int second = conditions.second();
    for (Walker walker : inside) {
      boolean underWay = second >= walker.startS;
      walker.harm.breathe(conditions, walker.spot, underWay);
      if (underWay) {
        conditions.pass(walker.spot);
      }
      if (second >= conditions.deadlyFromS(walker.spot) || walker.harm.overcomes()) {
        leave(walker, Fate.OVERCOME);
      }
    }
    for (tick = second * TICKS_PER_S; tick < (second + 1) * TICKS_PER_S; tick++) {
      double endS = (tick + 1.0) / TICKS_PER_S;
      for (Walker walker : inside) {
        boolean moving = true;
        while (moving && walker.readyS < endS && walker.fate == Fate.INSIDE) {
          moving = step(walker, walker.lookAround(adviceBySign, conditions), endS);
        }
      }
    }
    inside.removeIf(walker -> walker.fate != Fate.INSIDE);
  }

  private boolean step(Walker walker, Goal goal, double endS) {
    int here = walker.spot;
    if (space.isExit(here)) {
      leave(walker, Fate.OUT);
      return false;
    }
    if (walker.detour.isEmpty() && stuckAt[here] == tick && goal.equals(stuckOn[here])) {
      walker.heldUp(conditions);
      return false;
    }
    double nowS = Math.max(walker.readyS, (double) tick / TICKS_PER_S);
    int edge = walker.detour.isEmpty() ? choose(here, goal, nowS, endS) : skirt(walker, endS);
    if (edge == BARRED_BY_HEAT) {
      walker.detour = detours.around(here, goal, endS);
      edge = walker.detour.isEmpty() ? edge : skirt(walker, endS);
    }
    if (edge == BARRED_BY_HEAT) {
      walker.balk();
      return false;
    }
    if (edge < 0) {
      walker.heldUp(conditions);
      stuckAt[here] = tick;
      stuckOn[here] = goal;
      return false;
    }
    int next = space.forward.to[edge];
    double enteredS = Math.max(nowS, freeFromS[next]);
    walker.readyS = enteredS + space.forward.lengthM[edge] / speedInto(next);
    walker.spot = next;
    conditions.pass(next);
    freeFromS[next] = enteredS + space.headwayS[next];
    if (lastFedBy[next] != here) {
      lastFedBy[next] = here;
      rivalWaitedAt[next] = -2;
    }
    standing[here]--;
    standing[next]++;
    if (space.isExit(next)) {
      leave(walker, Fate.OUT);
    }
    return true;
  }

  /** The next step of a detour, if it can be taken in this tick. */
  private int skirt(Walker walker, double endS) {
    int next = walker.detour.getFirst();
    if (endS > conditions.deadlyFromS(next)) {
      return BARRED_BY_HEAT;
    }
    if (!admits(next, walker.spot, endS)) {
      waitFor(next, walker.spot);
      return WAIT;
    }
    return space.forward.between(walker.spot, walker.detour.removeFirst());
  }

  private void waitFor(int spot, int here) {
    // Those in one spot may wait for different others, and take turns to be heard.
    if (stuckAt[here] < tick || turns.nextBoolean()) {
      waitsFor[here] = spot;
    }
    if (lastFedBy[spot] != here) {
      rivalWaitedAt[spot] = tick;
    }
  }

  /** The best step that can be taken in this tick. */
  private int choose(int here, Goal goal, double nowS, double endS) {
    Edges edges = space.forward;
    int best = -1;
    double bestS = Double.POSITIVE_INFINITY;
    int wanted = -1;
    double wantedM = Double.POSITIVE_INFINITY;
    int aside = WAIT;
    for (int edge = edges.first[here]; edge < edges.first[here + 1]; edge++) {
      int next = edges.to[edge];
      if (endS > conditions.deadlyFromS(next)) {
        continue;
      }
      double gainM = goal.metres(here) - goal.metres(next);
      double lengthM = edges.lengthM[edge];
      if (gainM > 1e-3 || (lengthM == 0 && gainM > -1e-3)) {
        if (lengthM - gainM < wantedM) {
          wantedM = lengthM - gainM;
          wanted = next;
        }
        double lostS =
            Math.max(0, freeFromS[next] - nowS)
                + (lengthM - gainM) / speedMps
                + standing[next] * space.headwayS[next] / space.room[next];
        if (lostS < bestS && admits(next, here, endS)) {
          bestS = lostS;
          best = edge;
        }
      } else if (isNextLane(here, next, lengthM + gainM)
          && standing[next] + 1 < Math.max(2, standing[here])
          && admits(next, here, endS)) {
        aside = edge;
      }
    }
    if (best < 0 && wanted >= 0) {
      waitFor(wanted, here);
      // Someone with a free way ahead a moment from now does not change lanes.
      return standing[here] > 1 || standing[wanted] >= space.room[wanted] ? aside : WAIT;
    }
    return wanted < 0 ? BARRED_BY_HEAT : best;
  }

  /** Whether a step is to the side, rather than straight back the way one came. */
  private boolean isNextLane(int here, int next, double offCourseM) {
    return !space.isFlight(here)
        && !space.isFlight(next)
        && (space.column(here) == space.column(next) || space.row(here) == space.row(next))
        && (offCourseM > 1e-3 || (space.isLanding(here) && space.isLanding(next)));
  }

  private boolean admits(int spot, int from, double endS) {
    if (freeFromS[spot] >= endS) {
      return false;
    }
    if (standing[spot] < space.room[spot]) {
      return lastFedBy[spot] != from || rivalWaitedAt[spot] < tick - 1;
    }
    return standing[spot] <= Math.max(space.room[spot], standing[from])
        && waitsInCircle(spot, from);
  }

  /** People who block each other squeeze past, or two streams that meet would stand for ever. */
  private boolean waitsInCircle(int spot, int from) {
    int waiting = spot;
    for (int hop = 0; hop < 8 && stuckAt[waiting] >= tick - 1; hop++) {
      waiting = waitsFor[waiting];
      if (waiting == from) {
        return true;
      }
    }
    return false;
  }

  private double speedInto(int spot) {
    double density = Math.min(3, standing[spot] / space.areaM2(spot));
    double levelMps = density < 0.54 ? speedMps : Math.min(speedMps, 1.40 * (1 - 0.266 * density));
    double smokyMps =
        speedMps * Math.max(GROPING_SHARE, 1 - SLOWING_M * conditions.extinction(spot));
    return Math.min(levelMps, smokyMps) * space.pace(spot);
  }

  private void leave(Walker walker, Fate fate) {
    walker.fate = fate;
    standing[walker.spot]--;
  }
}
