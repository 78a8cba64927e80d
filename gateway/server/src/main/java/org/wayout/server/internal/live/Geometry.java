package org.wayout.server.internal.live;

import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.hazard.Zones;

/** What a planner has worked out from the building alone. Any thread may read it. */
public record Geometry(CellGraph graph, Zones zones, List<Aspect> normalAspects) {
  static Geometry of(Planner planner) {
    return new Geometry(
        planner.graph(),
        planner.zones(),
        IntStream.range(0, planner.building().signs().size())
            .mapToObj(planner::normalAspect)
            .toList());
  }
}
