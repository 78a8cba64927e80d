package org.wayout.tests.faults;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.nodecore.internal.NodeOutputs;
import org.wayout.nodecore.internal.SignOrder;
import org.wayout.protocol.internal.message.Briefing;
import org.wayout.protocol.internal.message.Config;
import org.wayout.protocol.internal.message.Memory;
import org.wayout.protocol.internal.message.Readings;
import org.wayout.protocol.internal.message.Setup;
import org.wayout.protocol.internal.message.Signs;
import org.wayout.protocol.internal.message.Status;

/** What one node must show, given what has reached it. It goes by the node's messages alone. */
final class NodeAudit {
  private record Lease(SentMessage letter, Signs signs, Briefing briefing, long endsMs) {}

  private final SimulatedSite site;
  private final String who;
  private final ZoneAudit zones;
  private final Map<Integer, Lease> leases = new TreeMap<>();
  private final Map<String, Setup> setups = new HashMap<>();
  private final Map<String, Knowledge> memories = new HashMap<>();
  private final Map<String, Long> hotSinceMs = new HashMap<>();
  private @Nullable Lease last;
  private @Nullable Setup setup;
  private Knowledge carried = Knowledge.NOTHING;
  private Readings readings;
  private int obeyed = -1;
  private Map<String, ZoneState> hotBefore = Map.of();
  private long coolAtMs;
  private boolean heardOld;

  NodeAudit(SimulatedSite site, String node, ZoneAudit zones) {
    this.site = site;
    this.who = "node " + node;
    this.zones = zones;
  }

  void restarted() {
    leases.clear();
  }

  void heard(SentMessage letter, boolean old) {
    heardOld = old;
    if (letter.message() instanceof Signs signs && !old) {
      long endsMs = site.nowMs() + signs.validMs();
      leases.put(letter.gateway(), new Lease(letter, signs, signs.briefing(), endsMs));
    } else if (letter.message() instanceof Config config) {
      setups.put(config.setup().fingerprint(), config.setup());
    } else if (letter.message() instanceof Memory memory) {
      memories.put(memory.sealed().seal(), letter.knowledge());
    }
  }

  void sent(SentMessage letter) {
    if (letter.message() instanceof Readings sent) {
      readings = sent;
    } else if (letter.message() instanceof Status status) {
      setup = setups.get(status.config());
      carried = memories.getOrDefault(status.memory(), Knowledge.NOTHING);
      if (status.obeys() != Status.Obeys.OTHER) {
        obeyed = status.obeys() == Status.Obeys.YOU ? letter.gateway() : -1;
      }
    }
  }

  void check(NodeOutputs outputs) {
    leases.values().removeIf(lease -> site.nowMs() >= lease.endsMs());
    checkChoice();
    if (setup != null) {
      Violation.unless(
          outputs.displays().keySet().equals(setup.normal().keySet()), 7, () -> who + " is dark");
      Map<String, ZoneState> hot = ownHeat();
      outputs.displays().forEach((sign, display) -> checkSign(sign, display, hot));
    }
    heardOld = false;
  }

  private boolean holdsFire() {
    return last != null && last.briefing().situation().fire();
  }

  private void checkChoice() {
    Lease lease = leases.get(obeyed);
    Violation.unless(obeyed < 0 || lease != null, rule(), () -> who + " obeys a dead lease");
    if (!holdsFire()) {
      int first = leases.keySet().stream().findFirst().orElse(-1);
      Violation.unless(obeyed == first, 7, () -> who + " does not obey gateway " + first);
    } else if (lease != null && !lease.signs().stamp().boot().equals(last.signs().stamp().boot())) {
      checkHandOver(lease);
    }
    last = lease == null ? last : lease;
  }

  /** Another gateway, or a restarted one, must know the fire before it is obeyed. */
  private void checkHandOver(Lease lease) {
    Map<String, ZoneState> known = lease.letter().knowledge().latches();
    Map<String, ZoneState> before = last.letter().knowledge().latches();
    Violation.unless(
        before.isEmpty() || !known.isEmpty() || site.anyReset(),
        5,
        () -> who + " gave up an alarm for a gateway that never knew of it");
    carried
        .latches()
        .forEach(
            (sensor, state) ->
                Violation.unless(
                    !site.keysAgree()
                        || site.resets(sensor) > 0
                        || known.getOrDefault(sensor, ZoneState.NORMAL).atLeast(state),
                    5,
                    () -> who + " obeys a gateway that lacks the latch of " + sensor));
  }

