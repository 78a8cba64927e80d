package org.wayout.planner.internal.guidance;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Stairs;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.StepCosts;
import org.wayout.planner.internal.graph.Steps;
import org.wayout.planner.internal.guidance.Lanes.Lane;
import org.wayout.planner.internal.routing.RouteField;
import org.wayout.planner.internal.routing.Routes;
import org.wayout.planner.internal.routing.Terrain;

/**
 * Works out what a sign shows, from the field and the terrain alone. It points along the next few
 * metres of the route, unless it hangs in danger and would draw in readers who can stay out.
 */
public final class Pointer {
  /** The stretch of the route that an arrow sums up. */
  private static final double STRETCH_M = 6;

  /** A sign this near to an exit is taken for that exit's. */
  private static final double AT_EXIT_M = 3;

  private static final Aspect NO_WAY = new Aspect(Arrow.NONE, null, false);
  private static final Aspect TURN_ROUND = new Aspect(Arrow.BACK, null, false);
  private static final int[] NO_CELLS = {};

  private final CellGraph graph;
  private final Terrain terrain;
  private final RouteField field;
  private final Routes routes;
  private final Lanes lanes;
  private final Readers readers;
  private final int stretchCells;

  /**
   * What a sign says.
   *
   * @param lead the cells from the sign to where its way out joins the field's routes
   */
  private record Advice(Aspect aspect, int[] lead) {}

  public Pointer(Terrain terrain, RouteField field, Routes routes) {
    this.graph = terrain.cells();
    this.terrain = terrain;
    this.field = field;
    this.routes = routes;
    lanes = new Lanes(terrain, field, routes.lookAheadCells());
    readers = new Readers(terrain);
    stretchCells = Math.max(1, graph.building().cellAt(STRETCH_M));
  }

  /** What a sign would show, not yet compared with its normal route. */
  public Aspect aspect(Sign sign) {
    return advice(sign).aspect();
  }

  /** The cells from a sign to the exit that it sends its readers to; none if it shows no arrow. */
  public int[] cellsFrom(Sign sign) {
    int[] lead = advice(sign).lead();
    if (lead.length == 0) {
      return lead;
    }
    return IntStream.concat(
            Arrays.stream(lead, 0, lead.length - 1),
            Arrays.stream(routes.from(lead[lead.length - 1]).cells()))
        .toArray();
  }

  /**
   * The direction to walk in; empty where there is no way out, or the way is the stair or exit
   * underfoot.
   */
  public Optional<Compass> way(int cell) {
    return hasWayOut(cell) ? Optional.ofNullable(way(cell, routes.next(cell))) : Optional.empty();
  }

  private Advice advice(Sign sign) {
    int cell = graph.cell(sign.at());
    if (!hasWayOut(cell)) {
      return new Advice(NO_WAY, NO_CELLS);
    }
    int next = routes.next(cell);
    Compass found = way(cell, next);
    Compass way = found == null ? sign.faces().opposite() : found;
    Severity danger = Severity.at(terrain, cell);
    if (danger.exceeds(Severity.CLEAR)) {
      int[] line = readers.drawnIn(sign, cell, way);
      if (line.length > 0
          && !mustEnter(line[line.length - 1], danger, line.length)
          && (danger.closed() || !worseStraightBack(line, sign.faces()))) {
        return warnOff(line, danger);
      }
      if (danger.closed() && isAtLostExit(cell)) {
        return new Advice(NO_WAY, NO_CELLS);
      }
    }
    var aspect = new Aspect(sign.faces().arrowToward(way), stairs(cell, next), false);
    return new Advice(aspect, new int[] {cell});
  }

  /** Sends people back along a line of sight if that leads out of the danger and on to an exit. */
  private Advice warnOff(int[] line, Severity danger) {
    for (int i = 1; i < line.length && terrain.mayEnter(line[0], line[i]); i++) {
      if (danger.exceeds(Severity.at(terrain, line[i])) && hasWayOut(line[i])) {
        return new Advice(TURN_ROUND, Arrays.copyOf(line, i + 1));
      }
    }
    return new Advice(NO_WAY, NO_CELLS);
  }

  /**
   * Whether "back", meant for a reader to the side, would send others straight into more danger, or
   * into works.
   */
  private boolean worseStraightBack(int[] line, Compass back) {
    int reader = line[line.length - 1];
    int depth =
        (graph.column(reader) - graph.column(line[0])) * back.dx()
            + (graph.row(reader) - graph.row(line[0])) * back.dy();
    return IntStream.iterate(line[0], cell -> cell >= 0, cell -> graph.neighbour(cell, back))
        .limit(depth + 1L)
        .anyMatch(
            cell ->
                !terrain.mayEnter(line[0], cell)
                    || Arrays.stream(line)
                        .allMatch(
                            seen ->
                                Severity.at(terrain, cell).exceeds(Severity.at(terrain, seen))));
  }

  private boolean hasWayOut(int cell) {
    return field.cost(cell) != StepCosts.BARRED;
  }

  /** Whether a reader's own route enters such danger, about as soon as it could reach the sign. */
  private boolean mustEnter(int reader, Severity danger, int stepsToSign) {
    return onFloor(reader, stepsToSign + routes.lookAheadCells())
        .anyMatch(cell -> !danger.exceeds(Severity.at(terrain, cell)));
  }

