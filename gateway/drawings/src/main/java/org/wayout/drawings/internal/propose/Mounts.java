package org.wayout.drawings.internal.propose;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Doorways;

/** Where a sign can hang. A cell takes one for each side, as a sign with two faces does. */
final class Mounts {
  private static final double NEAR_M = 1.5;

  private final CellGraph graph;
  private final Sight sight;
  private final BitSet doorways;
  private final BitSet ways = new BitSet();
  private final BitSet taken = new BitSet();

  Mounts(CellGraph graph, Sight sight) {
    this.graph = graph;
    this.sight = sight;
    doorways = Doorways.of(graph);
  }

  /**
   * An arrow in a doorway has two meanings: out into the corridor, and on into the room opposite.
   */
  boolean isDoorway(int cell) {
    return doorways.get(cell) || graph.kind(cell) == CellKind.DOOR;
  }

  /** Notes floor that people pass through, as a corridor's and unlike a room's. */
  void markAsWay(int[] cells) {
    Arrays.stream(cells).forEach(ways::set);
  }

  boolean isOnWay(int cell) {
    return ways.get(cell) && !isDoorway(cell);
  }

  /** Shortest routes hug the corners, and a sign hangs better in the middle of the way. */
  int near(int cell) {
    return around(cell)
        .filter(near -> graph.kind(near) == CellKind.FLOOR && !isDoorway(near))
        .boxed()
        .max(Comparator.comparingLong(near -> sight.openness(near, 2) + (near == cell ? 1 : 0)))
        .orElse(cell);
  }

  IntStream around(int cell) {
    return Arrays.stream(sight.from(cell, Math.max(NEAR_M, graph.building().cellSizeM())));
  }

  boolean isFree(int cell, Compass faces) {
    return graph.neighbour(cell, faces) >= 0 && !taken.get(4 * cell + faces.ordinal());
  }

  /** A sign that has no id yet. */
  Sign sign(int cell, Compass faces) {
    return new Sign("", sight.middle(cell), faces, null, null, 0);
  }

  void free(Sign sign) {
    taken.clear(4 * graph.cell(sign.at()) + sign.faces().ordinal());
  }

  void take(Sign sign) {
    taken.set(4 * graph.cell(sign.at()) + sign.faces().ordinal());
  }
}
