package org.wayout.building.internal.review;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.wayout.building.internal.file.Finding;
import org.wayout.building.internal.file.Findings;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Patches;

/** Reviews a building's design. All findings are warnings: a fire engineer decides which matter. */
public final class DesignReview {
  /** Smaller patches of floor are passed over. */
  public static final double LEAST_AREA_M2 = 4;

  private static final int MAX_CELLS = 2_000_000;
  private static final long MAX_VISITS = 100_000_000;

  private DesignReview() {}

  /**
   * The warnings, by line. The building may have floor with no way out, but no device in a wall.
   */
  public static List<Finding> of(Building building) {
    var findings = new Findings();
    int firstLine = building.floors().get(0).line();
    if (building.floors().stream().mapToLong(floor -> (long) floor.width() * floor.height()).sum()
        > MAX_CELLS) {
      findings.warn(
          firstLine,
          "the design was not reviewed, since the maps are past the review's limit of "
              + MAX_CELLS
              + " cells; check a few floors at a time");
      return findings.warnings();
    }
    var planner = new Planner(building, 0, false);

    findUnwatched(planner, findings);
    DoorReview.report(planner.graph(), findings);
    new StairReview(planner).report(findings);
    List<FireTrial> trials =
        List.of(new CutOffByOneFire(planner), new FailedWalks(planner), new MissingLamps(planner));
    for (int sensor = 0; sensor < building.sensors().size(); sensor++) {
      if (planner.visits() > MAX_VISITS) {
        findings.warn(
            building.sensors().get(sensor).line(),
            "fires at this sensor and those after it were not tried, since the review reached its limit of work; check fewer floors at a time");
        break;
      }
      int fire = sensor;
      planner.whatIf(
          Map.of(fire, stateInFire(building.sensors().get(fire))),
          () -> {
            trials.forEach(trial -> trial.observe(fire));
            return fire;
          });
    }
    trials.forEach(trial -> trial.report(findings));
    return findings.warnings();
  }

  /** What a trial fire does to a sensor's zone. Smoke and CO never close one. */
  static ZoneState stateInFire(Sensor sensor) {
    return sensor.thresholds().levels() == null ? ZoneState.CLOSED : ZoneState.ALARM;
  }

  private static void findUnwatched(Planner planner, Findings findings) {
    CellGraph graph = planner.graph();
    var unwatched = new BitSet();
    for (int cell = 0; cell < graph.size(); cell++) {
      if (graph.kind(cell).walkable()
          && graph.kind(cell) != CellKind.DOOR
          && planner.zones().sensorsAt(cell).findAny().isEmpty()) {
        unwatched.set(cell);
      }
    }
    Patches.of(graph, unwatched).stream()
        .filter(patch -> areaM2(graph, patch.length) >= LEAST_AREA_M2)
        .forEach(
            patch ->
                warnAt(
                    findings,
                    graph,
                    patch[patch.length / 2],
                    "no sensor watches "
                        + Math.round(areaM2(graph, patch.length))
                        + " m² of floor around %s; add a sensor there, or widen the range of one nearby"));
  }

  static double areaM2(CellGraph graph, int cells) {
    return cells * graph.building().cellSizeM() * graph.building().cellSizeM();
  }

  /** Warns on the line of a cell's row, with the cell's place in place of the first {@code %s}. */
  static void warnAt(Findings findings, CellGraph graph, int cell, String message) {
    Place place = graph.place(cell);
    findings.warn(
        graph.line(cell),
        message.replaceFirst("%s", Matcher.quoteReplacement(graph.building().describe(place))),
        place);
  }

  static String fireAt(Planner planner, int sensor) {
    return "a fire at sensor " + Words.quote(planner.building().sensors().get(sensor).id());
  }
}
