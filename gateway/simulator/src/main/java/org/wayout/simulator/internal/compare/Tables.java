package org.wayout.simulator.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wayout.common.internal.Words;
import org.wayout.simulator.internal.physical.Outcome;
import org.wayout.simulator.internal.physical.Scenario.Fire;
import org.wayout.simulator.internal.report.Table;

/** The study's figures. */
record Tables(List<Tally> tallies, List<ComparedFire> trials, List<Double> obediences) {
  private static final List<String> FIRE =
      List.of(
          "building",
          "sensors",
          "seed",
          "fire_at",
          "growth",
          "peak_kw",
          "alarm_s",
          "people",
          "bound");

  /** Something that is counted in one evacuation, of which less is better. */
  interface Loss {
    double of(ComparedFire trial, Contender contender, double obedience);

    default ToDoubleFunction<ComparedFire> under(Contender contender, double obedience) {
      return trial -> of(trial, contender, obedience);
    }
  }

  static final Loss LIVES = ComparedFire::beyondBound;
  static final Loss UNTENABLE_MINUTES =
      (trial, contender, obedience) -> trial.outcome(contender, obedience).untenableS() / 60.0;

  /** WayOut against fixed signs, and against whichever baseline does best in that row. */
  Table verdict(Loss loss) {
    var table =
        new Table(
            "building",
            "sensors",
            "obedience",
            "fixed_signs",
            "tadbfs",
            "wayout",
            "of_fixed",
            "fixed_margin",
            "of_better",
            "better_margin");
    for (double obedience : obediences) {
      for (Tally tally : tallies) {
        var fixed = loss.under(Contender.FIXED, obedience);
        var wayout = loss.under(Contender.WAYOUT, obedience);
        var paper =
            lesser(
                tally,
                loss.under(Contender.PAPER_TIME, obedience),
                loss.under(Contender.PAPER_TEMPERATURE, obedience));
        var better = lesser(tally, fixed, paper);
        table.add(
            tally.name(),
            Words.of(tally.kit()),
            obedience,
            Math.round(tally.sum(fixed)),
            Math.round(tally.sum(paper)),
            Math.round(tally.sum(wayout)),
            hundredths(tally.sum(wayout) / tally.sum(fixed)),
            hundredths(tally.ratioMargin(wayout, fixed)),
            hundredths(tally.sum(wayout) / tally.sum(better)),
            hundredths(tally.ratioMargin(wayout, better)));
      }
    }
    return table;
  }

  Table summary() {
    var table =
        new Table(
            "building",
            "sensors",
            "guide",
            "obedience",
            "fires",
            "evacuated",
            "percent_of_bound",
            "least_percent",
            "lost_beyond_bound",
            "lost_margin",
            "last_out_s",
            "turns_per_sign");
    for (Tally tally : tallies) {
      String kit = Words.of(tally.kit());
      long people = (long) tally.sum(ComparedFire::people);
      long bound = (long) tally.sum(ComparedFire::bound);
      double signs = tally.sum(trial -> trial.building().signs().size());
      int fires = tally.trials().size();
      table.add(
          tally.name(), kit, "(everyone)", null, fires, people, null, null, null, null, null, null);
      table.add(tally.name(), kit, "(bound)", null, fires, bound, 100, 100, 0, null, null, null);
      for (ComparedFire.Run run : trials.get(0).outcomes().keySet()) {
        Contender who = run.contender();
        double obedience = run.obedience();
        long evacuated = (long) tally.sum(trial -> trial.evacuated(who, obedience));
        table.add(
            tally.name(),
            kit,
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
            bound - evacuated,
            Math.rint(tally.margin(LIVES.under(who, obedience))),
            Math.round(tally.mean(trial -> trial.outcome(who, obedience).lastOutS())),
            hundredths(tally.sum(trial -> trial.outcome(who, obedience).signTurns()) / signs));
      }
    }
    return table;
  }

  Table parts() {
    var table =
        new Table(
            "building",
            "sensors",
            "obedience",
            "part",
            "saved",
            "margin",
            "fires_better",
            "fires_worse",
            "seconds_sooner",
            "sooner_margin",
            "dose_percent");
    for (double obedience : obediences) {
      for (Tally tally : tallies) {
        addPart(table, tally, obedience, "sharing", Contender.WITHOUT_SHARING);
      }
    }
    return table;
  }

  Table worse() {
    Table table = withFire(Stream.of("obedience", "fixed_signs", "wayout"));
    for (ComparedFire trial : trials) {
      for (double obedience : obediences) {
        int fixed = trial.evacuated(Contender.FIXED, obedience);
        int wayout = trial.evacuated(Contender.WAYOUT, obedience);
        if (wayout < fixed) {
          table.add(row(trial, Stream.of(obedience, fixed, wayout)));
        }
      }
    }
    return table;
  }

  Table fires() {
    Table table =
        withFire(
            trials.get(0).outcomes().keySet().stream()
                .map(
                    run -> run.contender().label + " at " + Words.of(100 * run.obedience()) + "%"));
    for (ComparedFire trial : trials) {
      table.add(row(trial, trial.outcomes().values().stream().map(Outcome::evacuated)));
    }
    return table;
  }

  private static ToDoubleFunction<ComparedFire> lesser(
      Tally tally, ToDoubleFunction<ComparedFire> one, ToDoubleFunction<ComparedFire> other) {
    return tally.sum(one) <= tally.sum(other) ? one : other;
  }

  private static void addPart(
      Table table, Tally tally, double obedience, String part, Contender without) {
    Contender with = Contender.WAYOUT;
    ToDoubleFunction<ComparedFire> saved =
        trial -> trial.evacuated(with, obedience) - trial.evacuated(without, obedience);
    ToDoubleFunction<ComparedFire> soonerS =
        trial ->
            trial.outcome(without, obedience).lastOutS()
                - trial.outcome(with, obedience).lastOutS();
    table.add(
        tally.name(),
        Words.of(tally.kit()),
        obedience,
        part,
        Math.round(tally.sum(saved)),
        Math.rint(tally.margin(saved)),
        Math.round(tally.sum(trial -> saved.applyAsDouble(trial) > 0 ? 1 : 0)),
        Math.round(tally.sum(trial -> saved.applyAsDouble(trial) < 0 ? 1 : 0)),
        hundredths(tally.mean(soonerS)),
        hundredths(tally.margin(soonerS) / tally.trials().size()),
        hundredths(
            100
                * tally.sum(trial -> trial.outcome(with, obedience).dose())
                / tally.sum(trial -> trial.outcome(without, obedience).dose())));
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
                Words.of(trial.kit()),
                trial.scenario().seed(),
                trial.building().describe(fire.at()),
                Words.of(fire.growth()),
                fire.peakKw(),
                trial.alarmS(),
                trial.people(),
                trial.bound()));
    more.forEachOrdered(cells::add);
    return cells.toArray();
  }

  private static double hundredths(double value) {
    return Math.rint(value * 100) / 100;
  }
}
