package org.wayout.planner.internal.guidance;

import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.routing.RouteField;
import org.wayout.planner.internal.routing.Terrain;

/**
 * Takes an arrow literally: straight on, and at an obstacle through the nearest opening to either
 * side.
 */
final class Lanes {
  /** How far to the side someone looks for an opening. */
  private static final double OPENING_M = 4;

  /** A sidestep up to this is round a pillar or to a door, and leaves an arrow's meaning plain. */
  private static final double PILLAR_M = 1.5;

  /**
   * What comes of it over the next few metres.
   *
   * @param gain the steps in the arrow's direction that lead nearer to the exit
   * @param atWall whether it starts at a wall that is more than a pillar
   * @param deadEnd whether it ends at a wall, with no opening that leads nearer
   * @param worst the most danger that it meets
   */
  record Lane(int gain, boolean atWall, boolean deadEnd, Severity worst) {}

  private final CellGraph graph;
  private final Terrain terrain;
  private final RouteField field;
  private final int length;
  private final int openingCells;
  private final int pillarCells;

  Lanes(Terrain terrain, RouteField field, int length) {
    this.terrain = terrain;
    this.field = field;
    this.length = length;
    graph = terrain.cells();
    openingCells = graph.building().cellAt(OPENING_M);
    pillarCells = graph.building().cellAt(PILLAR_M);
  }

  Lane from(int start, Compass way) {
    int gain = 0;
    boolean gaining = true;
    boolean atWall = false;
    Severity worst = Severity.CLEAR;
    int cell = start;
    for (int step = 0; step < length && !terrain.isGoal(cell); step++) {
      if (graph.neighbour(cell, way) < 0) {
        int opening = gaining ? opening(cell, way) : -1;
        if (opening < 0) {
          return new Lane(gain, atWall, !graph.linked(cell) && step < length / 2, worst);
        }
        atWall |= step == 0 && apart(cell, opening) > pillarCells;
        cell = opening;
      }
      int next = graph.neighbour(cell, way);
      gaining = gaining && gains(cell, next);
      gain += gaining ? 1 : 0;
      Severity there = Severity.at(terrain, next);
      worst = there.exceeds(worst) ? there : worst;
      cell = next;
    }
    return new Lane(gain, atWall, false, worst);
  }

  /**
   * The nearest cell to either side from which the way goes on; -1 if there is none, or if a reader
   * might as well take one that leads no nearer.
   */
  private int opening(int cell, Compass way) {
    Compass side = way.dx() == 0 ? Compass.EAST : Compass.SOUTH;
    int one = sidestep(cell, way, side);
    int other = sidestep(cell, way, side.opposite());
    if (one >= 0 && other >= 0 && apart(cell, one) == apart(cell, other)) {
      return leadsOn(cell, one, way) && leadsOn(cell, other, way) ? one : -1;
    }
    int nearest = other < 0 || (one >= 0 && apart(cell, one) < apart(cell, other)) ? one : other;
    return nearest >= 0 && leadsOn(cell, nearest, way) ? nearest : -1;
  }

  private int sidestep(int start, Compass way, Compass side) {
    int cell = graph.neighbour(start, side);
    for (int step = 0; step < openingCells && cell >= 0; step++) {
      if (graph.neighbour(cell, way) >= 0) {
        return cell;
      }
      cell = graph.neighbour(cell, side);
    }
    return -1;
  }

  private boolean leadsOn(int cell, int opening, Compass way) {
    return terrain.mayEnter(cell, opening) && gains(cell, graph.neighbour(opening, way));
  }

  private boolean gains(int from, int to) {
    return terrain.mayEnter(from, to) && field.cost(to) < field.cost(from);
  }

  private int apart(int a, int b) {
    return Math.abs(graph.column(a) - graph.column(b)) + Math.abs(graph.row(a) - graph.row(b));
  }
}