  private boolean isAtLostExit(int sign) {
    return onFloor(sign, graph.building().cellAt(AT_EXIT_M))
        .takeWhile(cell -> Severity.at(terrain, cell).closed())
        .anyMatch(terrain::isGoal);
  }

  /** A route's start and so many steps of it, as far as it stays on the floor. */
  private IntStream onFloor(int start, int steps) {
    return IntStream.iterate(
            start, cell -> cell >= 0 && graph.floor(cell) == graph.floor(start), routes::next)
        .limit(steps + 1L);
  }

  private @Nullable Compass way(int cell, int first) {
    if (first < 0) {
      return outward(cell);
    }
    if (graph.floor(first) != graph.floor(cell)) {
      return null;
    }
    int dx = graph.column(first) - graph.column(cell);
    int dy = graph.row(first) - graph.row(cell);
    boolean overLink = Math.abs(dx) > 1 || Math.abs(dy) > 1;
    Severity met = Severity.at(terrain, cell);
    // The stretch ends early at a stair or link, and where the route doubles back.
    int steps = overLink ? 0 : stretchCells;
    for (int at = first, step = 1; step <= steps; step++) {
      met = Severity.at(terrain, at).exceeds(met) ? Severity.at(terrain, at) : met;
      int next = step < stretchCells ? routes.next(at) : -1;
      if (next < 0 || graph.floor(next) != graph.floor(cell)) {
        break;
      }
      int x = graph.column(next) - graph.column(at);
      int y = graph.row(next) - graph.row(at);
      if (Math.abs(x) > 1 || Math.abs(y) > 1 || x * dx < 0 || y * dy < 0) {
        break;
      }
      dx += x;
      dy += y;
      at = next;
    }
    Compass across = dx > 0 ? Compass.EAST : Compass.WEST;
    Compass along = dy > 0 ? Compass.SOUTH : Compass.NORTH;
    if (dx == 0 || dy == 0 || overLink) {
      return Math.abs(dx) > Math.abs(dy) ? across : along;
    }
    var one = new Choice(across, Math.abs(dx), lanes.from(cell, across));
    var other = new Choice(along, Math.abs(dy), lanes.from(cell, along));
    return one.isPlainerThan(other) ? one.unlessAtFire(other, met) : other.unlessAtFire(one, met);
  }

  /**
   * One of the two arrows that a bending stretch could be shown by.
   *
   * @param share the cells that the stretch covers in this direction
   */
  private record Choice(Compass way, int share, Lane lane) {
    int worth() {
      return Math.min(share, lane.gain());
    }

    boolean isPlainerThan(Choice other) {
      if ((worth() == 0) != (other.worth() == 0)) {
        return worth() > 0;
      }
      if (lane.atWall() != other.lane.atWall()) {
        return other.lane.atWall();
      }
      return worth() != other.worth() ? worth() > other.worth() : lane.gain() > other.lane.gain();
    }

    /** This way, or the other if this one faces more danger than the route meets. */
    Compass unlessAtFire(Choice other, Severity met) {
      boolean turn =
          lane.worst().exceeds(met)
              && lane.worst().exceeds(other.lane.worst())
              && other.worth() > 0
              && !other.lane.deadEnd();
      return turn ? other.way : way;
    }
  }

  private @Nullable Compass outward(int exit) {
    Floor floor = graph.building().floors().get(graph.floor(exit));
    for (Compass way : Compass.values()) {
      if (graph.neighbour(exit, way.opposite()) >= 0
          && floor.kind(graph.column(exit) + way.dx(), graph.row(exit) + way.dy())
              == CellKind.OUTSIDE) {
        return way;
      }
    }
    return null;
  }

  /**
   * Most signs are far from any stair, and following their routes would be most of the work of a
   * repair.
   */
  private boolean nearLink(int cell) {
    int column = graph.column(cell);
    int row = graph.row(cell);
    int lastRow =
        Math.min(
            row + routes.lookAheadCells(),
            graph.building().floors().get(graph.floor(cell)).height() - 1);
    int end = graph.cell(graph.floor(cell), 0, lastRow + 1);
    int start = graph.cell(graph.floor(cell), 0, Math.max(0, row - routes.lookAheadCells()));
    for (int link = graph.nextLinked(start);
        link >= 0 && link < end;
        link = graph.nextLinked(link + 1)) {
      if (Math.abs(graph.column(link) - column) <= routes.lookAheadCells()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Stairs stairs(int start, int first) {
    int floor = graph.floor(start);
    int cell = nearLink(start) ? first : -1;
    for (int i = 0; cell >= 0; i++) {
      if (graph.floor(cell) != floor) {
        int climb = Integer.signum(graph.floor(cell) - floor);
        boolean leavesOwn = graph.floor(first) == floor && !graph.linked(first);
        // On a flight that the route walks away from, "down" would be taken to mean that flight.
        return leavesOwn && startsFlight(start, climb) ? null : climb > 0 ? Stairs.UP : Stairs.DOWN;
      }
      cell = i < routes.lookAheadCells() ? routes.next(cell) : -1;
    }
    return null;
  }

  private boolean startsFlight(int cell, int climb) {
    var links = new Steps();
    graph.appendLinksFrom(cell, links);
    return IntStream.range(0, links.count())
        .anyMatch(i -> Integer.signum(graph.floor(links.cell(i)) - graph.floor(cell)) == climb);
  }
}
