package org.wayout.planner.internal.hazard;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.Area;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Landing;
import org.wayout.planner.internal.graph.Stairwells;

/**
 * How far routes go round rather than leave a stair's room for a floor that is on fire. It does not
 * depend on the state of the stair, or heat in the stair would make a way cheaper.
 */
public enum Shelter {
  NONE(0),

  /**
   * The stair ends here, so only another stair avoids this floor, and that may have its own ills.
   */
  AT_THE_END(70),

  /** More than a queue or a silent sensor is worth, and less than one flight in smoke. */
  ON_THE_WAY(2000);

  private static final double BESIDE_OPEN_STAIR_M = 3;

  private final double detourM;

  Shelter(double detourM) {
    this.detourM = detourM;
  }

  public double detourM() {
    return detourM;
  }

  /** What each landing gives while its floor is on fire. */
  public static List<Shelter> ofLandings(CellGraph graph, Stairwells stairwells) {
    var exitFloors = new BitSet();
    IntStream.range(0, graph.size())
        .filter(graph::isExit)
        .map(graph::floor)
        .forEach(exitFloors::set);
    List<Landing> landings = stairwells.landings();
    var exitHereOrBelow = new BitSet();
    Shelter[] shelters = new Shelter[landings.size()];
    for (int i = 0; i < shelters.length; i++) {
      Landing landing = landings.get(i);
      boolean exitHere = exitFloors.get(landing.floor());
      boolean exitBelow = stairwells.below(i).anyMatch(exitHereOrBelow::get);
      exitHereOrBelow.set(i, exitHere || exitBelow);
      boolean ends =
          !exitBelow
              && (exitHere || stairwells.below(i).findAny().isEmpty())
              && !hasOwnExit(graph, landing);
      shelters[i] = ends ? AT_THE_END : landing.enclosed() ? ON_THE_WAY : NONE;
    }
    return List.of(shelters);
  }

  private static boolean hasOwnExit(CellGraph graph, Landing landing) {
    double reachM = landing.enclosed() ? 0 : BESIDE_OPEN_STAIR_M;
    return Arrays.stream(landing.cells())
        .mapToObj(graph::place)
        .map(
            at ->
                new Area(
                    at.floor(),
                    at.xM() - reachM,
                    at.yM() - reachM,
                    at.xM() + reachM,
                    at.yM() + reachM))
        .flatMapToInt(area -> Arrays.stream(graph.cells(area)))
        .anyMatch(graph::isExit);
  }
}
