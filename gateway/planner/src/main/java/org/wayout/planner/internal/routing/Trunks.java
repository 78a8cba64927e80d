package org.wayout.planner.internal.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Doorways;
import org.wayout.planner.internal.graph.Landing;
import org.wayout.planner.internal.graph.Stairwells;
import org.wayout.planner.internal.graph.Steps;

/**
 * Splits each floor into a trunk and pockets. A pocket, such as a room with one door, holds no exit
 * or stair and meets the rest of the floor at one cell, its mouth. No route from outside it enters
 * it, and every route from inside leaves by the mouth, whatever burns. The rooms of stairs are left
 * out, since one fire changes them on every floor above. All else is trunk.
 */
final class Trunks {
  private final CellGraph graph;
  private final int[] anchors;
  private final int[][] trunks;
  private final int[][] portals;
  private final BitSet stairRooms = new BitSet();
  private final BitSet gates = new BitSet();

  Trunks(CellGraph graph) {
    this.graph = graph;
    new Stairwells(graph, Doorways.of(graph))
        .landings().stream()
            .filter(Landing::enclosed)
            .forEach(landing -> Arrays.stream(landing.cells()).forEach(stairRooms::set));
    var steps = new Steps();
    for (int cell = stairRooms.nextSetBit(0); cell >= 0; cell = stairRooms.nextSetBit(cell + 1)) {
      graph.neighbours(cell, steps);
      IntStream.range(0, steps.count()).map(steps::cell).forEach(gates::set);
    }
    anchors = new int[graph.size()];
    Arrays.fill(anchors, -1);
    trunks = new int[graph.building().floors().size()][];
    portals = new int[trunks.length][];
    for (int floor = 0; floor < trunks.length; floor++) {
      trunks[floor] = new Split(floor).trunk();
      portals[floor] = Arrays.stream(trunks[floor]).filter(this::isPortal).toArray();
    }
  }

  private boolean isPortal(int cell) {
    return graph.linked(cell) || gates.get(cell);
  }

  boolean inStairRoom(int cell) {
    return stairRooms.get(cell);
  }

  /** The cells of all stairs' rooms. */
  IntStream stairRooms() {
    return stairRooms.stream();
  }

  int floors() {
    return trunks.length;
  }

  int cells() {
    return anchors.length;
  }

  /** A floor's trunk cells. */
  int[] trunk(int floor) {
    return trunks[floor];
  }

  /** The cells of a floor's trunk at which a stair, a link or a stair's room starts or ends. */
  int[] portals(int floor) {
    return portals[floor];
  }

  /**
   * The place in its floor's trunk of this cell or of its pocket's mouth; -1 if it is sealed off.
   */
  int anchor(int cell) {
    return anchors[cell];
  }

  boolean inTrunk(int cell) {
    return anchors[cell] >= 0 && trunks[graph.floor(cell)][anchors[cell]] == cell;
  }

  /**
   * Tarjan's depth-first search for cut cells, without recursion, since a maze is as deep as it is
   * large.
   */
  private final class Split {
    private final int first;
    private final int[] order;
    private final int[] found;
    private final int[] low;
    private final int[] parent;
    private final byte[] untried;
    private final boolean[] leadsOut;
    private int count;

    Split(int floor) {
      first = graph.firstCell(floor);
      int size = graph.firstCell(floor + 1) - first;
      order = new int[size];
      found = new int[size];
      low = new int[size];
      parent = new int[size];
      untried = new byte[size];
      leadsOut = new boolean[size];
    }

    int[] trunk() {
      for (int root = 0; root < order.length; root++) {
        if (found[root] == 0 && isWayOff(root) && !inStairRoom(first + root)) {
          search(root);
        }
      }
      var pocket = new BitSet();
      for (int i = 0; i < count; i++) {
        int at = order[i];
        int above = parent[at];
        if (above >= 0 && (pocket.get(above) || (low[at] >= found[above] && !leadsOut[at]))) {
          pocket.set(at);
        }
      }
      int[] trunk =
          IntStream.range(0, order.length)
              .filter(at -> found[at] != 0 && !pocket.get(at))
              .map(at -> first + at)
              .toArray();
      for (int i = 0; i < trunk.length; i++) {
        anchors[trunk[i]] = i;
      }
      for (int i = 0; i < count; i++) {
        if (pocket.get(order[i])) {
          anchors[first + order[i]] = anchors[first + parent[order[i]]];
        }
      }
      return trunk;
    }

    private boolean isWayOff(int at) {
      return graph.isExit(first + at) || isPortal(first + at);
    }

    private void search(int root) {
      int[] offsets = graph.offsets(first);
      enter(root, -1);
      for (int at = root; at >= 0; ) {
        if (untried[at] != 0) {
          int next = at + offsets[Integer.numberOfTrailingZeros(untried[at])];
          untried[at] = (byte) (untried[at] & (untried[at] - 1));
          if (inStairRoom(first + next)) {
            continue;
          }
          if (found[next] == 0) {
            enter(next, at);
            at = next;
          } else {
            low[at] = Math.min(low[at], found[next]);
          }
        } else {
          int above = parent[at];
          if (above >= 0) {
            low[above] = Math.min(low[above], low[at]);
            leadsOut[above] |= leadsOut[at];
          }
          at = above;
        }
      }
    }

    private void enter(int at, int from) {
      order[count++] = at;
      found[at] = count;
      low[at] = count;
      parent[at] = from;
      untried[at] = (byte) graph.moves(first + at);
      leadsOut[at] = isWayOff(at);
    }
  }
}
