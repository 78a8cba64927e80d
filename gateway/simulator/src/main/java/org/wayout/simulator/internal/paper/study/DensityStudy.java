package org.wayout.simulator.internal.paper.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.Evacuation;
import org.wayout.simulator.internal.paper.PaperScenario;
import org.wayout.simulator.internal.report.Chart;
import org.wayout.simulator.internal.report.ReportPage;
import org.wayout.simulator.internal.report.StudyProgress;
import org.wayout.simulator.internal.report.Table;

/**
 * How many sensors are enough, and where. The paper changes the grid, which changes the speed of
 * fire and people along with the sensors. Here only the sensors change.
 */
public final class DensityStudy {
  private static final int MAX_CELLS = 1_000_000;
  private static final String CAUTION =
      "This compares layouts in the paper's simple fire. The spacing that a fire code requires still applies.";
  private static final int MAX_LISTED = 100;

  /** So many sensors, and the mean number of people who got out with them. */
  private record Layout(int sensors, double out) {}

  private final CellGraph cells;
  private final Building building;
  private final PaperScenario scenario;
  private final Cost cost;
  private final List<List<PaperScenario.Ignition>> fires;
  private final String firesInWords;
  private long done;

  /** Tries the scenario's own fire, or if it has none so many single fires at random places. */
  public DensityStudy(Building building, PaperScenario scenario, Cost cost, int runs, long seed) {
    this.building = building;
    this.cells = new CellGraph(building);
    if (cells.size() > MAX_CELLS) {
      throw new InputException(
          "the maps span %s cells, past this study's limit of %s; study a few floors at a time"
              .formatted(cells.size(), MAX_CELLS));
    }
    this.cost = cost;
    this.scenario =
        scenario.headcount() > 0 ? scenario : scenario.withPeople(Crowds.everywhere(cells));
    int[] floor = IntStream.range(0, cells.size()).filter(c -> cells.kind(c).walkable()).toArray();
    if (floor.length == 0) {
      throw new InputException("the maps have no floor to stand on; draw it with dots");
    }
    boolean given = !scenario.fires().isEmpty();
    this.fires =
        given
            ? List.of(scenario.fires())
            : new Random(seed)
                .ints(runs, 0, floor.length)
                .mapToObj(i -> List.of(new PaperScenario.Ignition(cells.place(floor[i]), 1)))
                .toList();
    this.firesInWords =
        given
            ? "the scenario's fire"
            : runs + (runs == 1 ? " random fire" : " random fires") + " (seed " + seed + ")";
  }

  /**
   * @param withinPercent the share of all people by which enough sensors may fall short of a sensor
   *     in every cell
   */
  public StudyResults run(double withinPercent, StudyProgress progress) {
    var sites = new SensorSites(cells);
    List<Sensor> installed = building.sensors().stream().filter(Sensor::isThermometer).toList();
    long total = (sites.counts().size() + 1L) * fires.size();
    List<Layout> layouts = new ArrayList<>();
    for (int count : sites.counts()) {
      layouts.add(judge(sites.first(count), progress, total));
    }
    return results(sites, layouts, judge(installed, progress, total), withinPercent);
  }

  private Layout judge(List<Sensor> sensors, StudyProgress progress, long total) {
    int[] readFrom = SensedRouter.sensorCells(building, sensors);
    long out = 0;
    for (var fire : fires) {
      var router = new SensedRouter(cells, readFrom, cost);
      out += Evacuation.run(cells, scenario.withFires(fire), router, building.limitC()).evacuated();
      progress.reached(++done, total);
    }
    return new Layout(sensors.size(), (double) out / fires.size());
  }

  /**
   * The fewest sensors from which on every layout is good enough, so that luck does not count. It
   * is never none: a fire that harms few of many people still harms them.
   */
  private int enough(List<Layout> layouts, double withinPercent) {
    int index = layouts.size() - 1;
    double wanted = layouts.get(index).out - scenario.headcount() * withinPercent / 100;
    while (index > 1 && layouts.get(index - 1).out >= wanted) {
      index--;
    }
    return index;
  }

