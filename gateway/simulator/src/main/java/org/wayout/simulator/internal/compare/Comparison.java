package org.wayout.simulator.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.simulator.internal.paper.study.StudyResults;
import org.wayout.simulator.internal.physical.Scenario;
import org.wayout.simulator.internal.physical.SensorKit;
import org.wayout.simulator.internal.physical.Venue;
import org.wayout.simulator.internal.report.Chart;
import org.wayout.simulator.internal.report.ReportPage;
import org.wayout.simulator.internal.report.StudyProgress;
import org.wayout.simulator.internal.report.Table;

/** The whole study: some fires in each of some buildings. The same seeds give the same figures. */
public final class Comparison {
  /**
   * What is tried in each building.
   *
   * @param obediences the first is the one that is charted, and that tells which fires are hard
   */
  public record Design(
      Fires kind,
      long firstSeed,
      int fires,
      List<SensorKit> kits,
      List<Double> obediences,
      double turnBackM) {}

  private record Section(String key, String heading, String note, Table table) {}

  private final Design design;
  private final List<Tally> tallies = new ArrayList<>();
  private final List<ComparedFire> trials = new ArrayList<>();
  private final AtomicLong done = new AtomicLong();

  public Comparison(List<Building> buildings, Design design, StudyProgress progress) {
    this.design = design;
    // A building that cannot be used should be heard of before the long wait.
    buildings.forEach(building -> design.kits().forEach(kit -> kit.fit(building)));
    long total = (long) design.fires() * buildings.size() * design.kits().size();
    for (SensorKit kit : design.kits()) {
      List<Venue> venues =
          buildings.stream().map(Venue::occupied).map(kit::fit).map(Venue::new).toList();
      List<ComparedFire> all = new ArrayList<>();
      for (Venue venue : venues) {
        List<ComparedFire> here =
            run(venue, kit, () -> progress.reached(done.incrementAndGet(), total));
        tallies.add(new Tally(venue.building().name(), kit, here));
        all.addAll(here);
      }
      if (venues.size() > 1) {
        tallies.add(new Tally("all", kit, all));
      }
      List<ComparedFire> hard =
          all.stream()
              .filter(trial -> trial.beyondBound(Contender.FIXED, design.obediences().get(0)) > 0)
              .toList();
      if (!hard.isEmpty()) {
        tallies.add(new Tally("hard fires", kit, hard));
      }
      trials.addAll(all);
    }
  }

  private List<ComparedFire> run(Venue venue, SensorKit kit, Runnable afterEach) {
    List<Place> places = design.kind().places(venue.building());
    return LongStream.range(design.firstSeed(), design.firstSeed() + design.fires())
        .parallel()
        .mapToObj(
            seed -> {
              Scenario scenario =
                  design
                      .kind()
                      .draw(venue.building(), places, seed)
                      .withTurnBackM(design.turnBackM());
              ComparedFire trial = ComparedFire.of(venue, kit, scenario, design.obediences());
              afterEach.run();
              return trial;
            })
        .toList();
  }

  public StudyResults results() {
    var figures = new Tables(tallies, trials, design.obediences());
    String seeds =
        "Seeds "
            + design.firstSeed()
            + " to "
            + (design.firstSeed() + design.fires() - 1)
            + " in each building.";
    ReportPage report =
        new ReportPage("Who gets out")
            .paragraph(
                seeds
                    + " Every contender meets the same fires, the same alarm and the same people."
                    + " The bound is the most that any guidance could get out, knowing the whole"
                    + " fire. These are results of a model, and not of a real evacuation.")
            .charts(
                chart("People lost beyond the bound's", Tables.LIVES),
                chart("Minutes in untenable air", Tables.UNTENABLE_MINUTES));
    Map<String, Table> tables = new LinkedHashMap<>();
    List<String> text = new ArrayList<>(List.of(seeds));
    for (Section section : sections(figures)) {
      tables.put(section.key(), section.table());
      report.heading(section.heading()).paragraph(section.note()).table(section.table());
      text.add(section.heading() + ". " + section.note());
      text.add(section.table().records().isEmpty() ? "None." : section.table().text());
    }
    tables.put("fires", figures.fires());
    report.foldedTable("Every fire", figures.fires());
    Map<String, Object> json = new LinkedHashMap<>();
    tables.forEach((name, table) -> json.put(name, table.records()));
    return new StudyResults(String.join("\n\n", text), json, report, tables);
  }

  private static List<Section> sections(Tables figures) {
    return List.of(
        new Section(
            "lives",
            "People lost beyond the bound's",
            "WayOut's share of the losses of fixed signs, and of the better baseline's, has a 95% margin."
                + " Hard fires are those in which fixed signs get out fewer people than the bound.",
            figures.verdict(Tables.LIVES)),
        new Section(
            "exposure",
            "Minutes in untenable air",
            "Added up over those who got out, on their way: in sight of less than 10 m, or at 60 degrees or more.",
            figures.verdict(Tables.UNTENABLE_MINUTES)),
        new Section("summary", "Totals", "Each guide in each building.", figures.summary()),
        new Section(
            "parts",
            "What each part adds",
            "With 95% margins: people saved, the last one out sooner, and the survivors' heat dose.",
            figures.parts()),
        new Section(
            "worse",
            "Where WayOut did worse than fixed signs",
            "How many got out with each.",
            figures.worse()));
  }

  private Chart chart(String title, Tables.Loss loss) {
    double obedience = design.obediences().get(0);
    Chart chart =
        Chart.bars(
            title + ", at " + Words.of(100 * obedience) + "% obedience",
            "",
            "per fire",
            tallies.stream().map(tally -> tally.name() + ", " + Words.of(tally.kit())).toList());
    for (Contender contender :
        List.of(
            Contender.FIXED, Contender.PAPER_TIME, Contender.PAPER_TEMPERATURE, Contender.WAYOUT)) {
      chart.series(
          contender.label,
          tallies.stream()
              .mapToDouble(tally -> tally.mean(loss.under(contender, obedience)))
              .toArray());
    }
    return chart;
  }
}
