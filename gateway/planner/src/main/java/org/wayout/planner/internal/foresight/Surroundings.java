package org.wayout.planner.internal.foresight;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wayout.common.internal.Measure;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Steps;
import org.wayout.planner.internal.hazard.Zones;

/**
 * The zones that a zone's heat goes on to: those that it opens onto, and those up its stairs. Each
 * is worked out when it first warms, so a building pays nothing for the rest.
 */
final class Surroundings {
  private static final double LEVEL_SHARE = 0.5;
  private static final double UPSTAIRS_SHARE = 0.65;
  private static final double LEAST_SHARE = 0.2;

  /** A zone that is expected to warm at this share of the rate of another. */
  record Near(int sensor, double share) {}

  private final CellGraph graph;
  private final Zones zones;
  private final Map<Integer, Map<Integer, Double>> neighbours = new HashMap<>();
  private final Map<Integer, List<Near>> reach = new HashMap<>();

  Surroundings(CellGraph graph, Zones zones) {
    this.graph = graph;
    this.zones = zones;
  }

  /** Includes the zone itself, with a share of 1. */
  List<Near> of(int sensor) {
    return reach.computeIfAbsent(sensor, this::spread);
  }

  private List<Near> spread(int source) {
    Map<Integer, Double> shares = new TreeMap<>(Map.of(source, 1.0));
    var open = new ArrayDeque<>(List.of(new Near(source, 1)));
    while (!open.isEmpty()) {
      Near from = open.poll();
      neighbours
          .computeIfAbsent(from.sensor(), this::findNeighbours)
          .forEach(
              (sensor, step) -> {
                double share = from.share() * step;
                if (share >= LEAST_SHARE && share > shares.getOrDefault(sensor, 0.0)) {
                  shares.put(sensor, share);
                  open.add(new Near(sensor, share));
                }
              });
    }
    return shares.entrySet().stream().map(e -> new Near(e.getKey(), e.getValue())).toList();
  }

  private Map<Integer, Double> findNeighbours(int sensor) {
    Map<Integer, Double> shares = new TreeMap<>();
    var steps = new Steps();
    for (int cell : zones.cells(sensor)) {
      graph.successors(cell, steps);
      // Heat takes a one-way stair in either direction.
      graph.appendLinksTo(cell, steps);
      for (int i = 0; i < steps.count(); i++) {
        int climb = graph.floor(steps.cell(i)) - graph.floor(cell);
        for (int other : zones.sensorsAt(Measure.TEMPERATURE, steps.cell(i))) {
          if (other != sensor && climb >= 0) {
            shares.merge(other, climb > 0 ? UPSTAIRS_SHARE : LEVEL_SHARE, Math::max);
          }
        }
      }
    }
    return shares;
  }
}
