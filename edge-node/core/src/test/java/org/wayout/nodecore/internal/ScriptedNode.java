package org.wayout.nodecore.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.BACK;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.common.internal.ZoneState.ALARM;
import static org.wayout.common.internal.ZoneState.CLOSED;
import static org.wayout.common.internal.ZoneState.RISING;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.Danger;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.protocol.internal.message.Briefing;
import org.wayout.protocol.internal.message.Briefing.Flag;
import org.wayout.protocol.internal.message.Briefing.Situation;
import org.wayout.protocol.internal.message.Channel;
import org.wayout.protocol.internal.message.Config;
import org.wayout.protocol.internal.message.Fallbacks;
import org.wayout.protocol.internal.message.Message;
import org.wayout.protocol.internal.message.Readings;
import org.wayout.protocol.internal.message.Setup;
import org.wayout.protocol.internal.message.Signs;
import org.wayout.protocol.internal.message.Stamp;
import org.wayout.protocol.internal.message.Status;
import org.wayout.protocol.internal.message.Topic;
import org.wayout.protocol.internal.message.Wiring;

/**
 * A node with one sign, and two gateways whose every word the test writes. The way left passes
 * sensor "w", the way right passes "e", and the way back passes none.
 */
final class ScriptedNode {
  /** A command, to be changed before it is sent. */
  static final class Order {
    int gateway;
    String boot = "a";
    Situation situation = Situation.CALM;
    Set<Flag> flags = Set.of();
    String hazard = "known";
    long resets;
    @Nullable String memory;
    Map<String, Integer> dangers = Map.of();
    Map<String, SensorRecord> records = Map.of();
    Map<String, Aspect> signs = Map.of("s", aspect(LEFT));
    Map<String, Aspect> tests = Map.of();
    List<String> identify = List.of();
  }

  static final List<Fallbacks.Case> CASES =
      List.of(
          way(Map.of(), LEFT, "w"),
          way(Map.of("w", RISING), LEFT, "w"),
          way(Map.of("w", ALARM), RIGHT, "e"),
          way(Map.of("w", CLOSED), RIGHT, "e"),
          way(Map.of("w", ALARM, "e", ALARM), LEFT, "w"),
          way(Map.of("w", CLOSED, "e", CLOSED), BACK));

  final Map<String, Reading> air = new HashMap<>();
  final Map<Channel, Message> sent = new EnumMap<>(Channel.class);
  NodeOutputs outputs;
  String fallbacksFor = "known";
  private NodeCore core;
  private byte @Nullable [] stored;
  private long nowMs = 777_000;
  private long seq;

  ScriptedNode() {
    reads("w", 20).reads("e", 20).air.put("panel", new Reading.Contact(false));
    restart().configure(CASES, "w", "e", "panel").after(1);
  }

  static Aspect aspect(Arrow arrow) {
    return new Aspect(arrow, null, arrow != LEFT);
  }

  static Fallbacks.Case way(Map<String, ZoneState> assumed, Arrow arrow, String... passes) {
    // The panel is listed so that a node which took it for a zone would run out of cases.
    List<String> zones = Stream.concat(Stream.of(passes), Stream.of("panel")).toList();
    return new Fallbacks.Case(assumed, Map.of("s", new Fallbacks.Way(aspect(arrow), zones)));
  }

  ScriptedNode restart() {
    core = new NodeCore("b", "n", 2, "boot" + ++seq, stored, nowMs);
    return step(List.of());
  }

  ScriptedNode configure(List<Fallbacks.Case> cases, String... sensors) {
    Map<String, Thresholds> thresholds = new LinkedHashMap<>();
    Stream.of(sensors).forEach(sensor -> thresholds.put(sensor, Thresholds.DEFAULT));
    var panel = new SensorWiring.Contact(5, false, SensorWiring.Contact.Source.PANEL);
    var setup =
        new Setup(
            new Wiring(Map.of("panel", panel), Map.of(), null),
            thresholds,
            Map.of("s", aspect(LEFT)),
            new Fallbacks(fallbacksFor, cases));
    return receive(0, new Config(new Stamp("a", ++seq), setup));
  }

  ScriptedNode told(Consumer<Order> write) {
    var order = new Order();
    write.accept(order);
    Map<String, ZoneState> zones = new HashMap<>();
    order.dangers.forEach((sensor, danger) -> zones.put(sensor, Danger.state(danger)));
    var briefing =
        new Briefing(
            order.situation,
            order.flags,
            order.hazard,
            order.resets,
            order.memory,
            zones,
            order.dangers,
            order.records,
            order.tests,
            order.identify);
    return receive(
        order.gateway,
        new Signs(
            new Stamp(order.boot, ++seq),
            Signs.LEASE_MS,
            order.situation == Situation.ALARM,
            order.signs,
            briefing));
  }

  ScriptedNode receive(int gateway, Message message) {
    String topic = new Topic("b", "n", message.channel()).name();
    return step(List.of(new NodeInput.Received(gateway, topic, message.payload(), false)));
  }

  /** From now on; NaN for a dead probe. */
  ScriptedNode reads(String sensor, double celsius) {
    air.put(sensor, new Reading.Celsius(celsius));
    return this;
  }

  ScriptedNode after(int seconds) {
    for (int i = 0; i < seconds; i++) {
      nowMs += 1000;
      step(
          air.entrySet().stream()
              .<NodeInput>map(sample -> new NodeInput.Sampled(sample.getKey(), sample.getValue()))
              .toList());
    }
    return this;
  }

  /** The process stands still. */
  ScriptedNode paused(int seconds) {
    nowMs += seconds * 1000L;
    return step(List.of());
  }

  private ScriptedNode step(List<NodeInput> inputs) {
    outputs = core.step(nowMs, inputs);
    stored = outputs.store() == null ? stored : outputs.store();
    for (NodeOutputs.Publish publish : outputs.publishes()) {
      Channel channel = Topic.parse(publish.topic()).orElseThrow().channel();
      if (publish.gateway() == 0) {
        sent.put(channel, channel.parse(publish.payload()));
      }
    }
    return this;
  }

  SignOrder sign() {
    return outputs.displays().get("s");
  }

  Readings readings() {
    return (Readings) sent.get(Channel.READINGS);
  }

  Status status() {
    return (Status) sent.get(Channel.STATUS);
  }

  ScriptedNode shows(Arrow arrow) {
    assertThat(sign().aspect().arrow()).isEqualTo(arrow);
    return this;
  }
}
