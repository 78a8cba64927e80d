package org.wayout.simulator.internal.paper.study;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Occupants;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.simulator.internal.paper.Algorithm;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.Evacuation;
import org.wayout.simulator.internal.paper.PaperOutcome;
import org.wayout.simulator.internal.paper.PaperScenario;
import org.wayout.simulator.internal.report.Chart;
import org.wayout.simulator.internal.report.ReportPage;
import org.wayout.simulator.internal.report.StudyProgress;
import org.wayout.simulator.internal.report.Table;

/**
 * How many people get out in a given fire, as the crowd grows.
 *
 * @param runs how many times each crowd is placed at random
 */
public record CapacityStudy(
    Building building, PaperScenario scenario, Cost cost, int largest, int runs, long seed) {
  private static final int SIZES = 12;

  private record Size(int people, IntSummaryStatistics out, IntSummaryStatistics slots) {}

  public StudyResults run(StudyProgress progress) {
    var cells = new CellGraph(building);
    List<Occupants> model = scenario.headcount() > 0 ? scenario.people() : Crowds.everywhere(cells);
    int[] crowds =
        IntStream.rangeClosed(1, SIZES)
            .map(i -> (largest * i + SIZES - 1) / SIZES)
            .distinct()
            .toArray();
    var random = new Random(seed);
    List<Size> sizes = new ArrayList<>();
    for (int people : crowds) {
      var size = new Size(people, new IntSummaryStatistics(), new IntSummaryStatistics());
      for (int run = 1; run <= runs; run++) {
        var placed = scenario.withPeople(Crowds.drawn(cells, model, people, random));
        PaperOutcome outcome = Evacuation.run(cells, placed, Algorithm.TADBFS, cost);
        size.out.accept(outcome.evacuated());
        size.slots.accept(outcome.slots());
        progress.reached((long) sizes.size() * runs + run, (long) crowds.length * runs);
      }
      sizes.add(size);
    }
    return results(sizes);
  }

  private StudyResults results(List<Size> sizes) {
    var table = new Table("people", "mean_out", "fewest_out", "most_out", "most_slots");
    for (Size size : sizes) {
      table.add(
          size.people,
          size.out.getAverage(),
          size.out.getMin(),
          size.out.getMax(),
          size.slots.getMax());
    }
    int allOut =
        sizes.stream()
            .takeWhile(size -> size.out.getMin() == size.people)
            .mapToInt(Size::people)
            .max()
            .orElse(0);
    int mostOut = sizes.stream().mapToInt(size -> size.out.getMax()).max().orElse(0);
    String verdict = verdict(sizes.get(0).people, allOut, mostOut);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("all_out_up_to", allOut);
    json.put("most_out", mostOut);
    json.put("crowds", table.records());
    List<Integer> labels = sizes.stream().map(Size::people).toList();
    var report =
        new ReportPage("Capacity: " + building.name())
            .paragraph(verdict)
            .paragraph(
                "Each crowd was placed at random %s times (seed %s), and followed TADBFS's routes of least %s."
                        .formatted(runs, seed, Words.of(cost))
                    + " The fire is the paper's simple one: this is no occupancy limit in law.")
            .charts(
                Chart.lines("People who get out", "people inside", "people", labels)
                    .series("everyone", labels.stream().mapToDouble(n -> n).toArray())
                    .series(
                        "mean out", sizes.stream().mapToDouble(s -> s.out.getAverage()).toArray()),
                Chart.lines("When the last gets out", "people inside", "slots", labels)
                    .series(
                        "most slots", sizes.stream().mapToDouble(s -> s.slots.getMax()).toArray()))
            .table(table);
    return new StudyResults(
        table.text() + "\n\n" + verdict, json, report, Map.of("capacity", table));
  }

  private String verdict(int smallest, int allOut, int mostOut) {
    if (allOut == largest) {
      return "Everyone got out of every crowd tried, up to " + largest + " people.";
    }
    return (allOut == 0
            ? "Even of " + smallest + " people, not all got out."
            : "Everyone got out of crowds of up to " + allOut + ".")
        + " The most who got out in any run were "
        + mostOut
        + ".";
  }
}
