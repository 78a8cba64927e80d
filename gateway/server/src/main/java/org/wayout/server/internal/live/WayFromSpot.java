package org.wayout.server.internal.live;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Compass;

/**
 * What the core says about a spot. Aspect and route come from the same step, so they agree.
 *
 * @param aspect the sign's own; with no sign, as on a map with north up
 * @param route empty where there is no way out
 */
public record WayFromSpot(Aspect aspect, int[] route) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WayFromSpot that
        && aspect.equals(that.aspect)
        && Arrays.equals(route, that.route);
  }

  @Override
  public int hashCode() {
    return 31 * aspect.hashCode() + Arrays.hashCode(route);
  }

  public static WayFromSpot read(Planner planner, Spot spot) {
    int cell = planner.graph().cell(spot.at());
    if (!planner.hasWayOut(cell)) {
      return new WayFromSpot(new Aspect(Arrow.NONE, null, false), new int[0]);
    }
    if (spot.isSign()) {
      return new WayFromSpot(
          planner.aspect(spot.sign()), planner.routeShownBy(spot.sign()).cells());
    }
    int[] route = IntStream.iterate(cell, at -> at >= 0, planner::next).toArray();
    Arrow onMap = planner.wayAt(cell).map(Compass.SOUTH::arrowToward).orElse(Arrow.AHEAD);
    return new WayFromSpot(new Aspect(onMap, null, false), route);
  }
}
