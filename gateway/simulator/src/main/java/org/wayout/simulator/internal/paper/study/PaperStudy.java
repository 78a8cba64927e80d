package org.wayout.simulator.internal.paper.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.simulator.internal.paper.Algorithm;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.Evacuation;
import org.wayout.simulator.internal.paper.Mall;
import org.wayout.simulator.internal.paper.Mapping;
import org.wayout.simulator.internal.paper.OpenBuilding;
import org.wayout.simulator.internal.paper.PaperOutcome;
import org.wayout.simulator.internal.paper.PaperScenario;
import org.wayout.simulator.internal.report.Chart;
import org.wayout.simulator.internal.report.ReportPage;
import org.wayout.simulator.internal.report.StudyProgress;
import org.wayout.simulator.internal.report.Table;

/** The experiments of the paper's figures 3 to 5, 8 and 10 to 13. Nothing in them is random. */
public final class PaperStudy {
  private record Run(int value, Algorithm algorithm, Cost cost, PaperOutcome outcome) {}

  private final ReportPage report = new ReportPage("The paper's experiments, run by WayOut");
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();

  private PaperStudy() {}

  public static StudyResults run(StudyProgress progress) {
    var study = new PaperStudy();
    study.introduce();
    for (PaperFigure figure : PaperFigure.ALL) {
      study.show(figure, runs(figure));
      progress.reached(study.tables.size(), PaperFigure.ALL.size());
    }
    Map<String, Object> json = new LinkedHashMap<>();
    study.tables.forEach((name, table) -> json.put(name, table.records()));
    return new StudyResults(study.text.toString().strip(), json, study.report, study.tables);
  }

  private static List<Run> runs(PaperFigure figure) {
    List<Run> runs = new ArrayList<>();
    for (int value : figure.values()) {
      PaperFigure.Setting setting = figure.setting().apply(value);
      var cells = new CellGraph(setting.building());
      for (Cost cost : Cost.values()) {
        for (Algorithm algorithm : Algorithm.values()) {
          PaperOutcome outcome = Evacuation.run(cells, setting.scenario(), algorithm, cost);
          runs.add(new Run(value, algorithm, cost, outcome));
        }
      }
    }
    return runs;
  }

  private void introduce() {
    var open = new OpenBuilding(10, 3);
    var mapping = new Mapping(new CellGraph(open.withTwoStairs()));
    report
        .paragraph(
            "Yen, Lin and Tsao, \"Time-Aware and Temperature-Aware Fire Evacuation Path Algorithm in"
                + " IoT-Enabled Multi-Story Multi-Exit Buildings\", Sensors 2021, 21(1):111.")
        .paragraph(
            "SP, BFS and DBFS are Dijkstra, A* and D*, and may walk through fire. TASP, TABFS and"
                + " TADBFS are the same searches kept out of cells over 100 °C. Equal results are"
                + " drawn side by side, and a gap means that there was no way out.")
        .heading("The buildings")
        .paragraph(
            "The mall is our own drawing, not Taipei 101, which the paper gives only as a picture."
                + " Its figures cannot be expected to equal the paper's. Exits are green, and"
                + " numbers give the slot in which a fire starts.")
        .figures(
            List.of(
                fires("The open building, lowest floor", open.withThreeStairs(), open.twoFires()),
                fires(
                    "Our mall at 15 × 15, lowest floor",
                    Mall.STANDARD.building(),
                    Mall.STANDARD.fires(7))))
        .paragraph(
            "With two stairs, the 10 × 10 × 3 grid maps to %s nodes and %s directed links, and"
                    .formatted(mapping.nodes(), mapping.links())
                + " place (10, 2, 1) is node %s. The paper has 300, 1088 and 92."
                    .formatted(mapping.node(10, 2, 1)));
  }

  private static String fires(String title, Building building, PaperScenario scenario) {
    var picture = new FloorSvg(building, 0, title);
    scenario.fires().forEach(fire -> picture.mark(fire.at(), "#c62828", "" + fire.slot()));
    return picture.svg();
  }

  private void show(PaperFigure figure, List<Run> runs) {
    var table =
        new Table(
            figure.varied(),
            "algorithm",
            "cost",
            "evacuated",
            "slots",
            "total_temperature_c",
            "peak_c");
    for (Run run : runs) {
      PaperOutcome end = run.outcome;
      table.add(
          run.value,
          run.algorithm.name(),
          Words.of(run.cost),
          end.evacuated(),
          slots(end),
          end.totalTemperatureC(),
          end.peakC());
    }
    tables.put("figure-" + figure.number(), table);
    String heading = "Figure " + figure.number() + ": " + figure.title();
    report.heading(heading).paragraph("The paper: " + figure.claim()).paragraph(agreement(runs));
    Chart time = chart(figure, runs, Cost.TIME, "slots", PaperStudy::slots);
    if (figure.isCrowd()) {
      report.charts(chart(figure, runs, Cost.TIME, "people out", PaperOutcome::evacuated), time);
    } else {
      report.charts(
          time,
          chart(
              figure,
              runs,
              Cost.TEMPERATURE,
              "total temperature, °C",
              PaperOutcome::totalTemperatureC));
    }
    report.foldedTable("Every run of figure " + figure.number(), table);
    text.append(heading + (figure.isCrowd() ? " (people out)\n" : " (slots; - is no way out)\n"))
        .append(overview(figure, runs).text() + "\n\n");
  }

  private static String agreement(List<Run> runs) {
    var settings =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run -> List.of(run.value, run.cost, run.algorithm.keepsLimit()),
                    Collectors.mapping(Run::outcome, Collectors.toSet())))
            .values();
    return "Ours: Dijkstra, A* and D* give the same evacuation in %s of %s settings."
        .formatted(settings.stream().filter(ends -> ends.size() == 1).count(), settings.size());
  }

  private static Table overview(PaperFigure figure, List<Run> runs) {
    var table =
        new Table(
            Stream.concat(Stream.of(figure.varied()), figure.values().stream().map(String::valueOf))
                .toArray(String[]::new));
    for (Algorithm algorithm : Algorithm.values()) {
      double[] values =
          series(
              runs,
              algorithm,
              Cost.TIME,
              figure.isCrowd() ? PaperOutcome::evacuated : PaperStudy::slots);
      table.add(Stream.concat(Stream.of(algorithm), Arrays.stream(values).boxed()).toArray());
    }
    return table;
  }

  private static Chart chart(
      PaperFigure figure,
      List<Run> runs,
      Cost cost,
      String yName,
      ToDoubleFunction<PaperOutcome> measure) {
    var chart =
        Chart.lines(
            "Routes of least " + Words.of(cost),
            figure.varied().replace('_', ' '),
            yName,
            figure.values());
    for (Algorithm algorithm : Algorithm.values()) {
      chart.series(algorithm.name(), series(runs, algorithm, cost, measure));
    }
    return chart;
  }

  private static double[] series(
      List<Run> runs, Algorithm algorithm, Cost cost, ToDoubleFunction<PaperOutcome> measure) {
    return runs.stream()
        .filter(run -> run.algorithm == algorithm && run.cost == cost)
        .map(Run::outcome)
        .mapToDouble(measure)
        .toArray();
  }

  private static double slots(PaperOutcome outcome) {
    return outcome.evacuated() == 0 ? Double.NaN : outcome.slots();
  }
}
