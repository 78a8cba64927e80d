package org.wayout.tests.bench.live;

import java.io.IOException;
import java.util.Locale;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.tower.Tower;
import org.wayout.tests.rig.TestSite.Broker;

/**
 * From launching {@code wayout serve} on an empty data folder until it has its routes and its
 * broker and answers {@code /healthz}: for the tower, and for one of ten times the floors.
 * Argument: how many runs to take the median of (3).
 */
public final class StartUpBenchmark {
  private record Start(double seconds, double heapMegabytes) {}

  private StartUpBenchmark() {}

  public static void main(String[] args) throws IOException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 3;
    Start tower = start(Tower.of(100), 512, runs);
    Bench.row(
        "Gateway on the tower",
        "ready in 5 s, in a 512 MB heap",
        String.format(
            Locale.ROOT, "%.1f s; %.0f MB in use of 512", tower.seconds(), tower.heapMegabytes()));
    Start tenfold = start(Tower.of(1000), 5120, runs);
    Bench.row(
        "Ten times the cells and devices",
        "at most 12 times the start-up time and memory",
        String.format(
            Locale.ROOT,
            "%.1f times the time (%.1f s), %.1f times the memory (%.0f MB)",
            tenfold.seconds() / tower.seconds(),
            tenfold.seconds(),
            tenfold.heapMegabytes() / tower.heapMegabytes(),
            tenfold.heapMegabytes()));
  }

  private static Start start(Building building, int heapMegabytes, int runs) throws IOException {
    double[] seconds = new double[runs];
    double[] heap = new double[runs];
    for (int run = 0; run < runs; run++) {
      try (var bench = new Bench();
          var gateway = bench.gateway(building, Broker.EMBEDDED, heapMegabytes)) {
        long launchedNs = System.nanoTime();
        gateway.launch().awaitReady();
        seconds[run] = (System.nanoTime() - launchedNs) / 1e9;
        heap[run] = Bench.liveHeap(gateway);
      }
    }
    return new Start(Bench.percentile(seconds, 50), Bench.percentile(heap, 50));
  }
}
