package org.wayout.core.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.building.Building;
import org.wayout.protocol.internal.message.Fallbacks;
import org.wayout.protocol.internal.message.Values;

/**
 * All that fallbacks must take into account.
 *
 * @param ground a fingerprint of the building and its closures
 * @param burning the zones that are in alarm or closed
 * @param fingerprint of both, the same at every gateway that knows the same
 */
record KnownFire(String fingerprint, String ground, Map<String, ZoneState> burning) {
  static KnownFire of(String building, List<Closure> closures, Map<String, ZoneState> hot) {
    Map<String, ZoneState> burning = new TreeMap<>(hot);
    burning.values().removeIf(state -> !state.atLeast(ZoneState.ALARM));
    String ground = fingerprint(building + closures);
    String mark = burning.containsValue(ZoneState.CLOSED) ? Fallbacks.SOME_CLOSED : "";
    return new KnownFire(mark + fingerprint(ground + burning), ground, burning);
  }

  /** The same for two files that differ only in comments and layout. */
  static String fingerprint(Building building) {
    return fingerprint(building.toString().replaceAll(", line=\\d+", ""));
  }

  private static String fingerprint(String text) {
    return Values.fingerprint(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Whether nothing has changed but for the worse. */
  boolean grewFrom(KnownFire earlier) {
    return equals(earlier) || (ground.equals(earlier.ground) && earlier.worseThan(this).isEmpty());
  }

  /** The sensors whose zones are worse here than there. */
  List<String> worseThan(KnownFire other) {
    return burning.entrySet().stream()
        .filter(
            zone ->
                !other
                    .burning
                    .getOrDefault(zone.getKey(), ZoneState.NORMAL)
                    .atLeast(zone.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
