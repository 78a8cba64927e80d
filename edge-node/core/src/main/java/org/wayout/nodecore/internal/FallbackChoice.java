package org.wayout.nodecore.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.Danger;
import org.wayout.protocol.internal.message.Fallbacks;

/**
 * Corrects aspects for heat at the node's own sensors that the gateway did not know of.
 *
 * @param current whether the fallbacks were worked out for the same fire as the aspects
 * @param outdated whether a way may pass closed zones because its sign stood in one that has opened
 *     since
 * @param hot the danger of each own zone that is rising or worse
 * @param news those of them that are hotter than the gateway knew
 */
record FallbackChoice(
    Fallbacks fallbacks,
    boolean current,
    boolean outdated,
    Map<String, Integer> hot,
    Set<String> news) {
  static final Aspect NO_ARROW = new Aspect(Arrow.NONE, null, true);

  /** From here a metre counts as 64 or more, which the case for a rising zone would belittle. */
  private static final int VERY_WARM = 6;

  /** The state under which the fallbacks for a zone of this danger are listed. */
  static ZoneState caseFor(int danger) {
    return Danger.state(danger).worse(danger >= VERY_WARM ? ZoneState.ALARM : ZoneState.NORMAL);
  }

  Aspect apply(String sign, Aspect given) {
    if (news.isEmpty() || given.arrow() == Arrow.NONE) {
      return given;
    }
    Optional<Aspect> fallback = follow(sign).map(Fallbacks.Way::aspect);
    if (current) {
      return fallback.orElse(NO_ARROW);
    }
    // Fallbacks for another fire may lead into this one, so they can only confirm an arrow.
    boolean confirmed = fallback.filter(aspect -> aspect.arrow() == given.arrow()).isPresent();
    return confirmed || news.stream().allMatch(sensor -> danger(sensor) < Danger.CLOSED)
        ? given
        : NO_ARROW;
  }

  /**
   * Assumes the hottest zone on the way, looks up the way for that case, and so on. A way that is
   * best for some of the hot zones and passes none of the others is best for all of them. If the
   * cases run out first, the last way that passed no closed zone will do.
   */
  private Optional<Fallbacks.Way> follow(String sign) {
    Map<String, ZoneState> assumed = new HashMap<>();
    Optional<Fallbacks.Way> best = Optional.empty();
    Optional<Fallbacks.Way> next = fallbacks.way(sign, assumed);
    while (next.isPresent()) {
      Fallbacks.Way way = next.get();
      Optional<String> hottest =
          way.passes().stream()
              .filter(sensor -> news.contains(sensor) && !assumed.containsKey(sensor))
              .max(Comparator.comparing(this::danger));
      boolean open =
          (outdated ? worst(way) : hottest.map(this::danger).orElse(Danger.CLEAR)) < Danger.CLOSED;
      if (open && best.filter(earlier -> isCooler(earlier, way)).isEmpty()) {
        best = next;
      }
      if (hottest.isEmpty()) {
        break;
      }
      assumed.put(hottest.get(), caseFor(danger(hottest.get())));
      next = fallbacks.way(sign, assumed);
    }
    return best;
  }

  /** The cases take all zones in alarm for equal, but the node knows 60 °C from a burnt probe. */
  private boolean isCooler(Fallbacks.Way way, Fallbacks.Way than) {
    return caseFor(worst(than)) == ZoneState.ALARM && worst(way) < worst(than);
  }

  private int worst(Fallbacks.Way way) {
    return way.passes().stream().mapToInt(this::danger).max().orElse(Danger.CLEAR);
  }

  private int danger(String sensor) {
    return hot.getOrDefault(sensor, Danger.CLEAR);
  }
}
