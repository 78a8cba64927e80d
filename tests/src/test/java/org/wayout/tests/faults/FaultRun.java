package org.wayout.tests.faults;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wayout.common.internal.InputException;
import org.wayout.core.internal.Closure;
import org.wayout.core.internal.GatewayCore;
import org.wayout.planner.internal.RandomBuildings;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;

/** One seeded run: a random building burns while everything fails, and then the failures end. */
final class FaultRun {
  private static final int TROUBLE_SECONDS = 70;

  private final Random random;
  private final SimulatedSite site;
  private final List<String> nodes;
  private final List<Sensor> sensors;
  private final Set<String> destroyed = new HashSet<>();
  private final Set<String> burning = new LinkedHashSet<>();
  private final Map<Integer, List<Runnable>> agenda = new HashMap<>();
  private int second;

  private FaultRun(long seed, Sabotage sabotage) {
    random = new Random(new SplittableRandom(seed).nextLong());
    Building building;
    do {
      building = RandomBuildings.of(random.nextLong());
    } while (building.floors().size() > 2 || building.nodeIds().size() < 2);
    site = new SimulatedSite(building, 1 + random.nextInt(2), random.nextLong(), sabotage);
    nodes = building.nodeIds();
    sensors = building.sensors();
  }

  /** Throws a {@link Violation} that names the seed, if a rule is broken. */
  static void run(long seed, Sabotage sabotage) {
    FaultRun ordeal = new FaultRun(seed, sabotage);
    try {
      ordeal.suffer();
      ordeal.recover();
    } catch (Violation violation) {
      throw violation.at(seed, ordeal.site.nowMs());
    }
  }

  private void suffer() {
    site.gateways().forEach(gateway -> gateway.idleSlicesPerTick(pick(List.of(2, 20, 200))));
    at(4, this::readWild);
    int fireSecond = random.nextInt(45);
    at(fireSecond, this::ignite);
    for (int more = random.nextInt(4); more > 0; more--) {
      at(fireSecond + random.nextInt(25), this::ignite);
    }
    if (random.nextBoolean()) {
      at(fireSecond, this::besiege);
    }
    List<Runnable> mishaps =
        List.of(
            this::changeWeather,
            this::partition,
            this::partition,
            this::crashGateway,
            this::crashGateway,
            this::crashNode,
            this::loseBroker,
            this::stall,
            this::readWild,
            this::replay,
            this::operate,
            this::operate);
    for (int count = 4 + random.nextInt(20); count > 0; count--) {
      at(random.nextInt(TROUBLE_SECONDS), pick(mishaps));
    }
    for (; second < TROUBLE_SECONDS; second++) {
      agenda.getOrDefault(second, List.of()).forEach(Runnable::run);
      site.run(1);
    }
  }

  private void at(int when, Runnable what) {
    agenda.computeIfAbsent(when, first -> new ArrayList<>()).add(what);
  }

  private void later(int mostSeconds, Runnable what) {
    at(second + 1 + random.nextInt(mostSeconds), what);
  }

  /** A probe heats up until it dies, levels off or is put out. Its node may burn with it. */
  private void ignite() {
    Sensor sensor = pick(sensors);
    burn(
        sensor,
        pick(List.of(1.0, 4.0, 15.0, 60.0)),
        pick(List.of(45.0, 80.0, 110.0, 400.0, 400.0)));
    // The first node always survives, for without any the gateways could not agree.
    if (random.nextInt(3) == 0 && !sensor.node().equals(nodes.get(0))) {
      later(
          15,
          () -> {
            destroyed.add(sensor.node());
            site.node(sensor.node()).kill();
          });
    }
  }

  /** Fire closes a zone, then takes a node's cable, and then reaches that node's own sensors. */
  private void besiege() {
    String node = pick(nodes);
    site.gateways().forEach(gateway -> gateway.idleSlicesPerTick(pick(List.of(0, 200))));
    burn(pick(sensors), 100, 120);
    at(
        second + 3,
        () -> IntStream.range(0, site.gateways().size()).forEach(i -> site.network().cut(node, i)));
    for (Sensor own : sensors) {
      if (own.node().equals(node) && random.nextInt(3) > 0) {
        at(
            second + 4 + random.nextInt(15),
            () -> burn(own, 100, pick(List.of(80.0, 120.0, 120.0))));
      }
    }
  }

