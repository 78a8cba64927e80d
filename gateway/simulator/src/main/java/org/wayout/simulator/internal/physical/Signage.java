package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.planner.internal.Planner;
import org.wayout.simulator.internal.physical.Wayfinding.Goal;

/**
 * What the signs show in each second of one fire. No guide sees the people, so it is worked out
 * once, as far as it is asked for, and serves every crowd.
 */
final class Signage {
  /** The live gateway steps at least this often. */
  private static final int STEP_MS = 100;

  private record Moment(List<Aspect> aspects, Goal[] advice, int turnsSoFar) {}

  private final Wayfinding wayfinding;
  private final IntFunction<List<Aspect>> guide;
  private final List<Moment> moments = new ArrayList<>();

  Signage(Venue venue, ModelledProbes probes, Guide guide) {
    wayfinding = venue.wayfinding;
    if (guide instanceof Guide.Gateway gateway) {
      var planner = new Planner(venue.space.building, 0, gateway.steerings());
      this.guide = second -> step(planner, probes, second);
    } else if (guide instanceof Guide.Paper paper) {
      this.guide = new PaperSigns(venue, probes, paper.cost())::at;
    } else {
      this.guide = second -> venue.fixedAspects;
    }
  }

  List<Aspect> aspects(int second) {
    return moment(second).aspects();
  }

  Goal[] advice(int second) {
    return moment(second).advice();
  }

  /** How often any sign has changed its way, up to a second. */
  int turns(int second) {
    return moment(second).turnsSoFar();
  }

  static List<Aspect> shownBy(Planner planner) {
    return IntStream.range(0, planner.building().signs().size()).mapToObj(planner::aspect).toList();
  }

  private static List<Aspect> step(Planner planner, ModelledProbes probes, int second) {
    for (int ms = STEP_MS - 1000; second > 0 && ms < 0; ms += STEP_MS) {
      planner.step(second * 1000L + ms);
    }
    for (int sensor = 0; sensor < planner.building().sensors().size(); sensor++) {
      planner.read(second * 1000L, sensor, probes.reading(sensor, second));
    }
    planner.step(second * 1000L);
    return shownBy(planner);
  }

  private Moment moment(int second) {
    while (moments.size() <= second) {
      List<Aspect> aspects = guide.apply(moments.size());
      Moment last = moments.isEmpty() ? null : moments.get(moments.size() - 1);
      if (last != null && last.aspects().equals(aspects)) {
        moments.add(last);
        continue;
      }
      Goal[] advice =
          last == null ? new Goal[aspects.size()] : Arrays.copyOf(last.advice(), aspects.size());
      int turns = last == null ? 0 : last.turnsSoFar();
      for (int sign = 0; sign < advice.length; sign++) {
        if (last == null || !last.aspects().get(sign).sameWayAs(aspects.get(sign))) {
          advice[sign] = wayfinding.goal(sign, aspects.get(sign));
          turns += last == null ? 0 : 1;
        }
      }
      moments.add(new Moment(aspects, advice, turns));
    }
    return moments.get(second);
  }
}
