package org.wayout.drawings.internal.propose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Landing;
import org.wayout.planner.internal.hazard.Zones;

/**
 * A sign at each landing, a legible one all along the routes that serve more than a room, and more
 * wherever a stranger would still go wrong.
 */
final class SignPlaces {
  /** A route is a main one from where this much floor drains into it. */
  private static final double MAIN_ROUTE_M2 = 60;

  /** On a main route the next sign is no further than this, however large it is. */
  private static final double SPACING_M = 10;

  /** Open floor this long is a way that people come by. */
  private static final double WAY_M = 3;

  /** A sign speaks for the floor this near to it, on any side. */
  private static final double BENEATH_M = 2;

  private final Building building;
  private final Planner planner;
  private final CellGraph graph;
  private final Sight sight;
  private final Mounts mounts;
  private final List<Sign> proposed = new ArrayList<>();

  /** Signs in open floor, of whose four faces not all may be needed. */
  private final List<Sign> likely = new ArrayList<>();

  private final List<Sign> all = new ArrayList<>();
  private final BitSet served = new BitSet();

  /** For each cell, how many cells of its floor have their normal route through it. */
  private final int[] drained;

  /** For each cell, the neighbour from which most of them come; -1 if none. */
  private final int[] mainFeeder;

  private SignPlaces(Building building) {
    this.building = building;
    planner = new Planner(building, 0, false);
    graph = planner.graph();
    sight = new Sight(graph);
    mounts = new Mounts(graph, sight);
    drained = new int[graph.size()];
    mainFeeder = new int[graph.size()];
    Arrays.fill(mainFeeder, -1);
    building.signs().forEach(this::note);
  }

  static Building added(Building building, IntPredicate floors) {
    var places = new SignPlaces(building);
    IntStream.range(0, building.floors().size()).filter(floors).forEach(places::signFloor);
    List<Sign> proposed = new ArrayList<>(places.proposed);
    proposed.addAll(
        new SignsForStrangers(places.planner, places.mounts, floors, proposed).find(places.likely));
    proposed.sort(Comparator.comparingInt(sign -> sign.at().floor()));
    var names = new Names(building);
    List<Sign> signs = new ArrayList<>(building.signs());
    for (Sign sign : proposed) {
      signs.add(new Sign(names.next(sign.at(), "sign"), sign.at(), sign.faces(), null, null, 0));
    }
    return building.withDevices(building.sensors(), List.copyOf(signs));
  }

  private int nextOnFloor(int cell) {
    int next = planner.next(cell);
    return next >= 0 && graph.floor(next) == graph.floor(cell) ? next : -1;
  }

  private void signFloor(int floor) {
    int[] cells = sight.floorCells(floor).filter(planner::hasWayOut).toArray();
    drain(cells);
    planner.zones().stairwells().landings().stream()
        .filter(landing -> landing.floor() == floor)
        .forEach(this::signLanding);
    for (int sensor : passedThrough(cells)) {
      int[] zone = planner.zones().cells(sensor);
      mounts.markAsWay(zone);
      if (Arrays.stream(zone).noneMatch(cell -> graph.kind(cell) == CellKind.STAIR)) {
        signZone(mounts.near(graph.cell(building.sensors().get(sensor).at())));
      }
    }
    double cellM2 = building.cellSizeM() * building.cellSizeM();
    double least = Math.min(MAIN_ROUTE_M2 / cellM2, cells.length / 4.0);
    Arrays.stream(cells)
        .filter(cell -> drained[cell] >= least && graph.kind(cell) == CellKind.FLOOR)
        .boxed()
        .sorted(Comparator.comparingInt(cell -> -drained[cell]))
        .forEach(
            cell -> {
              if (!served.get(cell)) {
                int mount = mounts.near(cell);
                add(mount, towardArrivals(cell, mount));
              }
            });
  }

