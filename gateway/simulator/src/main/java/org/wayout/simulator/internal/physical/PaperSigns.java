package org.wayout.simulator.internal.physical;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Levels;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Stairs;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.simulator.internal.paper.Algorithm;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.Router;

/**
 * The paper's TADBFS at work on the same sensors and signs as the gateway. Each cell has the last
 * temperature of the probe that watches it, so a probe that has burnt keeps its zone closed. The
 * paper knows only heat, so in its favour smoke and CO are passed to it as warmth that closes
 * nothing.
 */
final class PaperSigns {
  /** The paper suggests a minute. A short slot is in its favour. */
  private static final int SLOT_S = 5;

  private static final double LOOK_AHEAD_M = 4;

  /** Smoke at its alarm multiplies a cell's degrees by five. Adding to them would hide its heat. */
  private static final double MORE_AT_ALARM = 4;

  /** Levels count up to so many times their alarm. */
  private static final double MOST_ALARMS = 5;

  /** The router's own limit, which no smoke reaches. A cell that heat closes is put over it. */
  private static final double ROUTERS_LIMIT_C = 1e6;

  private final Venue venue;
  private final CellGraph graph;
  private final Router router;

  /**
   * Each probe's last good reading, and for each other sensor how many times its alarm it has read.
   */
  private final double[] found;

  private List<Aspect> normal = List.of();
  private List<Aspect> shown = List.of();

  PaperSigns(Venue venue, Cost cost) {
    this.venue = venue;
    graph = venue.space.graph;
    router = Algorithm.TADBFS.router(graph, cost, ROUTERS_LIMIT_C);
    found = new double[graph.building().sensors().size()];
  }

  List<Aspect> at(int second, List<Reading> readings) {
    for (int sensor = 0; sensor < found.length; sensor++) {
      Reading reading = readings.get(sensor);
      Levels levels = graph.building().sensors().get(sensor).thresholds().levels();
      // Whole degrees, and smoke that never thins, so that noise does not turn its signs.
      if (reading instanceof Reading.Celsius probe) {
        found[sensor] = Math.rint(probe.celsius());
      } else if (reading instanceof Reading.Contact contact && contact.active()) {
        found[sensor] = 1;
      } else if (reading instanceof Reading.Level level && levels != null) {
        found[sensor] =
            Math.max(
                found[sensor],
                Math.min(MOST_ALARMS, Math.floor(4 * level.value() / levels.alarm()) / 4));
      }
    }
    if (second % SLOT_S == 0) {
      router.observe(celsius());
      if (second == 0) {
        normal = graph.building().signs().stream().map(this::aspect).toList();
      }
      shown =
          IntStream.range(0, normal.size())
              .mapToObj(
                  sign -> aspect(graph.building().signs().get(sign)).comparedWith(normal.get(sign)))
              .toList();
    }
    return shown;
  }

  private double[] celsius() {
    double[] celsius = new double[graph.size()];
    Arrays.fill(celsius, Air.ROOM_C);
    List<Sensor> sensors = graph.building().sensors();
    for (int sensor = 0; sensor < found.length; sensor++) {
      if (sensors.get(sensor).isThermometer()) {
        for (int cell : venue.zones.cells(sensor)) {
          celsius[cell] = found[sensor];
        }
      }
    }
    double[] smoke = new double[celsius.length];
    for (int sensor = 0; sensor < found.length; sensor++) {
      if (!sensors.get(sensor).isThermometer()) {
        for (int cell : venue.zones.cells(sensor)) {
          smoke[cell] = Math.max(smoke[cell], found[sensor]);
        }
      }
    }
    Arrays.setAll(
        celsius,
        cell ->
            celsius[cell] > graph.building().limitC()
                ? 2 * ROUTERS_LIMIT_C
                : celsius[cell] * (1 + MORE_AT_ALARM * smoke[cell]));
    return celsius;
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
