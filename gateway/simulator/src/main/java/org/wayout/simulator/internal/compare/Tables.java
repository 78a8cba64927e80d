package org.wayout.simulator.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.wayout.common.internal.Words;
import org.wayout.simulator.internal.physical.Scenario.Fire;
import org.wayout.simulator.internal.report.Table;

/** The study's figures. */
final class Tables {
  private static final List<String> FIRE =
      List.of("building", "seed", "fire_at", "growth", "peak_kw", "people", "bound");

  private Tables() {}

  static Table summary(List<Tally> tallies) {
    var table =
        new Table(
            "building",
            "guide",
            "obedience",
            "fires",
            "evacuated",
            "percent_of_bound",
            "least_percent",
            "lost_beyond_bound",
            "last_out_s",
            "turns_per_sign");
    for (Tally tally : tallies) {
      long people = tally.sum(ComparedFire::people);
      long bound = tally.sum(ComparedFire::bound);
      long signs = tally.sum(trial -> trial.building().signs().size());
      int fires = tally.trials().size();
      table.add(tally.name(), "(everyone)", null, fires, people, null, null, null, null, null);
      table.add(tally.name(), "(bound)", null, fires, bound, 100, 100, 0, null, null);
      for (ComparedFire.Run run : tally.trials().get(0).outcomes().keySet()) {
        Contender who = run.contender();
        double obedience = run.obedience();
        long evacuated = tally.sum(trial -> trial.evacuated(who, obedience));
        table.add(
            tally.name(),
            who.label,
            obedience,
            fires,
            evacuated,
            hundredths(100.0 * evacuated / bound),
            hundredths(
                tally.trials().stream()
                    .filter(trial -> trial.bound() > 0)
                    .mapToDouble(trial -> 100.0 * trial.evacuated(who, obedience) / trial.bound())
                    .min()
                    .orElse(Double.NaN)),
            tally.beyondBound(who, obedience),
            tally.sum(trial -> (int) Math.round(trial.outcome(who, obedience).lastOutS())) / fires,
            hundredths(
                (double) tally.sum(trial -> trial.outcome(who, obedience).signTurns()) / signs));
      }
    }
    return table;
  }

  static Table parts(List<Tally> tallies) {
    var table =
        new Table(
            "building",
            "part",
            "saved",
            "margin",
            "fires_better",
            "fires_worse",
            "seconds_sooner",
            "sooner_margin",
            "dose_percent");
    for (Tally tally : tallies) {
      addPart(table, tally, "sharing", Contender.WITHOUT_SHARING);
      addPart(table, tally, "look-ahead", Contender.WITHOUT_LOOK_AHEAD);
    }
    return table;
  }

  static Table worse(List<ComparedFire> trials) {
    Table table = withFire(Stream.of("obedience", "fixed_signs", "wayout"));
    for (ComparedFire trial : trials) {
      for (double obedience : Contender.WAYOUT.obediences()) {
        int fixed = trial.evacuated(Contender.FIXED, obedience);
        int wayout = trial.evacuated(Contender.WAYOUT, obedience);
        if (wayout < fixed) {
          table.add(row(trial, Stream.of(obedience, fixed, wayout)));
        }
      }
    }
    return table;
  }

  static Table fires(List<ComparedFire> trials) {
    Table table =
        withFire(
            trials.get(0).outcomes().keySet().stream()
                .map(
                    run -> run.contender().label + " at " + Words.of(100 * run.obedience()) + "%"));
    for (ComparedFire trial : trials) {
      table.add(row(trial, trial.outcomes().values().stream().map(outcome -> outcome.evacuated())));
    }
    return table;
  }

  private static void addPart(Table table, Tally tally, String part, Contender without) {
    Contender with = Contender.WAYOUT;
    ToIntFunction<ComparedFire> saved =
        trial -> trial.evacuated(with, 1) - trial.evacuated(without, 1);
    ToIntFunction<ComparedFire> soonerS =
        trial ->
            (int)
                Math.round(
                    trial.outcome(without, 1).lastOutS() - trial.outcome(with, 1).lastOutS());
    double fires = tally.trials().size();
    table.add(
        tally.name(),
        part,
        tally.sum(saved),
        Math.rint(tally.margin(saved)),
        tally.sum(trial -> saved.applyAsInt(trial) > 0 ? 1 : 0),
        tally.sum(trial -> saved.applyAsInt(trial) < 0 ? 1 : 0),
        hundredths(tally.sum(soonerS) / fires),
        hundredths(tally.margin(soonerS) / fires),
        hundredths(100 * tally.dose(with) / tally.dose(without)));
  }

  private static Table withFire(Stream<String> headings) {
    return new Table(Stream.concat(FIRE.stream(), headings).toArray(String[]::new));
  }

  private static Object[] row(ComparedFire trial, Stream<?> more) {
    Fire fire = trial.scenario().fires().get(0);
    List<Object> cells =
        new ArrayList<>(
            List.of(
                trial.building().name(),
                trial.scenario().seed(),
                trial.building().describe(fire.at()),
                Words.of(fire.growth()),
                fire.peakKw(),
                trial.people(),
                trial.bound()));
    more.forEachOrdered(cells::add);
    return cells.toArray();
  }

  private static double hundredths(double value) {
    return Math.rint(value * 100) / 100;
  }
}
