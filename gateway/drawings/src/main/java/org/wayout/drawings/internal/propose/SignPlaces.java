package org.wayout.drawings.internal.propose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wayout.building.internal.review.DesignReview;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;

/**
 * A sign in sight all along the routes that serve more than a room, and one at each junction where
 * the design review finds that a fire changes the way out.
 */
final class SignPlaces {
  /** A route is a main one from where this much floor drains into it. */
  private static final double MAIN_ROUTE_M2 = 60;

  private static final int REVIEWS = 8;

  private final Building building;
  private final Planner planner;
  private final CellGraph graph;
  private final Sight sight;
  private final Names names;
  private final List<Sign> signs;
  private final BitSet taken = new BitSet();
  private final Map<Integer, Sign> tried = new HashMap<>();
  private final BitSet inSight = new BitSet();

  /** For each cell, how many cells of its floor have their normal route through it. */
  private final int[] drained;

  /** For each cell, the neighbour from which most of them come; -1 if none. */
  private final int[] mainFeeder;

  private SignPlaces(Building building) {
    this.building = building;
    planner = new Planner(building, 0, List.of());
    graph = planner.graph();
    sight = new Sight(graph);
    names = new Names(building);
    signs = new ArrayList<>(building.signs());
    drained = new int[graph.size()];
    mainFeeder = new int[graph.size()];
    Arrays.fill(mainFeeder, -1);
    signs.forEach(sign -> note(graph.cell(sign.at())));
  }

  static Building added(Building building, IntPredicate floors) {
    var places = new SignPlaces(building);
    IntStream.range(0, building.floors().size()).filter(floors).forEach(places::signMainRoutes);
    for (int review = 0; review < REVIEWS; review++) {
      List<Place> junctions =
          DesignReview.unsignedJunctions(places.result()).stream()
              .filter(place -> floors.test(place.floor()))
              .toList();
      List<Sign> before = List.copyOf(places.signs);
      junctions.forEach(place -> places.signJunction(places.graph.cell(place)));
      if (places.signs.equals(before)) {
        break;
      }
    }
    return places.result();
  }

  private Building result() {
    return building.withDevices(building.sensors(), List.copyOf(signs));
  }

  private int nextOnFloor(int cell) {
    int next = planner.next(cell);
    return next >= 0 && graph.floor(next) == graph.floor(cell) ? next : -1;
  }

  private void signMainRoutes(int floor) {
    int[] cells = sight.floorCells(floor).filter(planner::hasWayOut).toArray();
    drain(cells);
    double cellM2 = building.cellSizeM() * building.cellSizeM();
    double least = Math.min(MAIN_ROUTE_M2 / cellM2, cells.length / 4.0);
    Arrays.stream(cells)
        .filter(cell -> drained[cell] >= least && graph.kind(cell) == CellKind.FLOOR)
        .boxed()
        .sorted(Comparator.comparingInt(cell -> -drained[cell]))
        .forEach(
            cell -> {
              if (!inSight.get(cell)) {
                add(offTheWall(cell), towardArrivals(cell));
              }
            });
  }

  /** Counts from the far ends of the routes toward the exits. */
  private void drain(int[] cells) {
    int first = cells.length == 0 ? 0 : graph.firstCell(graph.floor(cells[0]));
    int[] waiting = new int[cells.length == 0 ? 0 : cells[cells.length - 1] - first + 1];
    Arrays.stream(cells)
        .map(this::nextOnFloor)
        .filter(n -> n >= 0)
        .forEach(n -> waiting[n - first]++);
    Deque<Integer> ready =
        new ArrayDeque<>(
            Arrays.stream(cells).filter(c -> waiting[c - first] == 0).boxed().toList());
    while (!ready.isEmpty()) {
      int cell = ready.pop();
      int next = nextOnFloor(cell);
      drained[cell]++;
      if (next >= 0) {
        drained[next] += drained[cell];
        if (mainFeeder[next] < 0 || drained[cell] > drained[mainFeeder[next]]) {
          mainFeeder[next] = cell;
        }
        if (--waiting[next - first] == 0) {
          ready.add(next);
        }
      }
    }
  }

  /** Shortest routes hug the corners, and a sign hangs better in the middle of the way. */
  private int offTheWall(int cell) {
    return Arrays.stream(sight.from(cell, 1.5))
        .filter(near -> graph.kind(near) == CellKind.FLOOR && !taken.get(near))
        .boxed()
        .max(
            Comparator.comparingLong(
                near -> near == cell ? sight.openness(near, 2) + 1 : sight.openness(near, 2)))
        .orElse(cell);
  }

  private void signJunction(int cell) {
    if (taken.get(cell)) {
      // The sign that was tried here does not turn for that fire, so it is no use.
      signs.remove(tried.get(cell));
    } else {
      add(cell, towardArrivals(cell));
      tried.put(cell, signs.get(signs.size() - 1));
    }
  }

  private void add(int cell, Compass faces) {
    Place at = sight.middle(cell);
    signs.add(new Sign(names.next(at, "sign"), at, faces, null, null, 0));
    note(cell);
  }

  private void note(int cell) {
    taken.set(cell);
    Arrays.stream(sight.from(cell, DesignReview.SIGN_SIGHT_M)).forEach(inSight::set);
  }

  /** The open side from which most people come. */
  private Compass towardArrivals(int cell) {
    int from = cell;
    for (int i = building.cellAt(3) + 1; i > 0 && mainFeeder[from] >= 0; i--) {
      from = mainFeeder[from];
    }
    int dx = graph.column(from) - graph.column(cell);
    int dy = graph.row(from) - graph.row(cell);
    int enough = building.cellAt(1.5) + 1;
    return Arrays.stream(Compass.values())
        .max(
            Comparator.comparingInt(
                way -> (way.dx() * dx + way.dy() * dy + 1) * (sight.run(cell, way, enough) - 1)))
        .orElseThrow();
  }
}
