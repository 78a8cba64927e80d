package org.wayout.tests.bench.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.simulator.internal.paper.Algorithm;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.Evacuation;
import org.wayout.simulator.internal.paper.Mall;
import org.wayout.simulator.internal.paper.PaperOutcome;
import org.wayout.simulator.internal.paper.PaperScenario;

/**
 * 1,200 people in the mall with seven fires: each algorithm beside a peer, as rows of a table. A
 * run counts from the building to the last person out. The first run of each is what one {@code
 * wayout simulate} pays; only the very first has a wholly cold JVM.
 */
public final class MallBenchmark {
  private static final int RUNS = 41;

  private record Timing(String name, double firstMs, double medianMs, int evacuated) {}

  private MallBenchmark() {}

  public static void main(String[] args) {
    PaperScenario scenario = Mall.STANDARD.crowd(1200);
    List<Timing> timings = new ArrayList<>();
    for (Algorithm algorithm :
        List.of(
            Algorithm.TADBFS,
            Algorithm.TABFS,
            Algorithm.TASP,
            Algorithm.DBFS,
            Algorithm.BFS,
            Algorithm.SP)) {
      timings.add(
          time(algorithm.name(), cells -> Evacuation.run(cells, scenario, algorithm, Cost.TIME)));
    }
    Timing peer =
        time(
            "TASP on JGraphT",
            cells ->
                Evacuation.run(
                    cells, scenario, new LibraryRouter(cells), cells.building().limitC()));
    timings.add(peer);
    System.out.println(
        "| 1,200 people, seven fires | First run | Median of "
            + RUNS
            + " | Peer's time over this | Out |");
    System.out.println("|---|---|---|---|---|");
    for (Timing timing : timings) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f ms | %.1f ms | %.1f | %d |%n",
          timing.name,
          timing.firstMs,
          timing.medianMs,
          peer.medianMs / timing.medianMs,
          timing.evacuated);
    }
  }

  private static Timing time(String name, Function<CellGraph, PaperOutcome> evacuation) {
    Building mall = Mall.STANDARD.building();
    double[] millis = new double[1 + RUNS];
    int evacuated = 0;
    for (int run = 0; run < millis.length; run++) {
      long start = System.nanoTime();
      evacuated = evacuation.apply(new CellGraph(mall)).evacuated();
      millis[run] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis, 1, millis.length);
    return new Timing(name, millis[0], millis[1 + RUNS / 2], evacuated);
  }
}
