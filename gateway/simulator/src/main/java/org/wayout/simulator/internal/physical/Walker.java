package org.wayout.simulator.internal.physical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.simulator.internal.physical.Recollection.Sight;

/**
 * One person during one evacuation. They follow the signs or their habit until that leads into heat
 * or smoke, and then a way of their own. The rules are the same whoever works the signs.
 */
final class Walker {
  enum Fate {
    INSIDE,
    OUT,
    OVERCOME
  }

  /** How often someone takes the same advice from the same sign. */
  private static final int PATIENCE = 3;

  /** People give up a way for one of their own that seems to hold this share of the trouble. */
  private static final double CLEARLY_LESS = 0.5;

  final boolean obeys;
  final double startS;
  final Harm harm = new Harm();
  int spot;
  double readyS;
  Fate fate = Fate.INSIDE;
  boolean turnedBack;

  /** The cells still to walk round some flames. */
  ArrayDeque<Integer> detour = new ArrayDeque<>(0);

  private final Venue venue;
  private final Wayfinding wayfinding;
  private final OwnWays ways;
  private final Recollection known = new Recollection();
  private final List<Advice> followed = new ArrayList<>();

  /** So many of the first in {@link #followed} led into heat or smoke, and are not taken again. */
  private int misleading;

  private Goal goal;
  private Advice last;

  /** The patch that they are in, or on a flight the one that they left. */
  private int patch;

  private Sight[] view = {};
  private Sight[] heard = {};
  private int speaksAgainS;

  /** What is left of their own way, while they are on one. */
  private int @Nullable [] ownWay;

  private record Advice(int sign, Goal goal) {}

  Walker(Person person, double obedience, Venue venue) {
    this.venue = venue;
    wayfinding = venue.wayfinding;
    ways = venue.ownWays;
    obeys = person.doubt() < obedience;
    spot = person.cell();
    patch = venue.patches.of(spot);
    startS = person.startS();
    readyS = startS;
    goal = wayfinding.normal;
    last = new Advice(-1, goal);
  }

  /** Looks at the air and for a sign, and returns where to go now. */
  Goal lookAround(Goal[] adviceBySign, Conditions conditions) {
    if (venue.space.isFlight(spot)) {
      return goal;
    }
    if (venue.patches.of(spot) != patch) {
      patch = venue.patches.of(spot);
      keepToOwnWay();
    }
    Sight[] seen = conditions.viewFrom(patch);
    if (seen != view) {
      view = seen;
      notice(seen);
    }
    Sight[] said = conditions.hearsay.heardIn(patch, conditions.second());
    if (said != heard) {
      heard = said;
      notice(said);
    }
    int sign = obeys ? wayfinding.signSeenFrom(spot) : -1;
    if (sign >= 0
        && isFresh(sign, adviceBySign[sign])
        && conditions.canSee(spot, wayfinding.cellOf(sign))) {
      read(new Advice(sign, adviceBySign[sign]));
    }
    return goal;
  }

  /** Others stand in their way. */
  void heldUp(Conditions conditions) {
    if (ownWay != null && conditions.second() >= speaksAgainS) {
      speaksAgainS = conditions.second() + Hearsay.LASTS_S;
      conditions.hearsay.tell(patch, known, conditions.second());
    }
  }

  /** No step leads on, and there is no way round the flames. */
  void balk() {
    if (goal.metres(spot) == 0 || Float.isInfinite(wayfinding.normal.metres(spot))) {
      if (ownWay == null) {
        take(ways.best(patch, known));
      }
      return;
    }
    int[] way = way();
    var barred =
        new Sight(
            Arrays.stream(way).filter(other -> other != patch).findFirst().orElse(patch),
            Threat.DEADLY);
    if (ownWay == null || known.isNews(barred)) {
      known.learn(barred);
      turnBack(ways.best(patch, known));
    }
  }

  private boolean isFresh(int sign, Goal advice) {
    return sign == last.sign()
        ? !advice.equals(last.goal())
        : last.sign() < 0 || !wayfinding.isBehind(sign, spot, goal);
  }

  private void read(Advice advice) {
    last = advice;
    if (Collections.frequency(followed, advice) < PATIENCE
        && !followed.subList(0, misleading).contains(advice)) {
      followed.add(advice);
      followUnlessWorse(advice.goal());
    } else if (goal.sign == advice.sign()) {
      // Signs lead in a circle where the turning between them has none.
      followUnlessWorse(wayfinding.normal);
    }
  }

  private void notice(Sight[] seen) {
    boolean news = false;
    for (Sight sight : seen) {
      news |= known.isNews(sight);
    }
    if (!news) {
      return;
    }
    int[] way = way();
    double before = ways.trouble(way, known);
    for (Sight sight : seen) {
      known.learn(sight);
    }
    if (ways.trouble(way, known) > before) {
      if (ownWay == null) {
        followUnlessWorse(goal);
      } else {
        take(ways.best(patch, known));
      }
    }
  }

  private void followUnlessWorse(Goal shown) {
    double trouble = known.isBlank() ? 0 : ways.trouble(ways.expected(spot, shown), known);
    if (trouble > 0) {
      int[] own = ways.best(patch, known);
      if (Double.isInfinite(trouble)
          || (ways.isWayOut(own[own.length - 1], known)
              && ways.trouble(own, known) < CLEARLY_LESS * trouble)) {
        turnBack(own);
        return;
      }
    }
    ownWay = null;
    headFor(shown);
  }

  private void turnBack(int[] way) {
    turnedBack = true;
    misleading = followed.size();
    take(way);
  }

  private void keepToOwnWay() {
    int[] way = ownWay;
    for (int i = 1; way != null && i < way.length; i++) {
      if (way[i] == patch) {
        take(Arrays.copyOfRange(way, i, way.length));
        return;
      }
    }
  }

  private int[] way() {
    return ownWay != null ? ownWay : ways.expected(spot, goal);
  }

  private void take(int[] way) {
    ownWay = way;
    headFor(ways.goalOn(way, known));
  }

  private void headFor(Goal other) {
    if (!goal.equals(other)) {
      goal = other;
      detour.clear();
    }
  }
}
