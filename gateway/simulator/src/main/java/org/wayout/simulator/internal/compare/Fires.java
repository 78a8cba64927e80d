package org.wayout.simulator.internal.compare;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.simulator.internal.physical.Scenario;
import org.wayout.simulator.internal.physical.Scenario.Delay;
import org.wayout.simulator.internal.physical.Scenario.Fire;
import org.wayout.simulator.internal.physical.Scenario.Growth;

/**
 * How a study draws its scenarios. Each possible cell is as likely as another, and no fire is left
 * out.
 */
public enum Fires {
  /** Fast or ultra-fast, anywhere on open floor. The sensors raise the alarm. */
  ANYWHERE,
  /**
   * Medium to ultra-fast, beside a stair. The alarm comes early, so people are on their way as it
   * warms.
   */
  STAIRS;

  private static final double BESIDE_M = 5;
  private static final double EARLY_ALARM_S = 10;
  private static final Delay PROMPTLY = new Delay(0, 15);
  private static final int LEAST_PEAK_MW = 3;
  private static final int MOST_PEAK_MW = 10;

  /** Where a fire may start. */
  List<Place> places(Building building) {
    var graph = new CellGraph(building);
    Place[] landings =
        IntStream.range(0, graph.size())
            .filter(graph::linked)
            .mapToObj(graph::place)
            .toArray(Place[]::new);
    List<Place> places =
        IntStream.range(0, graph.size())
            .filter(cell -> graph.kind(cell) == CellKind.FLOOR)
            .mapToObj(graph::place)
            .filter(
                place ->
                    this == ANYWHERE
                        || Arrays.stream(landings).anyMatch(landing -> beside(place, landing)))
            .toList();
    if (places.isEmpty()) {
      throw new InputException(
          Words.quote(building.name())
              + " has no open floor"
              + (this == STAIRS ? " beside a stair" : "")
              + " for a fire to start on; try another building");
    }
    return places;
  }

  Scenario draw(Building building, List<Place> places, long seed) {
    // The seed itself goes on to place the people.
    var random = new SplittableRandom(~seed);
    Place at = places.get(random.nextInt(places.size()));
    Growth growth =
        this == STAIRS
            ? List.of(Growth.MEDIUM, Growth.FAST, Growth.ULTRAFAST).get(random.nextInt(3))
            : random.nextBoolean() ? Growth.FAST : Growth.ULTRAFAST;
    List<Fire> fires =
        List.of(new Fire(at, 0, growth, 1000 * random.nextInt(LEAST_PEAK_MW, MOST_PEAK_MW + 1)));
    return this == ANYWHERE
        ? Scenario.of(seed, fires, building.occupants())
        : new Scenario(
            seed,
            fires,
            null,
            building.occupants(),
            Scenario.OBEDIENCE,
            EARLY_ALARM_S,
            PROMPTLY,
            Scenario.SPEED_MPS,
            Scenario.TURN_BACK_M,
            Scenario.PROBE_LAG_S,
            Scenario.DURATION_S);
  }

  private static boolean beside(Place a, Place b) {
    return a.floor() == b.floor() && Math.hypot(a.xM() - b.xM(), a.yM() - b.yM()) <= BESIDE_M;
  }
}
