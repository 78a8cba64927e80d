package org.wayout.simulator.internal.paper.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.Measure;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.hazard.Zones;
import org.wayout.simulator.internal.paper.Algorithm;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.PaperScenario;
import org.wayout.simulator.internal.paper.Router;

/**
 * TADBFS knowing only what some sensors read. A sensor reads its own cell and speaks for its whole
 * zone. A zone is wider than the fire in it, so whoever seems cut off tries the coolest way.
 */
final class SensedRouter implements Router {
  private static final int NONE = -1;

  private final int[] readFrom;
  private final double[] sensed;
  private final Router safe;
  private final Router lastResort;
  private boolean lastResortIsCurrent;

  /** {@code readFrom} comes from {@link #sensorCells}. */
  SensedRouter(CellGraph cells, int[] readFrom, Cost cost) {
    this.readFrom = readFrom;
    sensed = new double[cells.size()];
    safe = Algorithm.TADBFS.router(cells, cost, cells.building().limitC());
    lastResort = Algorithm.DBFS.router(cells, Cost.TEMPERATURE, cells.building().limitC());
  }

  /** For each cell, the cell of the thermometer whose zone it is in, as the gateway draws zones. */
  static int[] sensorCells(Building building, List<Sensor> sensors) {
    var cells = new CellGraph(building.withDevices(sensors, List.of()));
    var zones = new Zones(cells);
    return IntStream.range(0, cells.size())
        .mapToObj(cell -> zones.sensorsAt(Measure.TEMPERATURE, cell))
        .mapToInt(found -> found.length == 0 ? NONE : cells.cell(sensors.get(found[0]).at()))
        .toArray();
  }

  @Override
  public void observe(double[] celsius) {
    Arrays.setAll(
        sensed, cell -> readFrom[cell] == NONE ? PaperScenario.AMBIENT_C : celsius[readFrom[cell]]);
    safe.observe(sensed);
    lastResortIsCurrent = false;
  }

  @Override
  public int[] route(int start, int hops) {
    int[] route = safe.route(start, hops);
    if (route.length > 0) {
      return route;
    }
    if (!lastResortIsCurrent) {
      lastResort.observe(sensed);
      lastResortIsCurrent = true;
    }
    return lastResort.route(start, hops);
  }
}
