package org.wayout.planner.internal.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wayout.planner.internal.graph.Graph;
import org.wayout.planner.internal.graph.StepCosts;
import org.wayout.planner.internal.graph.Steps;

/**
 * The small graph above the floors. Its portals are those of the trunks and every cell of a stair's
 * room; one last node stands for outside.
 */
final class PortalGraph implements Graph {
  private final Terrain terrain;
  private final Trunks trunks;
  private final FloorSearches[] floors;
  private final int[] firstPortal;
  private final int[] cells;
  private final int[][] onTrunks;
  private final Steps links = new Steps();

  PortalGraph(Terrain terrain, Trunks trunks, FloorSearches[] floors) {
    this.terrain = terrain;
    this.trunks = trunks;
    this.floors = floors;
    firstPortal = new int[floors.length + 1];
    IntStream ofTrunks =
        IntStream.range(0, floors.length).flatMap(floor -> Arrays.stream(trunks.portals(floor)));
    cells = IntStream.concat(ofTrunks, trunks.stairRooms()).sorted().toArray();
    Arrays.stream(cells).forEach(cell -> firstPortal[terrain.cells().floor(cell) + 1]++);
    for (int floor = 0; floor < floors.length; floor++) {
      firstPortal[floor + 1] += firstPortal[floor];
    }
    onTrunks = new int[floors.length][];
    Arrays.setAll(onTrunks, floor -> Arrays.stream(trunks.portals(floor)).map(this::at).toArray());
  }

  /** The portal in a cell. */
  int at(int cell) {
    return Arrays.binarySearch(cells, cell);
  }

  /** The portals on a floor's trunk, in the order of its searches. */
  int[] onTrunk(int floor) {
    return onTrunks[floor];
  }

  int outside() {
    return cells.length;
  }

  int firstPortal(int floor) {
    return firstPortal[floor];
  }

  int floor(int portal) {
    return terrain.cells().floor(cells[portal]);
  }

  /** The portals from which a stair or link leads to this one, barred or not. */
  int[] linkedTo(int portal) {
    links.clear();
    terrain.cells().appendLinksTo(cells[portal], links);
    return IntStream.range(0, links.count()).map(i -> at(links.cell(i))).toArray();
  }

  @Override
  public int size() {
    return cells.length + 1;
  }

  @Override
  public void successors(int portal, Steps out) {
    steps(portal, true, out);
    out.add(outside(), toOutside(portal));
  }

  @Override
  public void predecessors(int portal, Steps out) {
    if (portal != outside()) {
      steps(portal, false, out);
      return;
    }
    out.clear();
    for (int from = 0; from < cells.length; from++) {
      out.add(from, toOutside(from));
    }
  }

  // A portal can be an exit, and no step may be free, so every cost here is one too high.
  private long toOutside(int portal) {
    if (trunks.inStairRoom(cells[portal])) {
      return terrain.isGoal(cells[portal]) ? 1 : StepCosts.BARRED;
    }
    return StepCosts.add(1, floors[floor(portal)].toExit(trunks.anchor(cells[portal])));
  }

  /** A portal's cost to get out, from a search of this graph. */
  static long costOut(DStar search, int portal) {
    return search.cost(portal) == StepCosts.BARRED ? StepCosts.BARRED : search.cost(portal) - 1;
  }

  private void steps(int portal, boolean forward, Steps out) {
    out.clear();
    int floor = floor(portal);
    int cell = cells[portal];
    int[] others = onTrunks[floor];
    int own = Arrays.binarySearch(others, portal);
    for (int i = 0; own >= 0 && i < others.length; i++) {
      if (i != own) {
        int from = forward ? cell : cells[others[i]];
        out.add(others[i], floors[floor].toPortal(forward ? i : own, trunks.anchor(from)));
      }
    }
    terrain.mapSteps(cell, terrain.cells().moves(cell), forward, links);
    for (int i = 0; i < links.count(); i++) {
      if (own < 0 || trunks.inStairRoom(links.cell(i))) {
        out.add(at(links.cell(i)), links.cost(i));
      }
    }
    links.clear();
    terrain.appendLinks(cell, forward, links);
    for (int i = 0; i < links.count(); i++) {
      out.add(at(links.cell(i)), links.cost(i));
    }
  }
}
