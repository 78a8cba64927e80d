package org.wayout.nodecore.internal;

import java.util.Map;
import java.util.TreeMap;
import org.wayout.common.internal.Aspect;
import org.wayout.protocol.internal.message.Wiring;

/** What the node's hardware has reported about itself. */
final class HardwareHealth {
  private static final int MOST_UNASSIGNED = 64;

  private final Map<String, Aspect> shown = new TreeMap<>();
  private final Map<String, String> failed = new TreeMap<>();
  private final Map<String, String> troubles = new TreeMap<>();
  private final Map<String, Double> unassigned = new TreeMap<>();

  void take(NodeInput.Written write) {
    shown.compute(write.sign(), (sign, before) -> write.failure() == null ? write.shown() : null);
    failed.compute(write.sign(), (sign, before) -> write.failure());
  }

  void take(NodeInput.Trouble trouble) {
    troubles.compute(trouble.part(), (part, before) -> trouble.cause());
  }

  void take(NodeInput.Unassigned probes) {
    unassigned.clear();
    probes.celsius().entrySet().stream()
        .filter(probe -> Double.isFinite(probe.getValue()))
        .limit(MOST_UNASSIGNED)
        .forEach(probe -> unassigned.put(probe.getKey().toString(), probe.getValue()));
  }

  void rewire(Wiring wiring) {
    shown.keySet().retainAll(wiring.signs().keySet());
    failed.keySet().retainAll(wiring.signs().keySet());
  }

  Map<String, Aspect> shown() {
    return new TreeMap<>(shown);
  }

  Map<String, String> failed() {
    return new TreeMap<>(failed);
  }

  Map<String, String> troubles() {
    return new TreeMap<>(troubles);
  }

  Map<String, Double> unassigned() {
    return new TreeMap<>(unassigned);
  }

  boolean good() {
    return failed.isEmpty() && troubles.isEmpty();
  }
}
