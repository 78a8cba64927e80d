package org.wayout.tests.bench.live;

import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Reading;
import org.wayout.mqtt.internal.connection.Delivery;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.mqtt.internal.connection.MqttConnection;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.protocol.internal.message.Channel;
import org.wayout.protocol.internal.message.Readings;
import org.wayout.protocol.internal.message.Sample;
import org.wayout.protocol.internal.message.Signs;
import org.wayout.protocol.internal.message.Stamp;
import org.wayout.protocol.internal.message.Topic;
import org.wayout.tests.rig.ChildProcess;
import org.wayout.tests.rig.TestSite.Broker;

/**
 * From a reading to its sign command in the example office, through Mosquitto, in turns with a bare
 * echo of the same message. With one zone on fire, the readings close and open the last way out
 * from a sign, which is the one change that steady arrows never hold back.
 */
public final class RoundTripBenchmark {
  private static final int WARM_UP = 1000;
  private static final int MEASURED = 2000;
  private static final int PAUSE_MS = 4;
  private static final double HOT_C = 110;

  private record Arrival(String topic, byte[] payload, long atNs) {}

  private record Trap(Sensor burning, Sensor sensor, Sign sign) {}

  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private final Building office;
  private final Trap trap;

  private RoundTripBenchmark() throws IOException {
    try (InputStream example = Bench.class.getResourceAsStream("/examples/office.yaml")) {
      office = BuildingFile.read(example.readAllBytes()).building("office.yaml");
    }
    trap = findTrap(office);
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    new RoundTripBenchmark().run();
  }

  private static Trap findTrap(Building building) {
    List<Sensor> sensors = building.sensors();
    for (int burning = 0; burning < sensors.size(); burning++) {
      for (int second = 0; second < burning; second++) {
        var planner = Planner.steady(building, Map.of(burning, HOT_C));
        planner.read(3000, second, new Reading.Celsius(HOT_C));
        for (int sign : planner.step(3000).signs()) {
          if (planner.aspect(sign).arrow() == Arrow.NONE) {
            return new Trap(sensors.get(burning), sensors.get(second), building.signs().get(sign));
          }
        }
      }
    }
    throw new IllegalStateException("no two zones of the office cut off a sign");
  }

  private static byte[] reading(long seq, Sensor sensor, double celsius) {
    var sample = new Sample(sensor.id(), new Reading.Celsius(celsius));
    return new Readings(new Stamp("bench", seq), List.of(sample)).payload();
  }

  private String topic(String node, Channel channel) {
    return new Topic(office.id(), node, channel).name();
  }

  private void run() throws IOException, InterruptedException {
    String readings = topic(trap.sensor().node(), Channel.READINGS);
    String signs = topic(trap.sign().node(), Channel.SIGNS);
    String classPath = System.getProperty("java.class.path");
    try (var bench = new Bench();
        var gateway = bench.gateway(office, Broker.MOSQUITTO, 512).launch();
        var echo =
            new ChildProcess(
                ChildProcess.java(
                    Bench.flags(512), classPath, Echo.class, List.of(gateway.brokerUrl())));
        var node =
            MqttConnection.open(
                Endpoint.of(gateway.brokerUrl()),
                "node",
                List.of(signs, Echo.ANSWER),
                (topic, payload, retained) ->
                    arrivals.add(new Arrival(topic, payload, System.nanoTime())))) {
      gateway.awaitReady();
      echo.awaitOutput("ready");
      soon().until(() -> !arrivals.isEmpty());
      String fire = topic(trap.burning().node(), Channel.READINGS);
      node.publish(fire, reading(0, trap.burning(), HOT_C), Delivery.AT_MOST_ONCE);
      gateway.process().awaitOutput(": closed");
      double[] gatewayMs = new double[WARM_UP + MEASURED];
      double[] echoMs = new double[WARM_UP + MEASURED];
      for (int i = 0; i < gatewayMs.length; i++) {
        boolean hot = i % 2 == 0;
        byte[] payload = reading(i + 1, trap.sensor(), hot ? HOT_C : 21);
        gatewayMs[i] =
            time(node, readings, payload, a -> a.topic().equals(signs) && trapped(a) == hot);
        echoMs[i] = time(node, Echo.ASK, payload, a -> a.topic().equals(Echo.ANSWER));
      }
      report(gatewayMs, echoMs);
    }
  }

  private boolean trapped(Arrival command) {
    Signs signs = (Signs) Channel.SIGNS.parse(command.payload());
    return signs.signs().get(trap.sign().id()).arrow() == Arrow.NONE;
  }

  private double time(MqttConnection node, String topic, byte[] payload, Predicate<Arrival> answers)
      throws InterruptedException {
    Thread.sleep(PAUSE_MS);
    arrivals.clear();
    long sentNs = System.nanoTime();
    node.publish(topic, payload, Delivery.AT_MOST_ONCE);
    while (System.nanoTime() - sentNs < TimeUnit.SECONDS.toNanos(20)) {
      Arrival arrival = arrivals.poll(1, TimeUnit.SECONDS);
      if (arrival != null && answers.test(arrival)) {
        return (arrival.atNs() - sentNs) / 1e6;
      }
    }
    throw new IllegalStateException("no answer to a message on " + topic);
  }

  private static void report(double[] gatewayMs, double[] echoMs) {
    double[] warm = Arrays.copyOfRange(gatewayMs, WARM_UP, gatewayMs.length);
    double[] bare = Arrays.copyOfRange(echoMs, WARM_UP, echoMs.length);
    Bench.row(
        "Reading to sign command, office, Mosquitto",
        "median within 3 times a bare echo; p99 under 10 ms",
        String.format(
            Locale.ROOT,
            "%.1f times (median %.2f ms against %.2f ms); p99 %.1f ms against %.1f ms; the first after"
                + " a start %.0f ms",
            Bench.percentile(warm, 50) / Bench.percentile(bare, 50),
            Bench.percentile(warm, 50),
            Bench.percentile(bare, 50),
            Bench.percentile(warm, 99),
            Bench.percentile(bare, 99),
            gatewayMs[0]));
  }
}
