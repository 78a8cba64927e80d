package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Occupants;
import org.wayout.simulator.internal.physical.Air.Height;
import org.wayout.simulator.internal.physical.Walker.Fate;

/** One scenario's fire, alarm and people, which are the same whoever works the signs. */
public final class Incident {
  /** If no sensor raises the alarm this long after ignition, somebody does. */
  private static final int CALLED_IN_S = 180;

  /** People who feel air this warm, or stand in smoke, go without waiting for the alarm. */
  private static final double NOTICED_C = 35;

  private static final int MAX_PEOPLE = 50_000;
  private static final long MAX_PATCH_SECONDS = 50_000_000;

  /** Is shown the start of each second, and once more the end. */
  interface Watcher {
    void see(Conditions conditions, List<Walker> walkers, List<Aspect> aspects);
  }

  final Venue venue;
  final Scenario scenario;
  final FireCourse fire;

  /** The second from which each spot is deadly with all doors shut, or the end of the scenario. */
  final int[] deadlyFromS;

  private final long noiseSeed;
  private final double alarmS;
  private final List<Person> people = new ArrayList<>();

  public Incident(Venue venue, Scenario scenario) {
    this.venue = venue;
    this.scenario = scenario;
    long longestS = MAX_PATCH_SECONDS / (venue.patches.count() + venue.building().sensors().size());
    if (scenario.durationS() > longestS) {
      throw new InputException(
          "a building this large can be simulated for " + longestS + " s; lower duration_s");
    }
    if (scenario.people().stream().mapToLong(Occupants::count).sum() > MAX_PEOPLE) {
      throw new InputException(
          "the physical model takes up to " + MAX_PEOPLE + " people; simulate fewer");
    }
    RecordedAir recording = scenario.recording();
    fire =
        recording == null
            ? new ModelledFire(venue, scenario.fires(), scenario.durationS())
            : new RecordedFire(venue.space, recording, scenario.durationS());
    deadlyFromS = new int[venue.space.spots()];
    Arrays.setAll(deadlyFromS, this::firstDeadlyS);
    var random = new SplittableRandom(scenario.seed());
    noiseSeed = random.split().nextLong();
    Double given = scenario.alarmS();
    alarmS = given != null ? given : raisedS();
    for (Occupants group : scenario.people()) {
      int[] cells = venue.space.graph.cells(group.area());
      for (int i = 0; i < group.count() && cells.length > 0; i++) {
        int cell = venue.space.spotOf(cells[random.nextInt(cells.length)]);
        Scenario.Delay delay = scenario.delay();
        double startS =
            alarmS + delay.leastS() + random.nextDouble() * (delay.mostS() - delay.leastS());
        people.add(new Person(cell, Math.min(startS, noticedS(cell)), random.nextDouble()));
      }
    }
    // Those early in the list win ties for a place, so the list must favour no floor.
    Collections.shuffle(people, new Random(random.nextLong()));
  }

  public double alarmS() {
    return alarmS;
  }

  /** The share of the floor for which a recording gives the air; 1 without a recording. */
  public double recordedShare() {
    return fire instanceof RecordedFire recorded ? recorded.coveredShare() : 1;
  }

  /** The most people that any guidance could get out. */
  public int bound() {
    return venue.bound.people(deadlyFromS, people, scenario.speedMps(), scenario.durationS());
  }

  public Outcome evacuate(Guide guide, double obedience) {
    return evacuate(guide, obedience, (conditions, walkers, aspects) -> {});
  }

  Outcome evacuate(Guide guide, double obedience, Watcher watcher) {
    var signs = new Signage(venue, guide);
    ModelledSensors sensors = sensors();
    var conditions = new Conditions(venue, fire, deadlyFromS, scenario.turnBackM());
    List<Walker> walkers =
        people.stream().map(person -> new Walker(person, obedience, venue)).toList();
    var crowd = new Crowd(venue.space, conditions, walkers, scenario.speedMps());
    while (conditions.second() < scenario.durationS() && crowd.anyoneInside()) {
      int second = conditions.second();
      Goal[] advice = signs.advise(second, () -> sensors.read(conditions.air(), second >= alarmS));
      watcher.see(conditions, walkers, signs.aspects());
      crowd.live(advice);
      conditions.nextSecond();
    }
    watcher.see(conditions, walkers, signs.aspects());
    List<Walker> out = walkers.stream().filter(walker -> walker.fate == Fate.OUT).toList();
    int inside = (int) walkers.stream().filter(walker -> walker.fate == Fate.INSIDE).count();
    return new Outcome(
        walkers.size(),
        out.size(),
        walkers.size() - out.size() - inside,
        inside,
        (int) walkers.stream().filter(walker -> walker.turnedBack).count(),
        out.stream().mapToDouble(walker -> walker.readyS).max().orElse(0),
        signs.turns(),
        out.stream().mapToDouble(walker -> walker.harm.heatDose).sum(),
        out.stream().mapToDouble(walker -> walker.harm.coDose).sum(),
        out.stream().mapToLong(walker -> walker.harm.untenableS).sum());
  }

  ModelledSensors sensors() {
    return new ModelledSensors(venue.space, fire.undisturbed(0), scenario.probeLagS(), noiseSeed);
  }

  private int raisedS() {
    double calledInS =
        scenario.fires().stream()
            .mapToDouble(each -> each.startS() + CALLED_IN_S)
            .min()
            .orElse(scenario.recording() == null ? 0 : CALLED_IN_S);
    int latestS = (int) Math.min(calledInS, scenario.durationS());
    ModelledSensors sensors = sensors();
    int second = 0;
    while (second < latestS && !sensors.anyInAlarm(sensors.read(fire.undisturbed(second), false))) {
      second++;
    }
    return second;
  }

  private int firstDeadlyS(int spot) {
    return fire.firstSecond(
        scenario.durationS(),
        air -> venue.space.mean(spot, cell -> air.celsius(cell, Height.HEAD)) >= Air.DEADLY_C);
  }

  private int noticedS(int cell) {
    return fire.firstSecond(
        scenario.durationS(),
        air ->
            air.celsius(cell, Height.HEAD) >= NOTICED_C
                || Air.sightM(air.extinction(cell, Height.HEAD)) < Air.TENABLE_SIGHT_M);
  }
}
