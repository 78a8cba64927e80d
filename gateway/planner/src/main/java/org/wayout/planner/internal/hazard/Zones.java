package org.wayout.planner.internal.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.Measure;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Doors;
import org.wayout.planner.internal.graph.Doorways;
import org.wayout.planner.internal.graph.Landing;
import org.wayout.planner.internal.graph.Stairwells;

/**
 * The cells that each sensor watches, and those that it has a say in. Each measure divides the
 * floor separately, so that adding one kind of sensor never blinds another. Callers must not change
 * the arrays that they get.
 */
public final class Zones {
  /** A sensor this near to a stair that has no room is the stair's own. */
  private static final double BESIDE_STAIR_M = 3;

  private final CellGraph graph;
  private final Stairwells stairwells;
  private final ZoneLayer[] layers = new ZoneLayer[Measure.values().length];
  private final int[][] cells;
  private final int[][] onLandings;
  private final int[][] onFloors;

  public Zones(CellGraph graph) {
    this.graph = graph;
    List<Sensor> sensors = graph.building().sensors();
    BitSet doorways = Doorways.of(graph);
    stairwells = new Stairwells(graph, doorways);
    cells = new int[sensors.size()][];
    Arrays.fill(cells, ZoneLayer.NOBODY);

    for (Measure measure : Measure.values()) {
      List<Integer> members =
          IntStream.range(0, sensors.size())
              .filter(i -> sensors.get(i).measures() == measure && !sensors.get(i).isPanel())
              .boxed()
              .toList();
      var layer = new ZoneLayer(graph, doorways, members);
      layer.listCells(cells);
      layers[measure.ordinal()] = layer;
    }
    onLandings =
        stairwells.landings().stream()
            .map(on -> Arrays.stream(on.cells()).flatMap(this::sensorsAt).distinct().toArray())
            .toArray(int[][]::new);
    List<IntStream.Builder> floors = new ArrayList<>();
    graph.building().floors().forEach(floor -> floors.add(IntStream.builder()));
    for (int i = 0; i < sensors.size(); i++) {
      if (!sensors.get(i).isPanel() && !inStairRoom(graph.cell(sensors.get(i).at()))) {
        floors.get(sensors.get(i).at().floor()).add(i);
      }
    }
    onFloors = floors.stream().map(floor -> floor.build().toArray()).toArray(int[][]::new);
  }

  public Stairwells stairwells() {
    return stairwells;
  }

  /** The cells that a sensor watches, in order. */
  public int[] cells(int sensor) {
    return cells[sensor];
  }

  /** The sensors of one measure that watch a cell; usually one or none. */
  public int[] sensorsAt(Measure measure, int cell) {
    return layers[measure.ordinal()].sensorsAt(cell);
  }

  public IntStream sensorsAt(int cell) {
    int[] found = ZoneLayer.NOBODY;
    for (ZoneLayer layer : layers) {
      int[] more = layer.sensorsAt(cell);
      if (more.length > 0) {
        found =
            found.length == 0
                ? more
                : IntStream.concat(Arrays.stream(found), Arrays.stream(more)).toArray();
      }
    }
    return Arrays.stream(found);
  }

  /** The sensors that watch any part of a landing. */
  public int[] sensorsOnLanding(int landing) {
    return onLandings[landing];
  }

  /** The sensors of a floor that are not in a stair's room. The floor is on fire if one says so. */
  public int[] sensorsOnFloor(int floor) {
    return onFloors[floor];
  }

  /** Whether a sensor stands in a landing's room or, if it has none, beside its steps. */
  public boolean hasOwnSensor(int index) {
    Landing landing = stairwells.landings().get(index);
    double reach = landing.enclosed() ? 0 : BESIDE_STAIR_M / graph.building().cellSizeM();
    for (int cell : landing.cells()) {
      for (int sensor : sensorsAt(cell).toArray()) {
        int at = graph.cell(graph.building().sensors().get(sensor).at());
        if (Math.hypot(graph.column(at) - graph.column(cell), graph.row(at) - graph.row(cell))
            <= reach) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Marks all sensors whose state can change what a cell costs: those that watch it, those on each
   * side of a door, and in a stair those of this landing and all below.
   */
  public void markAffecting(int cell, BitSet sensors) {
    int landing = stairwells.landingAt(cell);
    if (landing >= 0) {
      stairwells.downFrom(landing).forEach(below -> mark(onLandings[below], sensors));
    } else {
      for (ZoneLayer layer : layers) {
        mark(layer.sensorsAt(cell), sensors);
      }
    }
    if (graph.kind(cell) == CellKind.DOOR) {
      Doors.sides(graph, cell).forEach(side -> markAffecting(side, sensors));
    }
  }

  /**
   * Marks the floor's sensors if this step leaves a landing, since a fire there makes that dear.
   */
  public void markAffectingStep(int from, int to, BitSet sensors) {
    int landing = stairwells.landingAt(from);
    if (landing >= 0
        && stairwells.landingAt(to) != landing
        && graph.floor(from) == graph.floor(to)) {
      mark(onFloors[graph.floor(to)], sensors);
    }
  }

  private static void mark(int[] some, BitSet sensors) {
    for (int sensor : some) {
      sensors.set(sensor);
    }
  }

  private boolean inStairRoom(int cell) {
    int landing = stairwells.landingAt(cell);
    return landing >= 0 && stairwells.landings().get(landing).enclosed();
  }
}
