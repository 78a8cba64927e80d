package org.wayout.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.ZoneState;
import org.wayout.core.internal.Fault;
import org.wayout.core.internal.Snapshot;
import org.wayout.nodecore.internal.SignOrder;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;

/** A building with its nodes and gateways, all started, every probe at 20 °C. */
final class SimulatedSite {
  private static final long TICK_MS = 250;

  private final Building building;
  private final Sabotage sabotage;
  private final Random random;
  private final Network network;
  private final Ways ways;
  private final List<GatewayMachine> gateways = new ArrayList<>();
  private final Map<String, NodeMachine> nodes = new LinkedHashMap<>();
  private final Map<String, Supplier<Optional<Reading>>> probes = new HashMap<>();
  private final Map<String, Evidence> evidence = new HashMap<>();
  private final Map<String, Sensor> sensors = new HashMap<>();
  private final Judge judge = new Judge();
  private final List<SentMessage> sent = new ArrayList<>();
  private boolean anyReset;
  private boolean mayBeInAlarm;
  private long nowMs;

  SimulatedSite(Building building, int gatewayCount, long seed, Sabotage sabotage) {
    this.building = building;
    this.sabotage = sabotage;
    random = new Random(seed);
    network = new Network(seed);
    ways = new Ways(building);
    building.sensors().forEach(sensor -> sensors.put(sensor.id(), sensor));
    IntStream.range(0, gatewayCount).forEach(i -> gateways.add(new GatewayMachine(this, i)));
    building.nodeIds().forEach(id -> nodes.put(id, new NodeMachine(this, id)));
    machines().forEach(Machine::start);
  }

  /** After three seconds, by when every node has its setup. */
  static SimulatedSite of(Building building, int gateways) {
    return new SimulatedSite(building, gateways, 0, Sabotage.NONE).run(3);
  }

  SimulatedSite run(double seconds) {
    List<Machine> machines = machines();
    for (long endMs = nowMs + Math.round(seconds * 1000); nowMs < endMs; ) {
      long tickMs = nowMs + TICK_MS;
      while (network.nextDueMs() <= tickMs) {
        nowMs = network.nextDueMs();
        deliver(network.take());
      }
      nowMs = tickMs;
      machines.forEach(Machine::run);
    }
    return this;
  }

  void deliver(SentMessage letter) {
    Machine to = letter.toGateway() ? gateway(letter.gateway()) : node(letter.node());
    if (to.running()) {
      to.deliver(letter);
    }
  }

  void post(SentMessage letter) {
    sent.add(letter);
    network.post(nowMs, letter);
  }

  /** Every letter so far. */
  List<SentMessage> sent() {
    return sent;
  }

  SimulatedSite reads(String sensor, double celsius) {
    return gives(sensor, reading(sensor, celsius));
  }

  SimulatedSite burns(String sensor) {
    return gives(sensor, new Reading.Fault("missing"));
  }

  SimulatedSite gives(String sensor, Reading reading) {
    return follows(sensor, () -> Optional.of(reading));
  }

  /** The probe is asked once a second, and may have nothing new. */
  SimulatedSite follows(String sensor, Supplier<Optional<Reading>> probe) {
    probes.put(sensor, probe);
    return this;
  }

  Optional<Reading> sample(String sensor) {
    Supplier<Optional<Reading>> probe = probes.get(sensor);
    return probe == null ? Optional.of(reading(sensor, 20)) : probe.get();
  }

  /** What a sensor gives in air of this temperature. Smoke, CO and detectors alarm at 40 °C. */
  Reading reading(String sensor, double celsius) {
    return switch (sensor(sensor).measures()) {
      case TEMPERATURE -> new Reading.Celsius(celsius);
      case SMOKE -> Measure.SMOKE.reading(Math.min(100, (celsius - 20) * 0.4));
      case CO -> Measure.CO.reading(10 * (celsius - 20));
      case DETECTOR -> new Reading.Contact(celsius >= 40);
    };
  }

  /** One that a reload has brought is taken for a plain probe. */
  Sensor sensor(String id) {
    return sensors.computeIfAbsent(
        id,
        added ->
            new Sensor(id, building.sensors().get(0).at(), 1, Thresholds.DEFAULT, null, null, 0));
  }

  SignOrder display(String sign) {
    return nodes.values().stream()
        .map(node -> node.outputs().displays().get(sign))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new AssertionError("sign " + sign + " is dark"));
  }

  SimulatedSite shows(String sign, Arrow arrow) {
    assertThat(display(sign).aspect().arrow()).as("sign %s at %d ms", sign, nowMs).isEqualTo(arrow);
    return this;
  }

  SimulatedSite hasZone(String sensor, ZoneState state) {
    assertThat(gateway(0).snapshot().zones())
        .filteredOn(zone -> zone.sensor().equals(sensor))
        .extracting(Snapshot.Zone::state)
        .containsExactly(state);
    return this;
  }

  SimulatedSite lists(Fault.Kind kind, String subject) {
    assertThat(gateway(0).snapshot().faults())
        .anyMatch(fault -> fault.kind() == kind && fault.subject().equals(subject));
    return this;
  }

  /** Runs on, and looks at the sign after every tick. */
  SimulatedSite keepsShowing(String sign, Arrow arrow, int seconds) {
    for (long ms = 0; ms < seconds * 1000L; ms += TICK_MS) {
      run(TICK_MS / 1000.0).shows(sign, arrow);
    }
    return this;
  }

  void noteReset(List<String> cleared) {
    anyReset = true;
    cleared.forEach(sensor -> evidence(sensor).resets++);
  }

  Evidence evidence(String sensor) {
    return evidence.computeIfAbsent(sensor, first -> new Evidence());
  }

  /** Some machine has had reason to latch this sensor. */
  void mayLatch(Evidence sensor, ZoneState state) {
    sensor.latch = sensor.latch.worse(state);
    mayBeInAlarm = true;
  }

  boolean mayBeInAlarm() {
    return mayBeInAlarm;
  }

  boolean anyStirredBut(Evidence sensor) {
    return evidence.values().stream().anyMatch(other -> other != sensor && other.stirred());
  }

  Judge judge() {
    return judge;
  }

  boolean anyReset() {
    return anyReset;
  }

  boolean anyDiskLost() {
    return gateways.stream().anyMatch(GatewayMachine::lostDisk);
  }

  boolean keysAgree() {
    return gateways.stream().allMatch(gateway -> gateway.key().equals(GatewayMachine.SITE_KEY));
  }

  List<Machine> machines() {
    return Stream.<Machine>concat(gateways.stream(), nodes.values().stream()).toList();
  }

  GatewayMachine gateway(int index) {
    return gateways.get(index);
  }

  List<GatewayMachine> gateways() {
    return gateways;
  }

  NodeMachine node(String id) {
    return nodes.get(id);
  }

  Building building() {
    return building;
  }

  Sabotage sabotage() {
    return sabotage;
  }

  Network network() {
    return network;
  }

  Ways ways() {
    return ways;
  }

  Random random() {
    return random;
  }

  long nowMs() {
    return nowMs;
  }
}
