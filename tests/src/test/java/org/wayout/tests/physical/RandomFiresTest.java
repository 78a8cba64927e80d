package org.wayout.tests.physical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wayout.planner.internal.RandomBuildings;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.physical.Guide;
import org.wayout.simulator.internal.physical.Incident;
import org.wayout.simulator.internal.physical.Outcome;
import org.wayout.simulator.internal.physical.Scenario;
import org.wayout.simulator.internal.physical.Scenario.Fire;
import org.wayout.simulator.internal.physical.Scenario.Growth;
import org.wayout.simulator.internal.physical.Venue;

class RandomFiresTest {
  private static final int SEEDS = Integer.getInteger("wayout.fireSeeds", 60);

  @Test
  void noGuideBeatsTheBound() {
    int lostByAll = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Building building = Venue.occupied(RandomBuildings.of(seed));
      var random = new Random(seed);
      var at = building.signs().get(random.nextInt(building.signs().size())).at();
      var fire = new Fire(at, 0, Growth.values()[1 + seed % 3], 200 + random.nextInt(2000));
      var incident =
          new Incident(new Venue(building), Scenario.of(seed, List.of(fire), building.occupants()));
      int bound = incident.bound();
      int people = 0;
      for (Guide guide : List.of(Guide.FIXED, new Guide.Paper(Cost.TIME), Guide.WAYOUT)) {
        Outcome outcome = incident.evacuate(guide, 0.77);
        assertThat(outcome.evacuated()).as("seed %d", seed).isLessThanOrEqualTo(bound);
        people = outcome.people();
      }
      lostByAll += bound < people ? 1 : 0;
    }
    assertThat(lostByAll).as("fires in which the bound binds").isGreaterThan(SEEDS / 3);
  }

  @Test
  void withoutAFireEveryoneWhoHasAWayOutTakesIt() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Building building = Venue.occupied(RandomBuildings.of(seed));
      var incident =
          new Incident(new Venue(building), Scenario.of(seed, List.of(), building.occupants()));
      assertThat(incident.evacuate(Guide.WAYOUT, 0.77).evacuated())
          .as("seed %d", seed)
          .isEqualTo(incident.bound());
    }
  }
}