  private Map<String, ZoneState> ownHeat() {
    Map<String, ZoneState> hot = new TreeMap<>();
    for (String sensor : setup.thresholds().keySet()) {
      ZoneState latch = readings.latches().getOrDefault(sensor, SensorRecord.EMPTY).latch();
      ZoneState state = readings.zones().getOrDefault(sensor, latch);
      zones.check(sensor, state, latch);
      if (state.atLeast(ZoneState.RISING)) {
        hot.put(sensor, state);
        hotSinceMs.putIfAbsent(sensor, site.nowMs());
      }
    }
    if (!hot.equals(hotBefore)) {
      coolAtMs = site.nowMs() + 10_000;
      hotBefore = hot;
    }
    hotSinceMs.keySet().retainAll(hot.keySet());
    return hot;
  }

  private void checkSign(String sign, SignOrder display, Map<String, ZoneState> hot) {
    Violation.unless(display.alone() == (obeyed < 0), 7, () -> who + " hides that it is alone");
    Lease guide = obeyed >= 0 || holdsFire() ? last : null;
    Aspect given = (guide == null ? setup.normal() : guide.signs().signs()).get(sign);
    Map<String, ZoneState> news = new TreeMap<>(hot);
    if (guide != null) {
      guide
          .briefing()
          .zones()
          .forEach(
              (sensor, knew) ->
                  news.computeIfPresent(sensor, (same, is) -> knew.atLeast(is) ? null : is));
    }
    Supplier<String> seen =
        () -> who + " shows " + display + " on " + sign + ", given " + given + " and " + news;
    boolean cooling = obeyed < 0 && site.nowMs() < coolAtMs;
    if (news.isEmpty() && !cooling) {
      Aspect test = obeyed < 0 ? null : last.briefing().tests().get(sign);
      Violation.unless(
          given == null || display.aspect().equals(given) || display.aspect().equals(test),
          rule(),
          seen);
    } else if (obeyed < 0 || news.keySet().stream().allMatch(this::unanswered)) {
      checkAmended(sign, display.aspect(), guide, news, seen);
    }
  }

  private boolean unanswered(String sensor) {
    return site.nowMs() - hotSinceMs.get(sensor) >= 1000;
  }

  private void checkAmended(
      String sign,
      Aspect shown,
      @Nullable Lease guide,
      Map<String, ZoneState> news,
      Supplier<String> seen) {
    Ways ways = site.ways();
    Knowledge known = guide == null ? Knowledge.NOTHING : guide.letter().knowledge();
    Set<String> own = new TreeSet<>(news.keySet());
    own.removeIf(sensor -> news.get(sensor) != ZoneState.CLOSED);
    Set<String> both = new TreeSet<>(known.closed());
    both.addAll(own);
    Ways.Flood flood = ways.flood(both, List.of());
    if (flood.barred().get(ways.cell(sign))) {
      return;
    }
    if (guide == null || !guide.briefing().hazard().equals(setup.fallbacks().hazard())) {
      for (Set<String> closed : List.of(known.closed(), own)) {
        Violation.unless(!ways.misleads(sign, shown, ways.flood(closed, List.of())), 1, seen);
      }
      return;
    }
    Violation.unless(!ways.misleads(sign, shown, flood), 1, seen);
    Violation.unless(shown.arrow() == Arrow.NONE || !ways.cutOff(sign, flood), 3, seen);
    if (news.size() == 1 && guide.briefing().situation() != Briefing.Situation.DRILL) {
      boolean wayOut = ways.flood(both, known.closures()).out().get(ways.cell(sign));
      Violation.unless(shown.arrow() != Arrow.NONE || !wayOut, 7, seen);
    }
  }

  private int rule() {
    return heardOld ? 8 : 7;
  }
}
