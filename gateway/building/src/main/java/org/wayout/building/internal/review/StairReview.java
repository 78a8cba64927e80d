package org.wayout.building.internal.review;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayout.building.internal.file.Findings;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Landing;
import org.wayout.planner.internal.graph.Landing.Enclosure;
import org.wayout.planner.internal.graph.Stairwells;

/** Finds stairs that a fire outside them would close, and those in which one would go unseen. */
final class StairReview {
  private static final int NAMED_FLOORS = 6;

  private final Planner planner;
  private final CellGraph graph;
  private final Stairwells stairwells;

  StairReview(Planner planner) {
    this.planner = planner;
    graph = planner.graph();
    stairwells = planner.zones().stairwells();
  }

  /** Each stair gets at most one warning of each kind, however tall it is. */
  void report(Findings findings) {
    for (int[] well : stairwells.drawnWells()) {
      warn(
          findings,
          well,
          this::lacksDoor,
          "has no door",
          "so smoke and heat outside it count against the floors above; mark its doors with D, within 7 m of the steps");
      warn(
          findings,
          well,
          landing -> !planner.zones().hasOwnSensor(landing),
          "has no sensor of its own",
          "so a fire in it is seen late or not at all; put a sensor on each landing");
    }
  }

  /**
   * The stair that doors would have kept in use, while the planner has this sensor's zone closed:
   * the zone reaches into it from outside, and it leads on to safety from there.
   */
  Optional<Landing> savedByDoors(int sensor) {
    int at = graph.cell(planner.building().sensors().get(sensor).at());
    return Arrays.stream(planner.zones().cells(sensor))
        .map(stairwells::landingAt)
        .filter(landing -> landing >= 0 && landing != stairwells.landingAt(at))
        .distinct()
        .filter(landing -> lacksDoor(landing) && strandsOthers(landing) && leadsOn(landing))
        .mapToObj(stairwells.landings()::get)
        .findFirst();
  }

  private boolean strandsOthers(int landing) {
    return nextTo(landing).anyMatch(step -> !planner.hasWayOut(step));
  }

  private boolean leadsOn(int landing) {
    return Arrays.stream(stairwells.landings().get(landing).cells()).anyMatch(graph::isExit)
        || nextTo(landing).anyMatch(planner::hasWayOut);
  }

  private IntStream nextTo(int landing) {
    return IntStream.concat(stairwells.below(landing), stairwells.above(landing))
        .map(other -> stairwells.landings().get(other).step());
  }

  private boolean lacksDoor(int index) {
    Landing landing = stairwells.landings().get(index);
    return landing.enclosure() == Enclosure.DOORWAY
        || (landing.enclosure() == Enclosure.NONE && !graph.isExit(landing.step()));
  }

  private void warn(Findings findings, int[] well, IntPredicate faulty, String fault, String cure) {
    List<Landing> found =
        Arrays.stream(well).filter(faulty).mapToObj(stairwells.landings()::get).toList();
    if (found.isEmpty()) {
      return;
    }
    List<Integer> floors = found.stream().map(Landing::floor).distinct().toList();
    String names =
        floors.stream()
            .limit(NAMED_FLOORS)
            .map(floor -> planner.building().floors().get(floor).id())
            .collect(Collectors.joining(", "));
    DesignReview.warnAt(
        findings,
        graph,
        found.get(0).step(),
        "the stair at %s "
            + fault
            + (floors.size() == 1 ? " on floor " : " on floors ")
            + names
            + (floors.size() > NAMED_FLOORS
                ? " and " + (floors.size() - NAMED_FLOORS) + " more"
                : "")
            + ", "
            + cure);
  }
}
