package org.wayout.protocol.internal.message;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.protocol.internal.json.Json;

/**
 * What a node's signs should show if its own sensors go hot, on top of the fire that the gateway
 * knew. The first case assumes nothing. Each way names the node's zones that it passes, and further
 * cases assume those to be hot. So a node can follow cases until a way passes nothing hot, and is
 * right for several hot sensors too.
 *
 * @param hazard the fingerprint of the known fire and closures, as in {@link Briefing}
 */
public record Fallbacks(String hazard, List<Case> cases) {
  public static final Fallbacks NONE = new Fallbacks("", List.of());

  /** How a hazard's fingerprint starts if a zone is closed in it. Older nodes only compare it. */
  public static final String SOME_CLOSED = "closed-";

  /** The ways of some signs, if these zones were in these states. */
  public record Case(Map<String, ZoneState> assumed, Map<String, Way> ways) {
    static Case from(Json json) {
      return new Case(Values.zones(json, "if"), json.objects("signs", Way::from));
    }

    Json json() {
      return new Json().setMap("if", assumed, Words::of).setMap("signs", ways, Way::json);
    }
  }

  /** An aspect, and the node's own sensors through whose zones its route leads. */
  public record Way(Aspect aspect, List<String> passes) {
    static Way from(Json json) {
      return new Way(Values.aspect(json), json.texts("passes"));
    }

    Json json() {
      return Values.json(aspect).setList("passes", passes, sensor -> sensor);
    }
  }

  /**
   * Whether they were worked out with zones closed that may be open in this hazard, which is null
   * for calm. The way of a sign in such a zone may lead on through other closed zones.
   */
  public boolean mayStartInClosedZones(@Nullable String now) {
    return hazard.startsWith(SOME_CLOSED) && !hazard.equals(now);
  }

  /** A sign's way in the case that assumes exactly this. */
  public Optional<Way> way(String sign, Map<String, ZoneState> assumed) {
    return cases.stream()
        .filter(known -> known.ways().containsKey(sign) && known.assumed().equals(assumed))
        .findFirst()
        .map(known -> known.ways().get(sign));
  }

  static Fallbacks from(Json json) {
    return new Fallbacks(json.text("hazard"), json.list("cases", Case::from));
  }

  Json json() {
    return new Json().set("hazard", hazard).setList("cases", cases, Case::json);
  }
}
