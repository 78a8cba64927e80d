package org.wayout.tests.faults;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.ZoneState;
import org.wayout.core.internal.Event;
import org.wayout.core.internal.GatewayOutputs;
import org.wayout.core.internal.Snapshot;
import org.wayout.planner.internal.Planner;
import org.wayout.protocol.internal.message.Briefing;
import org.wayout.protocol.internal.message.Message;
import org.wayout.protocol.internal.message.Signs;

/** Rules 1, 2, 3 and 6, for the commands that one gateway has published. */
final class GatewayAudit {
  private static final long HOLD_MS = 9_000;
  private static final long QUIET_MS = 25_000;

  private record Turn(long atMs, Aspect from, boolean outOfQuiet, long causes) {}

  private final SimulatedSite site;
  private final GatewayMachine gateway;
  private final Map<String, Aspect> published = new TreeMap<>();
  private final Map<String, Turn> lastTurns = new HashMap<>();
  private final Map<String, Double> celsius = new HashMap<>();
  private final Set<String> justWarmed = new TreeSet<>();
  private Snapshot snapshot;
  private Knowledge knowledge = Knowledge.NOTHING;
  private boolean changed;
  private long stirredMs;
  private long stirredBeforeMs;
  private long causes;

  GatewayAudit(SimulatedSite site, GatewayMachine gateway) {
    this.site = site;
    this.gateway = gateway;
    stirredMs = site.nowMs() - QUIET_MS;
  }

  Knowledge knowledge() {
    return knowledge;
  }

  void noteAction() {
    causes++;
    changed = true;
  }

  void learn(GatewayOutputs outputs) {
    stirredBeforeMs = stirredMs;
    for (Event event : outputs.events()) {
      if (event instanceof Event.Sampled sampled) {
        noteWarming(sampled);
      } else {
        changed = true;
        if (event instanceof Event.ZoneChanged zone) {
          stirredMs = site.nowMs();
          causes += zone.state() == ZoneState.NORMAL ? 0 : 1;
        } else if (event instanceof Event.ClosuresChanged || event instanceof Event.Noted) {
          noteAction();
        }
      }
    }
    if (changed) {
      Briefing.Situation before = snapshot == null ? null : snapshot.situation();
      snapshot = gateway.snapshot();
      knowledge = Knowledge.of(snapshot, gateway.core().planner());
      causes += before == Briefing.Situation.DRILL ? 1 : 0;
    }
  }

  private void noteWarming(Event.Sampled sampled) {
    if (sampled.reading() instanceof Reading.Celsius read) {
      Double before = celsius.put(sampled.sensor(), read.celsius());
      // The look-ahead believes a rise only at the reading after it, so that one is a cause too.
      boolean confirms = justWarmed.remove(sampled.sensor());
      if (before != null && read.celsius() > before) {
        justWarmed.add(sampled.sensor());
        causes++;
        stirredMs = site.nowMs();
      } else if (confirms) {
        causes++;
      }
    }
  }

  void sent(Message message) {
    if (message instanceof Signs command) {
      command.signs().forEach(this::noteAspect);
    }
  }

  /** A sign that left a quiet building's route for danger must not come back for a mere gain. */
  private void noteAspect(String sign, Aspect aspect) {
    Aspect before = published.put(sign, aspect);
    if (aspect.equals(before)) {
      return;
    }
    changed = true;
    if (before == null) {
      return;
    }
    long nowMs = site.nowMs();
    boolean outOfQuiet = snapshot.situation().fire() && nowMs - stirredBeforeMs >= QUIET_MS;
    Turn last = lastTurns.put(sign, new Turn(nowMs, before, outOfQuiet, causes));
    if (last != null
        && last.outOfQuiet()
        && last.from().equals(aspect)
        && before.arrow() != Arrow.NONE
        && nowMs - last.atMs() < HOLD_MS
        && causes == last.causes()) {
      throw new Violation(
          6, "sign " + sign + " turned back after " + (nowMs - last.atMs()) + " ms");
    }
  }

  void check() {
    if (!changed) {
      return;
    }
    changed = false;
    Set<String> closed = new TreeSet<>(knowledge.closed());
    if (snapshot.drill() != null) {
      closed.addAll(snapshot.drill().sensors());
    }
    Ways.Flood flood = site.ways().flood(closed, knowledge.closures());
    published.forEach((sign, aspect) -> judge(sign, aspect, flood));
    published.forEach(this::follow);
  }

  private void judge(String sign, Aspect aspect, Ways.Flood flood) {
    Ways ways = site.ways();
    Supplier<String> seen = () -> "sign " + sign + " is sent " + aspect + " with " + knowledge;
    boolean noArrow = aspect.arrow() == Arrow.NONE;
    if (!flood.barred().get(ways.cell(sign))) {
      Violation.unless(noArrow == ways.cutOff(sign, flood), 3, seen);
    }
    Violation.unless(!ways.misleads(sign, aspect, flood), 1, seen);
    if (noArrow && ways.normal(sign).arrow() != Arrow.NONE) {
      Violation.unless(
          snapshot.cutOff().stream()
              .flatMapToInt(place -> Arrays.stream(place.cells()))
              .anyMatch(cell -> cell == ways.cell(sign)),
          3,
          () -> "the place of sign " + sign + " is not listed as cut off");
    }
  }

  /** Walks from a sign, by the arrow where there is one and by the route between them. */
  private void follow(String sign, Aspect aspect) {
    if (aspect.arrow() == Arrow.NONE) {
      return;
    }
    Ways ways = site.ways();
    Planner planner = gateway.core().planner();
    Map<Integer, Integer> arrows = new HashMap<>();
    published.forEach(
        (other, shown) -> {
          if (ways.onPlainFloor(other)) {
            arrows.put(ways.cell(other), ways.step(other, shown));
          }
        });
    int cell = ways.cell(sign);
    for (int steps = 0; !planner.graph().isExit(cell); steps++) {
      cell = arrows.containsKey(cell) ? arrows.get(cell) : planner.next(cell);
      Violation.unless(
          cell >= 0 && steps < planner.graph().size(),
          2,
          () -> "whoever starts at sign " + sign + " does not get out");
    }
  }
}
