package org.wayout.tests.bench.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wayout.building.internal.file.BuildingText;
import org.wayout.planner.internal.building.Building;
import org.wayout.tests.rig.ChildProcess;
import org.wayout.tests.rig.GatewayProcess;
import org.wayout.tests.rig.TestSite.Broker;

/** A scratch folder for one run, and the gateways in it. */
final class Bench implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("wayout-bench");
  private int gateways;

  Bench() throws IOException {}

  /** Not yet launched. It has the launcher's flags, and those in the property {@code gateway}. */
  GatewayProcess gateway(Building building, Broker broker, int heapMegabytes) throws IOException {
    Path own = Files.createDirectory(folder.resolve("gateway" + gateways++));
    Path file = Files.writeString(own.resolve("building.yaml"), BuildingText.write(building));
    return new GatewayProcess(own, file, broker).jvmFlags(flags(heapMegabytes));
  }

  static List<String> flags(int heapMegabytes) {
    var flags = new ArrayList<>(List.of("-XX:+UseSerialGC", "-Xmx" + heapMegabytes + "m"));
    Stream.of(System.getProperty("gateway", "").split(" "))
        .filter(f -> !f.isEmpty())
        .forEach(flags::add);
    return flags;
  }

  /** Megabytes of heap in use after a full collection. */
  static double liveHeap(GatewayProcess gateway) {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String pid = String.valueOf(gateway.process().process().pid());
    try (var histogram = new ChildProcess(new ProcessBuilder(jcmd, pid, "GC.class_histogram"))) {
      return Long.parseLong(histogram.awaitOutput("^Total +\\d+ +(\\d+)").group(1)) / 1e6;
    }
  }

  static double percentile(double[] samples, double percent) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    return sorted[(int) Math.ceil(percent / 100 * sorted.length) - 1];
  }

  static String name(Broker broker) {
    return broker == Broker.EMBEDDED ? "the embedded broker" : "Mosquitto";
  }

  static void row(String measure, String target, String result) {
    System.out.printf(Locale.ROOT, "| %s | %s | %s |%n", measure, target, result);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