  private Table compare(List<Layout> layouts, int enough, Layout installed) {
    Layout full = layouts.get(layouts.size() - 1);
    double areaM2 = full.sensors * Math.pow(building.cellSizeM(), 2);
    var table = new Table("layout", "sensors", "m2_each", "mean_out", "percent_short");
    for (int i = 0; i <= layouts.size(); i++) {
      Layout layout = i < layouts.size() ? layouts.get(i) : installed;
      table.add(
          i == layouts.size() ? "in the file" : i == enough ? "enough" : "tried",
          layout.sensors,
          hundredths(areaM2 / layout.sensors),
          hundredths(layout.out),
          hundredths(100 * (full.out - layout.out) / scenario.headcount()));
    }
    return table;
  }

  private StudyResults results(
      SensorSites order, List<Layout> layouts, Layout installed, double withinPercent) {
    int index = enough(layouts, withinPercent);
    List<Sensor> enough = order.first(layouts.get(index).sensors);
    Table table = compare(layouts, index, installed);
    var sites = new Table("id", "floor", "x", "y");
    for (Sensor sensor : enough) {
      Place at = sensor.at();
      sites.add(sensor.id(), building.floors().get(at.floor()).id(), at.xM(), at.yM());
    }
    String verdict = verdict(layouts, enough, withinPercent);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("people", scenario.headcount());
    json.put("fires", fires.size());
    json.put("enough", enough.size());
    json.put("layouts", table.records());
    json.put("sensors", sites.records());
    return new StudyResults(
        table.text() + "\n\n" + verdict + where(enough) + "\n" + CAUTION,
        json,
        report(layouts, enough, verdict)
            .table(table)
            .foldedTable("Every position, in metres", sites),
        Map.of("density", table, "density-sensors", sites));
  }

  private String verdict(List<Layout> layouts, List<Sensor> enough, double withinPercent) {
    String setting = "With " + scenario.headcount() + " people in " + firesInWords + ", ";
    if (layouts.get(layouts.size() - 1).out <= layouts.get(0).out) {
      return setting
          + "a sensor in every cell gets no more people out than none. There was no other way to"
          + " take, or no need for one; this does not show that sensors are needless. Start with"
          + " the exits and stairs.";
    }
    return setting
        + "%s sensors are enough to come within %s%% of what a sensor in every cell gets out."
            .formatted(enough.size(), Words.of(withinPercent));
  }

  private String where(List<Sensor> enough) {
    if (enough.size() > MAX_LISTED) {
      return " Their places are in the files of --out, and in --json.";
    }
    return enough.stream()
        .collect(
            Collectors.groupingBy(
                sensor -> sensor.at().floor(),
                TreeMap::new,
                Collectors.mapping(s -> building.describe(s.at()), Collectors.joining(" "))))
        .values()
        .stream()
        .map(line -> "\n  " + line)
        .collect(Collectors.joining());
  }

  private ReportPage report(List<Layout> layouts, List<Sensor> enough, String verdict) {
    List<FloorSvg> floors =
        IntStream.range(0, building.floors().size())
            .mapToObj(i -> new FloorSvg(building, i, "Floor " + building.floors().get(i).id()))
            .toList();
    enough.forEach(s -> floors.get(s.at().floor()).mark(s.at(), "#0072b2", ""));
    return new ReportPage("Sensor density: " + building.name())
        .paragraph(verdict)
        .paragraph("People follow routes of least " + Words.of(cost) + ". " + CAUTION)
        .charts(
            Chart.lines(
                    "People who do not get out",
                    "sensors",
                    "mean people",
                    layouts.stream().map(l -> l.sensors).toList())
                .series(
                    "not out",
                    layouts.stream().mapToDouble(l -> scenario.headcount() - l.out).toArray()))
        .heading("Where the " + enough.size() + " go")
        .figures(floors.stream().map(FloorSvg::svg).toList())
        .heading("Every layout");
  }

  private static double hundredths(double value) {
    return Math.rint(value * 100) / 100;
  }
}
