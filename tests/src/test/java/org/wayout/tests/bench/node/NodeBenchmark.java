package org.wayout.tests.bench.node;

import static org.wayout.tests.rig.Waiting.soon;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.wayout.common.internal.Arrow;
import org.wayout.drivers.internal.ds18b20.OneWireBus;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.mqtt.internal.enrollment.Enrollment;
import org.wayout.server.internal.access.EnrolledNodes;
import org.wayout.server.internal.broker.EmbeddedBroker;
import org.wayout.server.internal.broker.MqttProxy;
import org.wayout.tests.rig.ChildProcess;
import org.wayout.tests.rig.NodeProcess;
import org.wayout.tests.rig.Ports;
import org.wayout.tests.rig.TestSite;

/**
 * An enrolled node with 16 probes and 8 signs, as a process with the package's JVM flags, over TLS
 * to a real gateway. It takes about three minutes, and needs Linux for {@code /proc}.
 */
public final class NodeBenchmark {
  private static final int FIRES = 8;
  private static final int LAUNCHES = 5;
  private static final long POLL_NS = 200_000;
  private static final int RIGHT_LAMP = 27;
  private static final String NODE_JARS =
      ".*(common|host|protocol|mqtt|drivers|node-core|edge-node)[/-].*|.*/(pi4j|jackson-(core|databind|annotations)"
          + "|org.eclipse.paho|picocli|slf4j|jna|dbus-java|bluetooth-manager)[^/]*";

  private final TestSite site;
  private final NodeProcess node;

