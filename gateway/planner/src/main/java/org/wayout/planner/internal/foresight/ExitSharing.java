package org.wayout.planner.internal.foresight;

import java.util.Arrays;
import org.wayout.planner.internal.foresight.Queues.Estimate;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.routing.Terrain;

/**
 * Spreads the occupants over the stairs and exits, by a toll on those that would have the longest
 * queues. All signs still read off one field, so they cannot form a circle.
 *
 * <p>The tolls are part of the normal routes, and stay as they are in a fire. Sharing anew then was
 * measured to cost lives: it fills a burning stair from below, and holds up those who must pass the
 * fire.
 */
public final class ExitSharing {
  private static final double CLEAR_GAIN_S_EACH = 3;

  private ExitSharing() {}

  /** Does nothing in a building without occupants, so that its routes stay the shortest. */
  public static void charge(Terrain terrain) {
    CellGraph graph = terrain.cells();
    if (graph.building().occupants().stream().allMatch(group -> group.count() == 0)) {
      return;
    }
    var skeleton = new Skeleton(graph);
    var queues = new Queues(skeleton, graph);
    Estimate nearest = queues.estimate(new int[skeleton.openings.size()]);
    Estimate best = TollSearch.from(queues, nearest);
    if (!best.beats(nearest, CLEAR_GAIN_S_EACH * Arrays.stream(skeleton.people).sum())) {
      return;
    }
    for (int opening = 0; opening < best.tollsM().length; opening++) {
      int metres = best.tollsM()[opening];
      if (metres > 0) {
        for (int cell : skeleton.openings.get(opening).cells()) {
          terrain.toll(cell, graph.length(metres));
        }
      }
    }
  }
}
