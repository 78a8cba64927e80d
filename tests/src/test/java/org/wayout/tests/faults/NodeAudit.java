package org.wayout.tests.faults;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.Danger;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.nodecore.internal.NodeInput;
import org.wayout.nodecore.internal.NodeOutputs;
import org.wayout.nodecore.internal.SignOrder;
import org.wayout.protocol.internal.message.Briefing;
import org.wayout.protocol.internal.message.Config;
import org.wayout.protocol.internal.message.Memory;
import org.wayout.protocol.internal.message.Readings;
import org.wayout.protocol.internal.message.Sample;
import org.wayout.protocol.internal.message.Setup;
import org.wayout.protocol.internal.message.Signs;
import org.wayout.protocol.internal.message.Status;

/** What one node must show, given what has reached it. It goes by its messages and log alone. */
final class NodeAudit {
  private static final Pattern ZONE_LINE = Pattern.compile("sensor \"(.*)\": (\\w+)");

  private record Lease(SentMessage letter, Signs signs, Briefing briefing, long endsMs) {}

  private final SimulatedSite site;
  private final String who;
  private final ZoneAudit zones;
  private final Map<Integer, Lease> leases = new TreeMap<>();
  private final Map<String, Setup> setups = new HashMap<>();
  private final Map<String, Knowledge> memories = new HashMap<>();
  private final Map<String, Long> hotSinceMs = new HashMap<>();
  private final Map<String, ZoneState> states = new HashMap<>();
  private final Map<String, ZoneState> held = new HashMap<>();
  private final Map<String, Double> values = new HashMap<>();
  private Map<String, SignOrder> shown = Map.of();
  private @Nullable Lease last;
  private @Nullable Setup setup;
  private Knowledge carried = Knowledge.NOTHING;
  private Readings readings;
  private int obeyed = -1;
  private Map<String, ZoneState> hotBefore = Map.of();
  private long hotMs;
  private long changedMs;
  private boolean stirred;
  private boolean heardOld;

  NodeAudit(SimulatedSite site, String node, ZoneAudit zones) {
    this.site = site;
    this.who = "node " + node;
    this.zones = zones;
  }

  void restarted() {
    leases.clear();
    states.clear();
    values.clear();
    shown = Map.of();
  }

  void sampled(NodeInput.Sampled sample) {
    boolean drilled =
        leases.containsKey(obeyed)
            && last.briefing().flags().contains(Briefing.Flag.EXPECT_PANEL)
            && site.sensor(sample.sensor()).isPanel()
            && sample.reading() instanceof Reading.Contact;
    zones.heard(
        new Sample(sample.sensor(), drilled ? new Reading.Contact(false) : sample.reading()));
    if (sample.reading() instanceof Reading.Celsius read) {
      noteValue(sample.sensor(), read.celsius());
    } else if (sample.reading() instanceof Reading.Level level) {
      noteValue(sample.sensor(), level.value());
    } else if (sample.reading() instanceof Reading.Contact contact) {
      noteValue(sample.sensor(), contact.active() ? 1 : 0);
    }
  }

  private void noteValue(String sensor, double value) {
    Double before = values.put(sensor, value);
    stirred |= before == null || value > before;
  }

