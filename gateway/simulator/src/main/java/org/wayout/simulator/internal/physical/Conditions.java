package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wayout.simulator.internal.physical.Air.Height;
import org.wayout.simulator.internal.physical.Recollection.Sight;

/** What people meet in the present second of one evacuation: the air, and the doors they open. */
final class Conditions {
  /** A door's closer takes this long after the last person. */
  private static final int CLOSING_S = 5;

  final Hearsay hearsay;

  private final WalkableSpots space;
  private final AirPatches patches;
  private final OwnWays ways;
  private final FireCourse.Unfolding fire;
  private final double turnBackM;
  private final int[] deadlyFromS;
  private final int[] openUntilS;

  /** The air of a spot, and the view from a patch, are worked out once a second if asked for. */
  private final int[] sampledS;

  private final double[] celsius;
  private final double[] extinction;
  private final int[] viewedS;
  private final Sight[][] views;
  private Air air;
  private int second;

  Conditions(Venue venue, FireCourse course, int[] deadlyFromS, double turnBackM) {
    space = venue.space;
    patches = venue.patches;
    ways = venue.ownWays;
    fire = course.unfold();
    hearsay = new Hearsay(patches.count());
    this.turnBackM = turnBackM;
    this.deadlyFromS = deadlyFromS.clone();
    openUntilS = new int[patches.count()];
    sampledS = new int[space.spots()];
    celsius = new double[space.spots()];
    extinction = new double[space.spots()];
    viewedS = new int[patches.count()];
    views = new Sight[patches.count()][0];
    Arrays.fill(sampledS, -1);
    Arrays.fill(viewedS, -1);
    air = fire.next(door -> false);
  }

  void nextSecond() {
    air = fire.next(door -> second < openUntilS[door]);
    second++;
  }

  int second() {
    return second;
  }

  Air air() {
    return air;
  }

  /** Someone on their way is in this spot. If it is a door, they hold it open. */
  void pass(int spot) {
    if (space.isDoor(spot)) {
      openUntilS[patches.of(spot)] = second + CLOSING_S;
    }
  }

  /** The second from which a spot is deadly, as far as is known now. */
  int deadlyFromS(int spot) {
    sample(spot);
    return deadlyFromS[spot];
  }

  double celsius(int spot) {
    sample(spot);
    return celsius[spot];
  }

  double extinction(int spot) {
    sample(spot);
    return extinction[spot];
  }

  double coPpm(int spot) {
    return space.mean(spot, cell -> air.coPpm(cell, Height.HEAD));
  }

  /** Whether smoke lets someone in one cell see another. */
  boolean canSee(int from, int to) {
    double smoke = (extinction(from) + extinction(to)) / 2;
    return smoke <= 0 || space.straightM(from, to) <= Air.sightM(smoke);
  }

  /** The threats that are noticed from a patch. It is the same array for as long as they stay. */
  Sight[] viewFrom(int patch) {
    if (viewedS[patch] != second) {
      viewedS[patch] = second;
      double sightM = Air.sightM(extinction(patches.middle(patch)));
      List<Sight> seen = new ArrayList<>();
      for (OwnWays.Visible other : ways.visibleFrom(patch)) {
        if (other.metres() <= sightM) {
          int middle = patches.middle(other.patch());
          Threat threat = Threat.of(celsius(middle), Air.sightM(extinction(middle)), turnBackM);
          if (threat != Threat.NONE) {
            seen.add(new Sight(other.patch(), threat));
            suspectStair(patch, other.patch(), threat, seen);
          }
        }
      }
      if (!seen.equals(Arrays.asList(views[patch]))) {
        views[patch] = seen.toArray(Sight[]::new);
      }
    }
    return views[patch];
  }

  /** Smoke on the lowest landing in view is taken to come from below, and to fill that stair. */
  private void suspectStair(int from, int landing, Threat threat, List<Sight> seen) {
    int next = ways.below(landing);
    if (next >= 0 && ways.visibleFrom(from).stream().noneMatch(other -> other.patch() == next)) {
      Threat feared = threat.compareTo(Threat.SMOKY) > 0 ? Threat.SMOKY : threat;
      for (int lower = next; lower >= 0; lower = ways.below(lower)) {
        seen.add(new Sight(lower, feared));
      }
    }
  }

  private void sample(int spot) {
    if (sampledS[spot] != second) {
      sampledS[spot] = second;
      celsius[spot] = space.mean(spot, cell -> air.celsius(cell, Height.HEAD));
      extinction[spot] = space.mean(spot, cell -> air.extinction(cell, Height.HEAD));
      if (celsius[spot] >= Air.DEADLY_C) {
        deadlyFromS[spot] = Math.min(deadlyFromS[spot], second);
      }
    }
  }
}
