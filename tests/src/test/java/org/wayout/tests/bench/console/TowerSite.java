package org.wayout.tests.bench.console;

import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.file.BuildingText;
import org.wayout.cli.internal.Wayout;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Reading;
import org.wayout.mqtt.internal.connection.Delivery;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.mqtt.internal.connection.MqttConnection;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.tower.Tower;
import org.wayout.protocol.internal.message.Channel;
import org.wayout.protocol.internal.message.Readings;
import org.wayout.protocol.internal.message.Sample;
import org.wayout.protocol.internal.message.Signs;
import org.wayout.protocol.internal.message.Stamp;
import org.wayout.protocol.internal.message.Topic;
import org.wayout.server.internal.access.Logins;
import org.wayout.server.internal.access.Operators;
import org.wayout.tests.rig.ChildProcess;

/** A tower's gateway in a process of its own, with all its nodes reporting every second. */
final class TowerSite implements AutoCloseable {
  static final String USER = "bench";
  static final String PASSWORD = "only for this benchmark";
  private static final double COOL_C = 21;
  private static final double HOT_C = 120;

  /** A corridor sensor, and the sign next to it that normally points toward it. */
  record Trial(Sensor sensor, Sign sign, Arrow towardFire) {}

  final Building building;
  final String address;
  private final Path data;
  private final ChildProcess gateway;
  private final MqttConnection broker;
  private final List<List<Sensor>> byNode;
  private final Set<String> hot = ConcurrentHashMap.newKeySet();
  private final Map<String, Aspect> commanded = new ConcurrentHashMap<>();
  private final ScheduledExecutorService reporter = Executors.newSingleThreadScheduledExecutor();
  private volatile @Nullable Trial running;
  private volatile CompletableFuture<Long> turnedNs = new CompletableFuture<>();
  private long seq;
  private int nextNode;

  TowerSite(Path folder, int floors) throws IOException {
    building = Tower.of(floors);
    data = Files.createDirectories(folder).resolve("data");
    Path file = Files.writeString(folder.resolve("tower.yaml"), BuildingText.write(building));
    new Operators(data).add(USER, PASSWORD);
    gateway =
        new ChildProcess(
            ChildProcess.java(
                List.of("-XX:+UseSerialGC", "-Xmx512m"),
                System.getProperty("java.class.path"),
                Wayout.class,
                List.of(
                    "serve",
                    "" + file,
                    "--data",
                    "" + data,
                    "--http-port",
                    "0",
                    "--mqtt-port",
                    "0")));
    address = gateway.awaitOutput("http://127[0-9.:]+").group();
    broker =
        MqttConnection.open(
            Endpoint.of(gateway.awaitOutput("Broker: (tcp://[0-9.:]+)").group(1)),
            "bench",
            List.of("wayout/tower/node/+/signs"),
            (topic, payload, retained) -> hear(payload));
    byNode =
        List.copyOf(
            building.sensors().stream().collect(Collectors.groupingBy(Sensor::node)).values());
    var unused =
        reporter.scheduleAtFixedRate(
            () -> send(byNode.get(nextNode++ % byNode.size())),
            0,
            1_000_000 / byNode.size(),
            TimeUnit.MICROSECONDS);
    awaitCalm();
  }

  /** Two to a floor, at opposite corners, so that both other stairs stay open. */
  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    for (int floor = 1; floor < building.floors().size(); floor++) {
      trials.add(trial(new Place(floor, 10, 18), new Place(floor, 18, 18), Arrow.LEFT));
      trials.add(trial(new Place(floor, 89, 81), new Place(floor, 81, 81), Arrow.RIGHT));
    }
    return trials;
  }

  /** Whether the trial's sign still points where the fire will be, so that it has to turn. */
  boolean isDue(Trial trial) {
    return commanded.get(trial.sign().id()).arrow() == trial.towardFire();
  }

  /** Sets a zone on fire for good, and returns the nanoseconds until its sign's command came. */
  long burn(Trial trial) {
    turnedNs = new CompletableFuture<>();
    running = trial;
    hot.add(trial.sensor().id());
    long startNs = System.nanoTime();
    send(List.of(trial.sensor()));
    return turnedNs.orTimeout(30, TimeUnit.SECONDS).join() - startNs;
  }

  /** Puts the fires out, and resets until the signs are back to normal. */
  void awaitCalm() {
    hot.clear();
    var reset =
        HttpRequest.newBuilder(URI.create(address + "/api/v1/reset"))
            .header("Authorization", "Bearer " + Logins.localToken(data))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString("{}"))
            .build();
    var client = HttpClient.newHttpClient();
    soon()
        .pollDelay(Duration.ofSeconds(2))
        .pollInterval(Duration.ofSeconds(1))
        .until(
            () ->
                client.send(reset, HttpResponse.BodyHandlers.discarding()).statusCode() == 200
                    && commanded.size() == building.signs().size()
                    && commanded.values().stream().noneMatch(Aspect::diverted));
  }

  @Override
  public void close() {
    reporter.shutdownNow();
    broker.close();
    gateway.close();
  }

  private Trial trial(Place sensor, Place sign, Arrow towardFire) {
    return new Trial(
        building.sensors().stream().filter(s -> s.at().equals(sensor)).findAny().orElseThrow(),
        building.signs().stream().filter(s -> s.at().equals(sign)).findAny().orElseThrow(),
        towardFire);
  }

  private synchronized void send(List<Sensor> sensors) {
    List<Sample> samples =
        sensors.stream()
            .map(
                s -> new Sample(s.id(), new Reading.Celsius(hot.contains(s.id()) ? HOT_C : COOL_C)))
            .toList();
    broker.publish(
        new Topic(building.id(), sensors.get(0).node(), Channel.READINGS).name(),
        new Readings(new Stamp("bench", ++seq), samples).payload(),
        Delivery.AT_MOST_ONCE);
  }

  private void hear(byte[] payload) {
    long nowNs = System.nanoTime();
    Map<String, Aspect> signs = ((Signs) Channel.SIGNS.parse(payload)).signs();
    commanded.putAll(signs);
    Trial trial = running;
    if (trial != null && signs.containsKey(trial.sign().id()) && !isDue(trial)) {
      turnedNs.complete(nowNs);
    }
  }
}
