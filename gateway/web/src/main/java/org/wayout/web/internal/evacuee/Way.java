package org.wayout.web.internal.evacuee;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Stairs;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.server.internal.live.Spot;
import org.wayout.server.internal.live.WayFromSpot;

/**
 * All that a phone is told, and all that anyone without a login can learn.
 *
 * @param arrow the sign's own; near an access point, as on a map with north up
 * @param looking the direction in which the sign's reader looks
 */
record Way(
    String place,
    Mood mood,
    Arrow arrow,
    @Nullable Stairs stairs,
    @Nullable Compass looking,
    @Nullable Caveat caveat,
    List<Directions.Step> steps,
    @Nullable SmallMap map) {

  enum Mood {
    CALM,
    DRILL,
    FIRE
  }

  /** Why the sign may look different from the page. */
  enum Caveat {
    /** It has no lamp for the arrow. */
    CROSS,
    /** Its node is out of touch and guides alone, or the sign is faulty or under test. */
    UNCONFIRMED
  }

  static Way of(CellGraph graph, Spot spot, WayFromSpot guidance, Mood mood, boolean confirmed) {
    Arrow arrow = guidance.aspect().arrow();
    Sign sign = spot.isSign() ? graph.building().signs().get(spot.sign()) : null;
    Compass faces = sign == null ? Compass.SOUTH : sign.faces();
    Optional<Compass> way = faces.wayOf(arrow);
    return new Way(
        spot.name(),
        mood,
        arrow,
        guidance.aspect().stairs(),
        sign == null ? null : faces.opposite(),
        sign == null ? null : caveat(sign, guidance.aspect(), confirmed),
        way.map(to -> Directions.along(graph, guidance.route(), sign == null ? null : arrow, to))
            .orElse(List.of()),
        way.isEmpty() ? null : SmallMap.around(graph, guidance.route()));
  }

  private static @Nullable Caveat caveat(Sign sign, Aspect aspect, boolean confirmed) {
    if (!confirmed) {
      return Caveat.UNCONFIRMED;
    }
    boolean lacksLamp = sign.wiring() != null && !sign.wiring().canShow(aspect);
    return lacksLamp ? Caveat.CROSS : null;
  }
}
