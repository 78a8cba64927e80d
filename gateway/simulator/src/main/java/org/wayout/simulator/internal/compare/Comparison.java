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
import org.wayout.simulator.internal.physical.Venue;
import org.wayout.simulator.internal.report.Chart;
import org.wayout.simulator.internal.report.ReportPage;
import org.wayout.simulator.internal.report.StudyProgress;
import org.wayout.simulator.internal.report.Table;

/** The whole study: some fires in each of some buildings. The same seeds give the same figures. */
public final class Comparison {
  private static final String HARD =
      "Hard fires are those in which fixed signs get out fewer people than the bound.";
  private static final String PARTS =
      "What each part adds at full obedience, with 95% margins: people saved, the last one out sooner, and the survivors' heat dose.";

  private final List<Tally> tallies = new ArrayList<>();
  private final Tally all;
  private final String seeds;

  public Comparison(
      List<Building> buildings, Fires kind, long firstSeed, int fires, StudyProgress progress) {
    seeds = firstSeed + " to " + (firstSeed + fires - 1);
    List<Venue> venues = buildings.stream().map(Venue::occupied).map(Venue::new).toList();
    var done = new AtomicLong();
    for (Venue venue : venues) {
      List<Place> places = kind.places(venue.building());
      List<ComparedFire> trials =
          LongStream.range(firstSeed, firstSeed + fires)
              .parallel()
              .mapToObj(
                  seed -> {
                    ComparedFire trial =
                        ComparedFire.of(venue, kind.draw(venue.building(), places, seed));
                    progress.reached(done.incrementAndGet(), (long) fires * venues.size());
                    return trial;
                  })
              .toList();
      tallies.add(new Tally(venue.building().name(), trials));
    }
    all = new Tally("all", tallies.stream().flatMap(tally -> tally.trials().stream()).toList());
    if (tallies.size() > 1) {
      tallies.add(all);
    }
    List<ComparedFire> hard =
        all.trials().stream()
            .filter(trial -> trial.evacuated(Contender.FIXED, 1) < trial.bound())
            .toList();
    if (!hard.isEmpty()) {
      tallies.add(new Tally("hard fires", hard));
    }
  }

  public StudyResults results() {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("summary", Tables.summary(tallies));
    tables.put("parts", Tables.parts(tallies));
    tables.put("worse", Tables.worse(all.trials()));
    tables.put("fires", Tables.fires(all.trials()));
    Map<String, Object> json = new LinkedHashMap<>();
    tables.forEach((name, table) -> json.put(name, table.records()));
    Table worse = Tables.worse(all.trials());
    String text =
        String.join(
            "\n\n",
            "Seeds " + seeds + ". " + HARD,
            Tables.summary(tallies).text(),
            PARTS,
            Tables.parts(tallies).text(),
            worse.records().isEmpty()
                ? "WayOut never did worse than fixed signs."
                : "Where WayOut did worse than fixed signs:\n\n" + worse.text());
    return new StudyResults(text, json, report(), tables);
  }

  private ReportPage report() {
    List<String> names = tallies.stream().map(Tally::name).toList();
    Chart lost =
        Chart.bars("Lost beyond the bound's, at full obedience", "", "people per fire", names);
    for (Contender contender :
        List.of(
            Contender.FIXED, Contender.PAPER_TIME, Contender.PAPER_TEMPERATURE, Contender.WAYOUT)) {
      lost.series(contender.label, perFire(contender, 1));
    }
    Chart obeyed =
        Chart.bars(
            "WayOut's losses beyond the bound's, by obedience", "", "people per fire", names);
    for (double obedience : Contender.WAYOUT.obediences()) {
      obeyed.series(Words.of(100 * obedience) + "%", perFire(Contender.WAYOUT, obedience));
    }
    return new ReportPage("Who gets out")
        .paragraph(
            "Seeds "
                + seeds
                + " in each building. Every contender meets the same fires and the same"
                + " people. The bound is the most that any guidance could get out, knowing the whole"
                + " fire. These are results of a model, and not of a real evacuation.")
        .charts(lost, obeyed)
        .heading("Totals")
        .paragraph(HARD)
        .table(Tables.summary(tallies))
        .heading("What each part adds")
        .paragraph(PARTS)
        .table(Tables.parts(tallies))
        .heading("Where WayOut did worse than fixed signs")
        .table(Tables.worse(all.trials()))
        .foldedTable("Every fire", Tables.fires(all.trials()));
  }

  private double[] perFire(Contender contender, double obedience) {
    return tallies.stream()
        .mapToDouble(
            tally -> (double) tally.beyondBound(contender, obedience) / tally.trials().size())
        .toArray();
  }
}
