package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.foresight.Opening;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Steps;
import org.wayout.simulator.internal.physical.Edges.Step;

/**
 * The spots in which people can be: the walkable cells, numbered without gaps, and after them one
 * flight for each stair or link between two cells. Each holds so many people, and takes them in so
 * fast.
 */
final class WalkableSpots {
  private static final double BOUNDARY_LAYER_M = 0.15;
  private static final double LEVEL_PEOPLE_PER_S_M = 1.3;
  private static final double STAIR_PACE = 1.08 / 1.40;
  private static final double JAM_PER_M2 = 3.8;

  /** The density of greatest flow. People wait on the landing rather than pack a flight tighter. */
  private static final double FLIGHT_PER_M2 = 1.88;

  /** One lane of a stair or link. */
  record Flight(int lower, int upper, double lengthM, double widthM) {
    int otherEnd(int cell) {
      return cell == lower ? upper : lower;
    }
  }

  final Building building;
  final CellGraph graph;
  final List<Flight> flights = new ArrayList<>();

  /** The cells of each exit. */
  final List<int[]> exits = new ArrayList<>();

  /** The flights that run side by side between two landings. */
  final List<int[]> stairs = new ArrayList<>();

  final Edges forward;
  final Edges backward;

  /** The least time between two people entering a spot. */
  final double[] headwayS;

  final int[] room;

  private final int[] graphCells;
  private final int[] spotOf;
  private final boolean[] exit;

  WalkableSpots(Building building) {
    this.building = building;
    graph = new CellGraph(building);
    graphCells = IntStream.range(0, graph.size()).filter(c -> graph.kind(c).walkable()).toArray();
    spotOf = new int[graph.size()];
    Arrays.fill(spotOf, -1);
    List<Step> steps = new ArrayList<>();
    for (int cell = 0; cell < cells(); cell++) {
      spotOf[graphCells[cell]] = cell;
    }
    var out = new Steps();
    for (int cell = 0; cell < cells(); cell++) {
      graph.neighbours(graphCells[cell], out);
      for (int i = 0; i < out.count(); i++) {
        steps.add(new Step(cell, spotOf[out.cell(i)], graph.metres(out.cost(i))));
      }
    }
    headwayS = addFlights(steps);
    exit = new boolean[spots()];
    room = new int[spots()];
    for (int spot = 0; spot < spots(); spot++) {
      room[spot] = (int) Math.max(1, areaM2(spot) * (isFlight(spot) ? FLIGHT_PER_M2 : JAM_PER_M2));
      if (!isFlight(spot)) {
        exit[spot] = graph.isExit(graphCells[spot]);
        int walls = Math.max(walls(spot, Compass.NORTH), walls(spot, Compass.EAST));
        headwayS[spot] = 1 / (LEVEL_PEOPLE_PER_S_M * effectiveM(building.cellSizeM(), walls));
      }
    }
    forward = new Edges(spots(), steps);
    backward = new Edges(spots(), steps.stream().map(Step::reversed).toList());
  }

  /** Returns the headway of every spot, with only those of the flights filled in. */
  private double[] addFlights(List<Step> steps) {
    Map<Integer, Opening> openingOf = new HashMap<>();
    for (Opening opening : Opening.all(graph)) {
      Arrays.stream(opening.cells()).forEach(cell -> openingOf.put(spotOf[cell], opening));
      if (opening.exit()) {
        exits.add(Arrays.stream(opening.cells()).map(cell -> spotOf[cell]).toArray());
      }
    }
    Map<List<Opening>, Map<List<Integer>, List<Step>>> lanesByStair = new LinkedHashMap<>();
    var out = new Steps();
    for (int cell = 0; cell < cells(); cell++) {
      out.clear();
      graph.appendLinksFrom(graphCells[cell], out);
      for (int i = 0; i < out.count(); i++) {
        int other = spotOf[out.cell(i)];
        List<Integer> ends = List.of(Math.min(cell, other), Math.max(cell, other));
        lanesByStair
            .computeIfAbsent(
                ends.stream().map(openingOf::get).toList(), key -> new LinkedHashMap<>())
            .computeIfAbsent(ends, key -> new ArrayList<>())
            .add(new Step(cell, other, graph.metres(out.cost(i))));
      }
    }
    double[] headways =
        new double[cells() + lanesByStair.values().stream().mapToInt(Map::size).sum()];
    lanesByStair.forEach(
        (landings, lanes) -> {
          double widthM =
              Math.min(
                  lanes.size() * building.cellSizeM(),
                  Math.min(landings.get(0).widthM(), landings.get(1).widthM()));
          stairs.add(IntStream.range(spots(), spots() + lanes.size()).toArray());
          lanes.forEach(
              (ends, ways) -> {
                int spot = spots();
                double lengthM = ways.stream().mapToDouble(Step::lengthM).min().orElseThrow();
                flights.add(new Flight(ends.get(0), ends.get(1), lengthM, widthM / lanes.size()));
                headways[spot] =
                    lanes.size() / (LEVEL_PEOPLE_PER_S_M * pace(spot) * effectiveM(widthM, 2));
                for (Step way : ways) {
                  steps.addAll(
                      List.of(new Step(way.from(), spot, lengthM), new Step(spot, way.to(), 0)));
                }
              });
        });
    return headways;
  }

