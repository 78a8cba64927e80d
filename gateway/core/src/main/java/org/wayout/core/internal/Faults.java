package org.wayout.core.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.protocol.internal.message.Status;

/** The list of what is broken, made afresh at each patrol. */
final class Faults {
  /** How long a command has to take effect, and a node to start obeying, lost messages included. */
  private static final long PATIENCE_MS = 4_000;

  private record Key(Fault.Kind kind, String subject) {}

  private final KnownHazard picture;
  private final Exercises exercises;
  private final Map<Key, Fault> found = new LinkedHashMap<>();
  private final Map<Key, Long> sinceMs = new HashMap<>();
  private final Map<Key, Fault> listed = new LinkedHashMap<>();

  Faults(KnownHazard picture, Exercises exercises) {
    this.picture = picture;
    this.exercises = exercises;
  }

  boolean any() {
    return !listed.isEmpty();
  }

  List<Fault> list() {
    return List.copyOf(listed.values());
  }

  void patrol(long nowMs, List<Event> events) {
    found.clear();
    picture.roster().peers().forEach(peer -> inspectNode(nowMs, peer));
    inspectSensors(nowMs);
    picture
        .misplacedClosures()
        .forEach((id, why) -> add(Fault.Kind.CLOSURE_WITHOUT_PLACE, id, "closes nothing: " + why));

    sinceMs.keySet().retainAll(found.keySet());
    listed.forEach(
        (key, fault) -> {
          if (!found.containsKey(key)) {
            events.add(new Event.FaultCleared(fault));
          }
        });
    listed.keySet().retainAll(found.keySet());
    found.forEach(
        (key, fault) -> {
          long lastedMs = nowMs - sinceMs.computeIfAbsent(key, first -> nowMs);
          boolean needsPatience =
              key.kind() == Fault.Kind.SIGN_DIFFERS
                  || key.kind() == Fault.Kind.NODE_ALONE
                  || key.kind() == Fault.Kind.FOREIGN_KEY;
          if ((!needsPatience || lastedMs >= PATIENCE_MS) && listed.put(key, fault) == null) {
            events.add(new Event.FaultRaised(fault));
          }
        });
  }

  private void inspectNode(long nowMs, NodeLink peer) {
    if (peer.silent(nowMs)) {
      String detail = peer.heardMs() == null ? "has not been heard" : "has gone silent";
      add(Fault.Kind.NODE_SILENT, peer.id(), detail + "; check its power and network");
      return;
    }
    Status status = peer.status(nowMs);
    if (status == null) {
      return;
    }
    if (status.obeys() == Status.Obeys.NOBODY) {
      add(
          Fault.Kind.NODE_ALONE,
          peer.id(),
          status.holdsResets() == null
              ? "obeys no gateway, and guides alone"
              : "keeps an alarm that this gateway does not know of; reset when the building is safe");
    }
    if (peer.keepsForeignMemory()) {
      add(
          Fault.Kind.FOREIGN_KEY,
          peer.id(),
          "carries latches and closures that this gateway cannot read; give both gateways the same"
              + " site key and version");
    }
    if (!status.troubles().isEmpty()) {
      add(
          Fault.Kind.NODE_TROUBLE,
          peer.id(),
          status.troubles().entrySet().stream()
              .limit(4)
              .map(part -> Words.quote(part.getKey()) + ": " + part.getValue())
              .collect(Collectors.joining("; ", "has trouble with ", "")));
    }
    picture.roster().signsOf(peer).forEach(sign -> inspectSign(sign, status));
  }

  private void inspectSign(int index, Status status) {
    Sign sign = picture.roster().sign(index);
    String failure = status.failed().get(sign.id());
    if (failure != null) {
      add(Fault.Kind.SIGN_FAILED, sign.id(), "cannot be written: " + failure);
      return;
    }
    if (sign.wiring() == null
        || status.obeys() == Status.Obeys.OTHER
        || exercises.test(sign.id()) != null) {
      return;
    }
    Aspect commanded = picture.planner().aspect(index);
    Aspect shown = status.shown().get(sign.id());
    if (shown == null || !satisfies(shown, commanded)) {
      String seen = shown == null ? "nothing" : words(shown);
      add(Fault.Kind.SIGN_DIFFERS, sign.id(), "shows " + seen + " for " + words(commanded));
    }
  }

  // Lamps often have no "back" and no stairs. A cross, or the bare arrow, says the same.
  private static boolean satisfies(Aspect shown, Aspect commanded) {
    return (shown.arrow() == commanded.arrow()
            || (commanded.arrow() == Arrow.BACK && shown.arrow() == Arrow.NONE))
        && (shown.stairs() == null || shown.stairs() == commanded.stairs());
  }

  private static String words(Aspect aspect) {
    String arrow = aspect.arrow() == Arrow.NONE ? "no arrow" : Words.of(aspect.arrow());
    return aspect.stairs() == null ? arrow : arrow + " and " + Words.of(aspect.stairs());
  }

  private void inspectSensors(long nowMs) {
    DeviceIndex roster = picture.roster();
    for (int index = 0; index < roster.building().sensors().size(); index++) {
      if (!picture.planner().watch(index).lost()) {
        continue;
      }
      Sensor sensor = roster.sensor(index);
      NodeLink peer = roster.peer(sensor.node());
      if (peer == null) {
        add(Fault.Kind.SENSOR_LOST, sensor.id(), "has no node");
      } else if (!peer.silent(nowMs)) {
        String cause = picture.faultCause(sensor.id());
        String detail = "gives no good reading" + (cause == null ? "" : ": " + cause);
        add(Fault.Kind.SENSOR_LOST, sensor.id(), detail);
      }
    }
    for (String sensor : picture.ledger().latched()) {
      if (roster.sensorIndex(sensor) < 0) {
        add(
            Fault.Kind.LATCH_WITHOUT_SENSOR,
            sensor,
            "is latched and not in the building file, so no route avoids it; put it back or reset");
      }
    }
  }

  private void add(Fault.Kind kind, String subject, String detail) {
    found.put(new Key(kind, subject), new Fault(kind, subject, detail));
  }
}
