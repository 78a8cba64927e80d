package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Occupants;
import org.wayout.simulator.internal.physical.Walker.Fate;

/** One scenario's fire, readings and people, which are the same whoever works the signs. */
public final class Incident {
  /** If no probe raises the alarm this long after ignition, somebody does. */
  private static final int CALLED_IN_S = 180;

  /** People who feel air this warm go without waiting for the alarm. */
  private static final double NOTICED_C = 35;

  private static final int MAX_PEOPLE = 50_000;
  private static final long MAX_PATCH_SECONDS = 50_000_000;

  final Venue venue;
  final Scenario scenario;
  final Heat heat;

  private final ModelledProbes probes;
  private final double alarmS;
  private final List<Person> people = new ArrayList<>();
  private final Map<Guide, Signage> signage = new HashMap<>();

  public Incident(Venue venue, Scenario scenario) {
    this.venue = venue;
    this.scenario = scenario;
    long longestS = MAX_PATCH_SECONDS / (venue.layer.patches() + venue.building().sensors().size());
    if (scenario.durationS() > longestS) {
      throw new InputException(
          "a building this large can be simulated for " + longestS + " s; lower duration_s");
    }
    if (scenario.people().stream().mapToLong(Occupants::count).sum() > MAX_PEOPLE) {
      throw new InputException(
          "the physical model takes up to " + MAX_PEOPLE + " people; simulate fewer");
    }
    var random = new SplittableRandom(scenario.seed());
    heat = new Heat(venue.space, venue.layer, scenario.fires(), scenario.durationS());
    probes = new ModelledProbes(venue.space, heat, scenario.probeLagS(), random.split());
    Double given = scenario.alarmS();
    double calledInS =
        scenario.fires().stream().mapToDouble(fire -> fire.startS() + CALLED_IN_S).min().orElse(0);
    alarmS = given != null ? given : probes.alarmS((int) Math.min(calledInS, scenario.durationS()));
    for (Occupants group : scenario.people()) {
      int[] cells = venue.space.graph.cells(group.area());
      for (int i = 0; i < group.count() && cells.length > 0; i++) {
        int cell = venue.space.spotOf(cells[random.nextInt(cells.length)]);
        Scenario.Delay delay = scenario.delay();
        double startS =
            alarmS + delay.leastS() + random.nextDouble() * (delay.mostS() - delay.leastS());
        people.add(
            new Person(
                cell, Math.min(startS, heat.firstSecondAt(cell, NOTICED_C)), random.nextDouble()));
      }
    }
    // Those early in the list win ties for a place, so the list must favour no floor.
    Collections.shuffle(people, new Random(random.nextLong()));
  }

  public double alarmS() {
    return alarmS;
  }

  /** The most people that any guidance could get out. */
  public int bound() {
    return venue.bound.people(heat, people, scenario.speedMps(), scenario.durationS());
  }

  public Outcome evacuate(Guide guide, double obedience) {
    return evacuate(guide, obedience, (walkers, second) -> {});
  }

  /** Shows everyone to a watcher at the start of each second, and once more at the end. */
  Outcome evacuate(Guide guide, double obedience, ObjIntConsumer<List<Walker>> watcher) {
    Signage signs = signage(guide);
    List<Walker> walkers =
        people.stream().map(person -> new Walker(person, obedience, venue.wayfinding)).toList();
    var crowd = new Crowd(venue.space, heat, walkers, scenario.speedMps());
    int second = 0;
    for (; second < scenario.durationS() && crowd.anyoneInside(); second++) {
      watcher.accept(walkers, second);
      crowd.live(second, signs.advice(second));
    }
    watcher.accept(walkers, second);
    List<Walker> out = walkers.stream().filter(walker -> walker.fate == Fate.OUT).toList();
    int inside = (int) walkers.stream().filter(walker -> walker.fate == Fate.INSIDE).count();
    return new Outcome(
        walkers.size(),
        out.size(),
        walkers.size() - out.size() - inside,
        inside,
        out.stream().mapToDouble(walker -> walker.readyS).max().orElse(0),
        signs.turns(Math.max(0, second - 1)),
        out.stream().mapToDouble(walker -> walker.dose).sum());
  }

  Signage signage(Guide guide) {
    return signage.computeIfAbsent(guide, who -> new Signage(venue, probes, who));
  }
}