  private int walls(int cell, Compass way) {
    return (beside(cell, way.dx(), way.dy()) < 0 ? 1 : 0)
        + (beside(cell, -way.dx(), -way.dy()) < 0 ? 1 : 0);
  }

  private static double effectiveM(double clearM, int walls) {
    return Math.max(clearM / 4, clearM - walls * BOUNDARY_LAYER_M);
  }

  int cells() {
    return graphCells.length;
  }

  int spots() {
    return cells() + flights.size();
  }

  int cell(Place place) {
    return spotOf[graph.cell(place)];
  }

  /** The spot of one of the planner's cells, or -1 if nobody can stand there. */
  int spotOf(int graphCell) {
    return spotOf[graphCell];
  }

  int floor(int cell) {
    return graph.floor(graphCells[cell]);
  }

  int column(int cell) {
    return graph.column(graphCells[cell]);
  }

  int row(int cell) {
    return graph.row(graphCells[cell]);
  }

  boolean isExit(int spot) {
    return exit[spot];
  }

  boolean isDoor(int spot) {
    return !isFlight(spot) && graph.kind(graphCells[spot]) == CellKind.DOOR;
  }

  /** A cell's value. A flight is midway between its landings. */
  double mean(int spot, IntToDoubleFunction ofCell) {
    return isFlight(spot)
        ? (ofCell.applyAsDouble(flight(spot).lower()) + ofCell.applyAsDouble(flight(spot).upper()))
            / 2
        : ofCell.applyAsDouble(spot);
  }

  boolean isLanding(int cell) {
    return graph.linked(graphCells[cell]);
  }

  boolean isFlight(int spot) {
    return spot >= graphCells.length;
  }

  Flight flight(int spot) {
    return flights.get(spot - cells());
  }

  double areaM2(int spot) {
    return isFlight(spot)
        ? flight(spot).lengthM() * flight(spot).widthM()
        : building.cellSizeM() * building.cellSizeM();
  }

  /** Speed here, as a share of that on the level. */
  double pace(int spot) {
    return isFlight(spot) && floor(flight(spot).lower()) != floor(flight(spot).upper())
        ? STAIR_PACE
        : 1;
  }

  /** The walkable cell at an offset from this one, or -1. */
  int beside(int cell, int dx, int dy) {
    int floor = floor(cell);
    int column = column(cell) + dx;
    int row = row(cell) + dy;
    return building.floors().get(floor).kind(column, row).walkable()
        ? spotOf[graph.cell(floor, column, row)]
        : -1;
  }

  double straightM(int a, int b) {
    int dx = column(a) - column(b);
    int dy = row(a) - row(b);
    return Math.sqrt((double) dx * dx + (double) dy * dy) * building.cellSizeM();
  }

  /** Whether two cells are on one floor with no wall or door on the line between them. */
  boolean inSight(int a, int b) {
    if (floor(a) != floor(b)) {
      return false;
    }
    int dx = column(b) - column(a);
    int dy = row(b) - row(a);
    int steps = Math.max(Math.abs(dx), Math.abs(dy));
    for (int i = 1; i < steps; i++) {
      int between =
          beside(a, Math.round((float) dx * i / steps), Math.round((float) dy * i / steps));
      if (between < 0 || isDoor(between)) {
        return false;
      }
    }
    return true;
  }
}