  /** The zones that normal routes come into from elsewhere, by their sensors. */
  private int[] passedThrough(int[] cells) {
    Zones zones = planner.zones();
    return Arrays.stream(cells)
        .filter(cell -> drained[cell] > building.cellAt(WAY_M) && nextOnFloor(cell) >= 0)
        .flatMap(
            cell ->
                zones
                    .sensorsAt(nextOnFloor(cell))
                    .filter(sensor -> Arrays.binarySearch(zones.cells(sensor), cell) < 0))
        .distinct()
        .sorted()
        .toArray();
  }

  /**
   * A fire closes whole zones. With a face toward each way from the middle of a zone, the nearest
   * sign is one that can be reached without leaving it.
   */
  private void signZone(int cell) {
    int way = building.cellAt(WAY_M) + 1;
    int[] around = sight.from(cell, WAY_M);
    boolean signed =
        all.stream()
            .filter(sign -> graph.neighbour(graph.cell(sign.at()), sign.faces()) >= 0)
            .anyMatch(sign -> Arrays.stream(around).anyMatch(at -> at == graph.cell(sign.at())));
    List<Compass> sides =
        Arrays.stream(Compass.values()).filter(side -> sight.run(cell, side, way) >= way).toList();
    for (Compass side : signed ? List.<Compass>of() : sides) {
      if (sides.size() < 4) {
        add(cell, side);
      } else {
        likely.add(mounts.sign(cell, side));
        mounts.take(mounts.sign(cell, side));
      }
    }
  }

  /** Where people get on, it faces them from the steps. At the foot, it faces the steps. */
  private void signLanding(Landing landing) {
    int step =
        Arrays.stream(landing.cells())
            .filter(cell -> graph.kind(cell) == CellKind.STAIR && planner.hasWayOut(cell))
            .boxed()
            .max(Comparator.comparingInt(cell -> drained[cell]))
            .orElse(-1);
    if (step < 0 || served.get(step)) {
      return;
    }
    int off = step;
    while (graph.kind(off) == CellKind.STAIR && nextOnFloor(off) >= 0) {
      step = off;
      off = nextOnFloor(off);
    }
    if (graph.kind(off) == CellKind.STAIR) {
      add(off, towardArrivals(off, off));
    } else {
      add(off, toward(step, off, off));
    }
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

  private void add(int cell, Compass faces) {
    if (mounts.isFree(cell, faces)) {
      Sign sign = mounts.sign(cell, faces);
      proposed.add(sign);
      note(sign);
    }
  }

  private void note(Sign sign) {
    mounts.take(sign);
    all.add(sign);
    int at = graph.cell(sign.at());
    Compass faces = sign.faces();
    if (graph.neighbour(at, faces) < 0) {
      return;
    }
    Arrays.stream(sight.from(at, BENEATH_M)).forEach(served::set);
    for (int cell : sight.from(at, Math.min(SPACING_M, sign.legibleM()))) {
      int dx = graph.column(cell) - graph.column(at);
      int dy = graph.row(cell) - graph.row(at);
      if (dx * faces.dx() + dy * faces.dy() > 0) {
        served.set(cell);
      }
    }
  }

  /** The side from which most people come to a cell. */
  private Compass towardArrivals(int cell, int mount) {
    int from = cell;
    for (int i = building.cellAt(3) + 1; i > 0 && mainFeeder[from] >= 0; i--) {
      from = mainFeeder[from];
    }
    return toward(from, cell, mount);
  }

  /** The side, open at the mount, that is most like the direction of one cell from another. */
  private Compass toward(int target, int cell, int mount) {
    int dx = graph.column(target) - graph.column(cell);
    int dy = graph.row(target) - graph.row(cell);
    int enough = building.cellAt(1.5) + 2;
    return Arrays.stream(Compass.values())
        .max(
            Comparator.comparingInt(
                way ->
                    Math.max(1, 4 * (way.dx() * dx + way.dy() * dy) + 2)
                        * (sight.run(mount, way, enough) - 1)))
        .orElseThrow();
  }
}
