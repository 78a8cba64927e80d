package org.wayout.simulator.internal.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.physical.Incident;
import org.wayout.simulator.internal.physical.Outcome;
import org.wayout.simulator.internal.physical.Scenario;
import org.wayout.simulator.internal.physical.SensorKit;
import org.wayout.simulator.internal.physical.Venue;

/** One seeded fire with one kit of sensors, and how every contender fared in it. */
record ComparedFire(
    Building building,
    SensorKit kit,
    Scenario scenario,
    double alarmS,
    int bound,
    Map<Run, Outcome> outcomes) {

  record Run(Contender contender, double obedience) {}

  static ComparedFire of(Venue venue, SensorKit kit, Scenario scenario, List<Double> obediences) {
    var incident = new Incident(venue, scenario);
    Map<Run, Outcome> outcomes = new LinkedHashMap<>();
    for (Contender contender : Contender.values()) {
      for (double obedience : obediences) {
        outcomes.put(new Run(contender, obedience), incident.evacuate(contender.guide, obedience));
      }
    }
    return new ComparedFire(
        venue.building(), kit, scenario, incident.alarmS(), incident.bound(), outcomes);
  }

  Outcome outcome(Contender contender, double obedience) {
    return Objects.requireNonNull(outcomes.get(new Run(contender, obedience)));
  }

  int people() {
    return outcomes.values().iterator().next().people();
  }

  int evacuated(Contender contender, double obedience) {
    return outcome(contender, obedience).evacuated();
  }

  /** The losses that better guidance might have avoided. */
  int beyondBound(Contender contender, double obedience) {
    return bound - evacuated(contender, obedience);
  }
}
