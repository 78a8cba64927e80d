package org.wayout.nodecore.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ZoneState;
import org.wayout.protocol.internal.message.Fallbacks;

/**
 * Corrects aspects for heat at the node's own sensors that the gateway did not know of.
 *
 * @param current whether the fallbacks were worked out for the same fire as the aspects
 * @param news each own zone that is hotter than the gateway knew
 */
record FallbackChoice(Fallbacks fallbacks, boolean current, Map<String, ZoneState> news) {
  static final Aspect NO_ARROW = new Aspect(Arrow.NONE, null, true);

  Aspect apply(String sign, Aspect given) {
    if (news.isEmpty() || given.arrow() == Arrow.NONE) {
      return given;
    }
    Optional<Aspect> fallback = follow(sign);
    if (current) {
      return fallback.orElse(NO_ARROW);
    }
    // Fallbacks for another fire may lead into this one, so they can only confirm an arrow.
    boolean confirmed = fallback.filter(aspect -> aspect.arrow() == given.arrow()).isPresent();
    return confirmed || !news.containsValue(ZoneState.CLOSED) ? given : NO_ARROW;
  }

  /**
   * Assumes the hottest zone on the way, looks up the way for that case, and so on. A way that is
   * best for some of the hot zones and passes none of the others is best for all of them. If the
   * cases run out first, the last way that passed no closed zone will do.
   */
  private Optional<Aspect> follow(String sign) {
    Map<String, ZoneState> assumed = new HashMap<>();
    Optional<Aspect> usable = Optional.empty();
    Optional<Fallbacks.Way> way = fallbacks.way(sign, assumed);
    while (way.isPresent()) {
      Optional<String> hottest =
          way.get().passes().stream()
              .filter(sensor -> news.containsKey(sensor) && !assumed.containsKey(sensor))
              .max(Comparator.comparing(this::state));
      if (hottest.isEmpty()) {
        return Optional.of(way.get().aspect());
      }
      if (state(hottest.get()) != ZoneState.CLOSED) {
        usable = Optional.of(way.get().aspect());
      }
      assumed.put(hottest.get(), state(hottest.get()));
      way = fallbacks.way(sign, assumed);
    }
    return usable;
  }

  private ZoneState state(String sensor) {
    return news.getOrDefault(sensor, ZoneState.NORMAL);
  }
}
