package org.wayout.simulator.internal.physical;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Stairs;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.simulator.internal.paper.Algorithm;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.Router;

/**
 * The paper's TADBFS at work on the same probes and signs as the gateway. Each cell has the last
 * temperature of the probe that watches it, so a probe that has burnt keeps its zone closed.
 */
final class PaperSigns {
  /** The paper suggests a minute. A short slot is in its favour. */
  private static final int SLOT_S = 5;

  private static final double LOOK_AHEAD_M = 4;

  private final Venue venue;
  private final CellGraph graph;
  private final ModelledProbes probes;
  private final Router router;
  private final double[] celsius;
  private List<Aspect> shown = List.of();

  PaperSigns(Venue venue, ModelledProbes probes, Cost cost) {
    this.venue = venue;
    this.probes = probes;
    graph = venue.space.graph;
    router = Algorithm.TADBFS.router(graph, cost, graph.building().limitC());
    celsius = new double[graph.size()];
    Arrays.fill(celsius, Heat.ROOM_C);
  }

  List<Aspect> at(int second) {
    for (int sensor = 0; sensor < graph.building().sensors().size(); sensor++) {
      if (probes.reading(sensor, second) instanceof Reading.Celsius reading) {
        int[] zone = venue.zones.cells(sensor);
        // Whole degrees, so that noise does not turn its signs.
        double degrees = Math.rint(reading.celsius());
        for (int i = zone.length > 0 && celsius[zone[0]] == degrees ? zone.length : 0;
            i < zone.length;
            i++) {
          celsius[zone[i]] = degrees;
        }
      }
    }
    if (second % SLOT_S == 0) {
      router.observe(celsius);
      shown =
          IntStream.range(0, venue.fixedAspects.size())
              .mapToObj(
                  sign ->
                      aspect(graph.building().signs().get(sign))
                          .comparedWith(venue.fixedAspects.get(sign)))
              .toList();
    }
    return shown;
  }

  private Aspect aspect(Sign sign) {
    int[] route =
        router.route(graph.cell(sign.at()), Math.max(2, graph.building().cellAt(LOOK_AHEAD_M)));
    if (route.length == 0) {
      return new Aspect(Arrow.NONE, null, false);
    }
    int start = route[0];
    int reach = route.length - 1;
    int ahead = 0;
    while (ahead < reach && graph.floor(route[ahead + 1]) == graph.floor(start)) {
      ahead++;
    }
    Stairs stairs = ahead == reach ? null : route[ahead + 1] > start ? Stairs.UP : Stairs.DOWN;
    return new Aspect(
        ahead == 0 ? Arrow.AHEAD : sign.faces().arrowToward(way(start, route[ahead], route[1])),
        stairs,
        false);
  }

  /** Of the two compass points toward a cell, the nearer one that is not a wall. */
  private Compass way(int start, int toward, int first) {
    int dx = graph.column(toward) - graph.column(start);
    int dy = graph.row(toward) - graph.row(start);
    Compass across = dx > 0 ? Compass.EAST : Compass.WEST;
    Compass along = dy > 0 ? Compass.SOUTH : Compass.NORTH;
    Compass main = Math.abs(dx) > Math.abs(dy) ? across : along;
    if (toward != first && !isOpen(start, main, Math.max(Math.abs(dx), Math.abs(dy)))) {
      return way(start, first, first);
    }
    return main;
  }

  private boolean isOpen(int start, Compass way, int cells) {
    int cell = start;
    for (int i = 0; i < Math.min(2, cells) && cell >= 0; i++) {
      cell = graph.neighbour(cell, way);
    }
    return cell >= 0;
  }
}