  void heard(SentMessage letter, boolean old) {
    heardOld = old;
    stirred |= !old;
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
      site.judge()
          .require(
              Check.SIGN_SHOWS_ITS_COMMAND,
              outputs.displays().keySet().equals(setup.normal().keySet()),
              () -> who + " is dark");
      Map<String, ZoneState> hot = ownHeat(outputs.log());
      outputs.displays().forEach((sign, display) -> checkSign(sign, display, hot));
      outputs.displays().forEach(this::checkTurn);
      shown = outputs.displays();
    }
    heardOld = false;
    stirred = false;
  }

  /** Alone, a sign turns only for more heat, a zone's new state, or ten seconds of calm. */
  private void checkTurn(String sign, SignOrder now) {
    SignOrder before = shown.get(sign);
    if (before != null
        && before.alone()
        && now.alone()
        && !before.aspect().sameWayAs(now.aspect())) {
      site.judge()
          .require(
              Check.LONE_TURN_HAS_A_CAUSE,
              stirred || site.nowMs() - hotMs >= 10_000,
              () -> who + " turned " + sign + " from " + before + " to " + now);
    }
  }

  private boolean holdsFire() {
    return last != null && last.briefing().situation().fire();
  }

  private void checkChoice() {
    Lease lease = leases.get(obeyed);
    site.judge()
        .require(
            unlessOld(Check.NODE_OBEYS_THE_RIGHT_LEASE),
            obeyed < 0 || lease != null,
            () -> who + " obeys a dead lease");
    if (!holdsFire()) {
      int first = leases.keySet().stream().findFirst().orElse(-1);
      site.judge()
          .require(
              Check.NODE_OBEYS_THE_RIGHT_LEASE,
              obeyed == first,
              () -> who + " does not obey gateway " + first);
    } else if (lease != null && !lease.signs().stamp().boot().equals(last.signs().stamp().boot())) {
      checkHandOver(lease);
    }
    last = lease == null ? last : lease;
  }

  /** Another gateway, or a restarted one, must know the fire before it is obeyed. */
  private void checkHandOver(Lease lease) {
    Map<String, ZoneState> known = lease.letter().knowledge().latches();
    Map<String, ZoneState> before = last.letter().knowledge().latches();
    site.judge()
        .require(
            Check.NEW_GATEWAY_KNOWS_THE_FIRE,
            before.isEmpty() || !known.isEmpty() || site.anyReset(),
            () -> who + " gave up an alarm for a gateway that never knew of it");
    carried
        .latches()
        .forEach(
            (sensor, state) ->
                site.judge()
                    .require(
                        Check.NEW_GATEWAY_KNOWS_THE_FIRE,
                        !site.keysAgree()
                            || site.evidence(sensor).resets > 0
                            || known.getOrDefault(sensor, ZoneState.NORMAL).atLeast(state),
                        () -> who + " obeys a gateway that lacks the latch of " + sensor));
  }

  private Map<String, ZoneState> ownHeat(List<String> log) {
    for (String line : log) {
      Matcher zone = ZONE_LINE.matcher(line);
      if (zone.matches()) {
        ZoneState state = Words.parse(ZoneState.class, zone.group(2)).orElseThrow();
        ZoneState before = states.put(zone.group(1), state);
        stirred |= state.atLeast(ZoneState.RISING) || before == ZoneState.CLOSED;
      }
    }
    boolean alarm =
        (last != null && last.briefing().situation() == Briefing.Situation.ALARM)
            || readings.latches().values().stream().anyMatch(SensorRecord::latched);
    hotMs = alarm ? site.nowMs() : hotMs;
    Map<String, ZoneState> hot = new TreeMap<>();
    for (String sensor : setup.thresholds().keySet()) {
      ZoneState state = states.getOrDefault(sensor, ZoneState.NORMAL);
      ZoneState verdict = readings.zones().get(sensor);
      ZoneState latch = readings.latches().getOrDefault(sensor, SensorRecord.EMPTY).latch();
      zones.check(
          sensor,
          new ZoneAudit.Zone(state, latch, verdict == ZoneState.RISING, Danger.of(state)),
          alarm);
      if (state.atLeast(ZoneState.RISING)) {
        hotMs = verdict == ZoneState.FAULT ? hotMs : site.nowMs();
        held.merge(sensor, state, ZoneState::worse);
        if (!site.sensor(sensor).isPanel()) {
          hot.put(sensor, state);
          hotSinceMs.putIfAbsent(sensor, site.nowMs());
        }
      }
    }
    hotSinceMs.keySet().retainAll(hot.keySet());
    if (!hot.equals(hotBefore)) {
      changedMs = site.nowMs();
      hotBefore = hot;
    }
    if (site.nowMs() - Math.max(hotMs, changedMs) > 11_000) {
      held.keySet().retainAll(hot.keySet());
      held.putAll(hot);
    }
    return hot;
  }

  private void checkSign(String sign, SignOrder display, Map<String, ZoneState> hot) {
    site.judge()
        .require(
            Check.NODE_OBEYS_THE_RIGHT_LEASE,
            display.alone() == (obeyed < 0),
            () -> who + " hides that it is alone");
    Lease guide = obeyed >= 0 || holdsFire() ? last : null;
    Aspect given = (guide == null ? setup.normal() : guide.signs().signs()).get(sign);
    Map<String, ZoneState> knew = guide == null ? Map.of() : guide.briefing().zones();
    Map<String, ZoneState> news = hot.isEmpty() ? hot : new TreeMap<>(hot);
    news.entrySet()
        .removeIf(
            zone -> knew.getOrDefault(zone.getKey(), ZoneState.NORMAL).atLeast(zone.getValue()));
    Supplier<String> seen =
        () -> who + " shows " + display + " on " + sign + ", given " + given + " and " + news;
    // Alone, it also avoids a zone that was hot of late, or has grown warmer than its gateway knew.
    boolean wary =
        obeyed < 0
            && held.entrySet().stream()
                .anyMatch(
                    zone ->
                        !knew.getOrDefault(zone.getKey(), ZoneState.NORMAL)
                            .atLeast(zone.getValue().worse(ZoneState.ALARM)));
    if (news.isEmpty() && !wary) {
      Aspect test = obeyed < 0 ? null : last.briefing().tests().get(sign);
      site.judge()
          .require(
              unlessOld(Check.SIGN_SHOWS_ITS_COMMAND),
              given == null || display.aspect().equals(given) || display.aspect().equals(test),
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
      Aspect aspect,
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
      if (guide != null && guide.briefing().hazard().equals(setup.fallbacks().hazard())) {
        ways.checkDrawsNobodyIn(
            sign, aspect, ways.flood(both, known.closures()), site.judge(), seen);
      }
      return;
    }
    if (guide == null || !guide.briefing().hazard().equals(setup.fallbacks().hazard())) {
      for (Set<String> closed : List.of(known.closed(), own)) {
        site.judge()
            .require(
                Check.LONE_ARROW_AVOIDS_CLOSED_ZONES,
                !ways.misleads(sign, aspect, ways.flood(closed, List.of())),
                seen);
      }
      return;
    }
    site.judge()
        .require(Check.LONE_ARROW_AVOIDS_CLOSED_ZONES, !ways.misleads(sign, aspect, flood), seen);
    site.judge()
        .require(
            Check.NO_ARROW_ONLY_IF_CUT_OFF,
            aspect.arrow() == Arrow.NONE || !ways.cutOff(sign, flood),
            seen);
    if (news.size() == 1 && guide.briefing().situation() != Briefing.Situation.DRILL) {
      boolean wayOut = ways.flood(both, known.closures()).out().get(ways.cell(sign));
      site.judge()
          .require(Check.LONE_SIGN_KEEPS_A_WAY_OUT, aspect.arrow() != Arrow.NONE || !wayOut, seen);
    }
  }

  private Check unlessOld(Check check) {
    return heardOld ? Check.OLD_COMMANDS_CHANGE_NOTHING : check;
  }
}
