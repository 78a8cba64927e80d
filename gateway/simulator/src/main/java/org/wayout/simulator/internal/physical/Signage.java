package org.wayout.simulator.internal.physical;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Reading;
import org.wayout.planner.internal.Planner;

/** What the signs show during one evacuation. No guide sees the people, only the sensors. */
final class Signage {
  /** The live gateway steps at least this often. */
  private static final int STEP_MS = 100;

  private interface Controller {
    List<Aspect> at(int second, Supplier<List<Reading>> readings);
  }

  private final Wayfinding wayfinding;
  private final Controller controller;
  private final Goal[] advice;
  private List<Aspect> aspects = List.of();
  private int turns;

  Signage(Venue venue, Guide guide) {
    wayfinding = venue.wayfinding;
    advice = new Goal[venue.fixedAspects.size()];
    if (guide instanceof Guide.Gateway gateway) {
      var planner = new Planner(venue.space.building, 0, gateway.shareExits());
      controller = (second, readings) -> step(planner, second, readings.get());
    } else if (guide instanceof Guide.Paper paper) {
      var signs = new PaperSigns(venue, paper.cost());
      controller = (second, readings) -> signs.at(second, readings.get());
    } else {
      controller = (second, readings) -> venue.fixedAspects;
    }
  }

  /** Lets the guide work for one more second, and returns where each sign then sends people. */
  Goal[] advise(int second, Supplier<List<Reading>> readings) {
    List<Aspect> shown = controller.at(second, readings);
    for (int sign = 0; sign < advice.length; sign++) {
      if (second == 0 || !aspects.get(sign).sameWayAs(shown.get(sign))) {
        advice[sign] = wayfinding.goal(sign, shown.get(sign));
        turns += second == 0 ? 0 : 1;
      }
    }
    aspects = shown;
    return advice;
  }

  List<Aspect> aspects() {
    return aspects;
  }

  /** How often any sign has changed its way. */
  int turns() {
    return turns;
  }

  static List<Aspect> shownBy(Planner planner) {
    return IntStream.range(0, planner.building().signs().size()).mapToObj(planner::aspect).toList();
  }

  private static List<Aspect> step(Planner planner, int second, List<Reading> readings) {
    for (int ms = STEP_MS - 1000; second > 0 && ms < 0; ms += STEP_MS) {
      planner.step(second * 1000L + ms);
    }
    for (int sensor = 0; sensor < readings.size(); sensor++) {
      planner.read(second * 1000L, sensor, readings.get(sensor));
    }
    planner.step(second * 1000L);
    return shownBy(planner);
  }
}