  private NodeBenchmark(TestSite site, NodeProcess node) {
    this.site = site;
    this.node = node;
  }

  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory("wayout-node-benchmark");
    Path enrollment = folder.resolve("n1.json");
    try (var site = new TestSite(folder, TestSite.Broker.EMBEDDED, building());
        var node = new NodeProcess(site.pi("n1"), "--enrollment", enrollment.toString())) {
      startGatewayBehindTls(site, enrollment);
      new NodeBenchmark(site, node.from(nodeClassPath())).run();
    } finally {
      try (var files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private void run() throws Exception {
    Process process = node.start().process().process();
    site.shows("sign0", Arrow.LEFT).keeps("sign0", Arrow.LEFT, Duration.ofSeconds(20));
    Duration cpuBefore = cpu(process);
    long startNs = System.nanoTime();
    List<Double> delaysMs = new ArrayList<>();
    for (int i = 0; i < FIRES; i++) {
      delaysMs.add(fire());
    }
    double load = cpu(process).minus(cpuBefore).toNanos() * 100.0 / (System.nanoTime() - startNs);
    double residentMb = peakResidentMb(process);
    node.process().stop();
    site.stopGateway();

    List<Double> launchesMs = new ArrayList<>();
    List<Double> bareLaunchesMs = new ArrayList<>();
    double bareMb = 0;
    for (int i = 0; i < LAUNCHES; i++) {
      launchesMs.add(launch());
      long launchNs = System.nanoTime();
      String classes = NodeProcess.locationOf(BareJvm.class);
      var command = ChildProcess.java(NodeProcess.JVM_FLAGS, classes, BareJvm.class, List.of());
      try (var bare = new ChildProcess(command)) {
        spinUntil(() -> !bare.output().isEmpty());
        bareLaunchesMs.add((System.nanoTime() - launchNs) / 1e6);
        bareMb = peakResidentMb(bare.process());
      }
    }
    print(
        "| Probe file changes until the pin changes | one sampling period plus 20 ms | the period"
            + " plus %.1f ms at the median and %.1f ms at most, of %d; the first %.1f ms |",
        median(delaysMs), Collections.max(delaysMs), FIRES, delaysMs.get(0));
    print(
        "| Node with 16 probes and 8 signs: resident | 96 MB | %.0f MB at the peak, %.1f times a"
            + " bare JVM's %.0f MB |",
        residentMb, residentMb / bareMb, bareMb);
    print("| The same: processor | 2%% of a core | %.2f%% |", load);
    print(
        "| The same: launch until all arrows are lit | 2 s | %.2f s, %.0f times a bare JVM's %.0f"
            + " ms |",
        median(launchesMs) / 1000,
        median(launchesMs) / median(bareLaunchesMs),
        median(bareLaunchesMs));
  }

  /**
   * One fire, until it is reset. A change of the file waits at most one period for the next round
   * of sampling, so what counts beyond the period is the time from that round's start to the pin.
   */
  private double fire() throws Exception {
    Path trigger = new OneWireBus(node.pi().probes().devices()).bulkTrigger();
    FileTime before = Files.getLastModifiedTime(trigger);
    soon().until(() -> !Files.getLastModifiedTime(trigger).equals(before));
    Thread.sleep(200);
    FileTime round = Files.getLastModifiedTime(trigger);
    site.heat("probe0", 70);
    // File times are too coarse, so the round starts at the last look that did not yet find it.
    long roundNs = System.nanoTime();
    for (long lookNs = roundNs; Files.getLastModifiedTime(trigger).equals(round); ) {
      roundNs = lookNs;
      LockSupport.parkNanos(POLL_NS);
      lookNs = System.nanoTime();
    }
    spinUntil(() -> node.pi().high(RIGHT_LAMP));
    double delayMs = (System.nanoTime() - roundNs) / 1e6;

    soon().until(() -> site.look("sign0").flashing());
    site.heat("probe0", 21).keeps("sign0", Arrow.RIGHT, Duration.ofSeconds(3));
    site.post("/api/v1/reset", "{}");
    site.shows("sign0", Arrow.LEFT);
    soon().until(() -> !site.look("sign0").flashing());
    return delayMs;
  }

  /** From stored state, with the gateway away. The matrices are written after the lamps. */
  private double launch() throws Exception {
    node.pi().chain(0).glitch();
    long launchNs = System.nanoTime();
    node.start();
    spinUntil(() -> site.look("sign7").arrow() != null);
    double tookMs = (System.nanoTime() - launchNs) / 1e6;
    node.process().kill();
    return tookMs;
  }

  private static void startGatewayBehindTls(TestSite site, Path enrollment) {
    int port = Ports.free();
    Path data = site.gatewayFolder();
    new EnrolledNodes(data)
        .admit(
            "bench",
            "n1",
            Endpoint.of("ssl://127.0.0.1:" + port),
            login -> {
              new Enrollment("bench", "n1", List.of(login)).write(enrollment);
            });
    site.startGateway(() -> new MqttProxy(EmbeddedBroker.onLoopback(0), data, "127.0.0.1", port));
  }

  private static String building() {
    var file = new StringBuilder("format: 1\nid: bench\nfloors:\n  - id: G\n    map: |\n");
    file.append("      E").append(".".repeat(48)).append("E\nsensors:\n");
    for (int i = 0; i < 16; i++) {
      file.append(
          "  - {id: probe%d, floor: G, at: [%d, 0], range: 1, node: n1, ds18b20: 28-%012x}\n"
              .formatted(i, 2 + 3 * i, i + 1));
    }
    file.append("signs:\n");
    List<String> lamps = List.of("left: 17, right: 27, cross: 22", "left: 5, right: 6, cross: 13");
    for (int i = 0; i < 8; i++) {
      String wiring = i < 2 ? "lamps: {" + lamps.get(i) : "matrix: {position: " + (i - 2);
      file.append(
          "  - {id: sign%d, floor: G, at: [%d, 0], faces: south, node: n1, %s}}\n"
              .formatted(i, 18 + 2 * i, wiring));
    }
    return file.toString();
  }

  /** Only what the node's package holds: a long class path costs time and memory. */
  private static String nodeClassPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.matches(NODE_JARS))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static void spinUntil(Callable<Boolean> done) throws Exception {
    long deadlineNs = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    while (!done.call()) {
      if (System.nanoTime() > deadlineNs) {
        throw new IllegalStateException("nothing happened for a minute");
      }
      LockSupport.parkNanos(POLL_NS);
    }
  }

  private static Duration cpu(Process process) {
    return process.info().totalCpuDuration().orElseThrow();
  }

  private static double peakResidentMb(Process process) throws IOException {
    String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
    return Long.parseLong(status.replaceFirst("(?s).*VmHWM:\\s*(\\d+).*", "$1")) * 1024 / 1e6;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String row, Object... values) {
    System.out.println(String.format(Locale.ROOT, row, values));
  }
}