  private void burn(Sensor sensor, double perSecond, double peakC) {
    if (burning.add(sensor.id())) {
      int start = second;
      var fire =
          new ProbeFire(
              perSecond, peakC, pick(List.of(20, 1000, 1000)), pick(List.of(2, 6, 1000, 1000)));
      site.follows(sensor.id(), () -> Optional.of(fire.reading(second - start)));
    }
  }

  private void readWild() {
    String sensor = pick(sensors).id();
    if (!burning.contains(sensor)) {
      site.reads(sensor, pick(List.of(30.0, 70.0, 85.0)));
      later(
          1,
          () -> {
            if (!burning.contains(sensor)) {
              site.reads(sensor, 20);
            }
          });
    }
  }

  private void changeWeather() {
    site.network()
        .weather(
            new Network.Weather(
                pick(List.of(0.0, 0.1, 0.5)),
                pick(List.of(0.0, 0.3)),
                pick(List.of(5, 500, 3_000, 12_000))));
  }

  private void partition() {
    String node = pick(nodes);
    for (int gateway = 0; gateway < site.gateways().size(); gateway++) {
      for (boolean toGateway : List.of(true, false)) {
        if (random.nextInt(3) > 0) {
          site.network().cut(new Network.Path(node, gateway, toGateway));
        }
      }
    }
    later(40, () -> site.network().mend(node));
  }

  private void loseBroker() {
    int gateway = random.nextInt(site.gateways().size());
    nodes.forEach(node -> site.network().cut(node, gateway));
    later(
        20,
        () -> {
          nodes.forEach(site.network()::mend);
          site.gateway(gateway).reconnect();
        });
  }

  private void crashGateway() {
    GatewayMachine gateway = pick(site.gateways());
    gateway.kill();
    if (random.nextInt(5) == 0) {
      gateway.loseDisk();
    }
    later(pick(List.of(3, 40)), gateway::start);
  }

  private void crashNode() {
    String node = pick(nodes);
    site.node(node).kill();
    later(15, () -> revive(node));
  }

  private void revive(String node) {
    if (!destroyed.contains(node)) {
      site.node(node).start();
    }
  }

  private void stall() {
    pick(site.machines()).stall(500 + random.nextInt(15_000));
  }

  private void replay() {
    for (int i = 0; i < 10; i++) {
      pick(site.machines()).replay(random);
      site.deliver(pick(site.sent()).asRetained());
    }
  }

  private void operate() {
    GatewayMachine gateway = pick(site.gateways());
    String place = site.building().describe(pick(site.building().signs()).at());
    String sign = pick(site.building().signs()).id();
    List<String> pretended = List.of(pick(sensors).id());
    long clockMs = gateway.clockMs();
    List<Runnable> actions =
        List.of(
            gateway::reset,
            () -> gateway.reset(pick(sensors).id()),
            () -> gateway.reload(site.building()),
            () -> gateway.act(core -> core.close(new Closure("works", place, place, ""))),
            () -> gateway.act(core -> core.reopen("works")),
            () -> gateway.act(core -> core.startDrill(clockMs, pretended, 20_000)),
            () ->
                gateway.act(
                    core -> core.testSigns(clockMs, List.of(sign), GatewayCore.WALK, 2000)));
    try {
      if (gateway.awake()) {
        pick(actions).run();
      }
    } catch (InputException refused) {
      // As for a drill during a fire. The run goes on as if nobody had asked.
      gateway.act(core -> {});
    }
  }

  /** With the network mended and all that is left running, everyone must come to agree. */
  private void recover() {
    site.network().weather(Network.Weather.FAIR);
    nodes.forEach(site.network()::mend);
    nodes.forEach(this::revive);
    site.gateways().forEach(Machine::start);
    site.machines().forEach(machine -> machine.stall(0));
    site.gateways().forEach(gateway -> gateway.idleSlicesPerTick(200));
    site.run(28);
    new Agreement(site, destroyed).require();
    if (random.nextBoolean()) {
      sensors.forEach(sensor -> site.reads(sensor.id(), 20));
      site.run(2);
      pick(site.gateways()).reset();
      site.run(6);
      new Agreement(site, destroyed).require();
      Violation.unless(
          site.gateway(0).knowledge().latches().isEmpty(), 5, () -> "a reset did not clear all");
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
