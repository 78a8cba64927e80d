package org.wayout.tests.faults;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayout.common.internal.Aspect;
import org.wayout.nodecore.internal.NodeCore;
import org.wayout.nodecore.internal.NodeInput;
import org.wayout.nodecore.internal.NodeOutputs;

/** A node's core, with its probes, signs, disk and audit. */
final class NodeMachine extends Machine {
  private final String id;
  private final NodeAudit audit;
  private final Map<String, String> brokenSigns = new HashMap<>();
  private final Map<String, Aspect> stuckSigns = new HashMap<>();
  private final Map<String, NodeInput.Written> written = new HashMap<>();
  private NodeCore core;
  private NodeOutputs outputs;
  private long sampleDueMs;

  NodeMachine(SimulatedSite site, String id) {
    super(site, "node " + id);
    this.id = id;
    audit = new NodeAudit(site, id, zones);
  }

  NodeOutputs outputs() {
    return outputs;
  }

  void breakSign(String sign, String cause) {
    brokenSigns.put(sign, cause);
  }

  void stickSign(String sign, Aspect aspect) {
    stuckSigns.put(sign, aspect);
  }

  void repairSigns() {
    brokenSigns.clear();
    stuckSigns.clear();
  }

  @Override
  protected void boot() {
    core =
        new NodeCore(site.building().id(), id, site.gateways().size(), "n" + life, disk, clockMs());
    written.clear();
    audit.restarted();
    step(List.of());
  }

  @Override
  protected void tick() {
    List<NodeInput> inputs = new ArrayList<>();
    outputs
        .displays()
        .forEach(
            (sign, display) -> {
              Aspect shown = stuckSigns.getOrDefault(sign, display.aspect());
              var write = new NodeInput.Written(sign, shown, brokenSigns.get(sign));
              if (!write.equals(written.put(sign, write))) {
                inputs.add(write);
              }
            });
    if (site.nowMs() >= sampleDueMs) {
      sampleDueMs = site.nowMs() + 1000;
      for (String sensor : outputs.wiring().sensors().keySet()) {
        site.sample(sensor)
            .ifPresent(reading -> inputs.add(new NodeInput.Sampled(sensor, reading)));
      }
    }
    step(inputs);
  }

  @Override
  protected void hear(SentMessage letter, boolean old) {
    audit.heard(letter, old);
    SentMessage seen = site.sabotage().received(letter, site);
    step(
        List.of(
            new NodeInput.Received(seen.gateway(), seen.topic(), seen.payload(), seen.retained())));
  }

  void step(List<NodeInput> inputs) {
    noteTime(true);
    for (NodeInput input : inputs) {
      if (input instanceof NodeInput.Sampled sample) {
        audit.sampled(sample);
      }
    }
    outputs = core.step(clockMs(), inputs);
    store(outputs.store());
    for (NodeOutputs.Publish publish : outputs.publishes()) {
      audit.sent(
          post(publish.gateway(), id, publish.topic(), publish.payload(), Knowledge.NOTHING));
    }
    audit.check(outputs);
  }
}
