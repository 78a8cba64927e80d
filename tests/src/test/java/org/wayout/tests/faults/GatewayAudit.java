package org.wayout.tests.faults;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.core.internal.Event;
import org.wayout.core.internal.GatewayOutputs;
import org.wayout.core.internal.Snapshot;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.hazard.Burden;
import org.wayout.protocol.internal.message.Message;
import org.wayout.protocol.internal.message.Signs;

/** Rules 1, 2, 3 and 11, for the commands that one gateway has published. */
final class GatewayAudit {
  private final SimulatedSite site;
  private final GatewayMachine gateway;
  private final SteadinessAudit steadiness;
  private final Map<String, Aspect> published = new TreeMap<>();
  private Snapshot snapshot;
  private Knowledge knowledge = Knowledge.NOTHING;
  private boolean changed;

  GatewayAudit(SimulatedSite site, GatewayMachine gateway) {
    this.site = site;
    this.gateway = gateway;
    steadiness = new SteadinessAudit(site);
  }

  Knowledge knowledge() {
    return knowledge;
  }

  void noteAction() {
    steadiness.noteAction();
    changed = true;
  }

  void learn(GatewayOutputs outputs) {
    for (Event event : outputs.events()) {
      boolean drillEnded =
          event instanceof Event.SituationChanged && snapshot != null && snapshot.drill() != null;
      if (drillEnded || event instanceof Event.ClosuresChanged) {
        noteAction();
      }
      changed |=
          !(event instanceof Event.Sampled
              || event instanceof Event.FaultRaised
              || event instanceof Event.FaultCleared);
    }
    if (changed) {
      snapshot = gateway.snapshot();
      knowledge = Knowledge.of(snapshot, gateway.core().planner());
    }
    steadiness.learn(gateway.core().planner());
  }

  void sent(Message message) {
    if (message instanceof Signs command) {
      command
          .signs()
          .forEach(
              (sign, aspect) -> {
                changed |= !aspect.equals(published.put(sign, aspect));
                steadiness.sent(sign, aspect);
              });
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
    if (!flood.barred().isEmpty()) {
      published.forEach((sign, aspect) -> judge(sign, aspect, flood));
    }
    BitSet open = site.ways().openTo(closed);
    Planner planner = gateway.core().planner();
    for (int cell = 0; cell < planner.graph().size(); cell++) {
      if (planner.burdenAt(cell) >= Burden.CLOSED) {
        int at = cell;
        site.judge()
            .require(
                Check.CLOSED_FLOOR_IS_OPEN_TO_THE_FIRE,
                open.get(cell),
                () -> planner.graph().place(at) + " is closed with " + closed);
      }
    }
    published.forEach(this::follow);
  }

  private void judge(String sign, Aspect aspect, Ways.Flood flood) {
    Ways ways = site.ways();
    Supplier<String> seen = () -> "sign " + sign + " is sent " + aspect + " with " + knowledge;
    boolean noArrow = aspect.arrow() == Arrow.NONE;
    if (!flood.barred().get(ways.cell(sign))) {
      site.judge()
          .require(Check.NO_ARROW_ONLY_IF_CUT_OFF, noArrow == ways.cutOff(sign, flood), seen);
    }
    site.judge()
        .require(Check.ARROW_AVOIDS_CLOSED_ZONES, !ways.misleads(sign, aspect, flood), seen);
    ways.checkDrawsNobodyIn(sign, aspect, flood, site.judge(), seen);
    if (noArrow && ways.cutOff(sign, flood)) {
      site.judge()
          .require(
              Check.CUT_OFF_PLACE_IS_LISTED,
              snapshot.cutOff().stream()
                  .flatMapToInt(place -> Arrays.stream(place.cells()))
                  .anyMatch(cell -> cell == ways.cell(sign)),
              () -> "the place of sign " + sign + " is not listed as cut off");
    }
  }

  /** In danger, "back" speaks to the readers outside it, and not to whoever is under the sign. */
  private boolean warnsOff(String sign, Aspect aspect) {
    return aspect.arrow() == Arrow.BACK
        && gateway.core().planner().burdenAt(site.ways().cell(sign)) >= Burden.ALARM;
  }

  /** Walks from a sign, by the arrow where there is one and by the route between them. */
  private void follow(String sign, Aspect aspect) {
    Ways ways = site.ways();
    if (aspect.arrow() == Arrow.NONE) {
      return;
    }
    Planner planner = gateway.core().planner();
    Map<Integer, Integer> arrows = new HashMap<>();
    published.forEach(
        (other, shown) -> {
          if (ways.step(other, shown) >= 0 && !warnsOff(other, shown)) {
            arrows.put(ways.cell(other), ways.step(other, shown));
          }
        });
    if (ways.onPlainFloor(sign) && ways.step(sign, aspect) < 0 && !warnsOff(sign, aspect)) {
      site.judge()
          .require(
              Check.ARROWS_LEAD_OUT,
              ways.soonGoes(sign, aspect, planner::next),
              () -> "sign " + sign + " points at a wall that its route never passes");
    }
    int cell = ways.cell(sign);
    for (int steps = 0;
        cell >= 0 && !planner.graph().isExit(cell) && steps < planner.graph().size();
        steps++) {
      cell = arrows.containsKey(cell) ? arrows.get(cell) : planner.next(cell);
    }
    site.judge()
        .require(
            Check.ARROWS_LEAD_OUT,
            cell >= 0 && planner.graph().isExit(cell),
            () -> "whoever starts at sign " + sign + " does not get out");
  }
}
