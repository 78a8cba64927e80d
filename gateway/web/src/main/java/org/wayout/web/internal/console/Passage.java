package org.wayout.web.internal.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Landing;
import org.wayout.planner.internal.graph.Patches;
import org.wayout.planner.internal.graph.Steps;
import org.wayout.planner.internal.hazard.Zones;
import org.wayout.web.internal.console.BuildingView.Box;

/** An exit, or one of the planner's stairwells, under a name that people can say. */
record Passage(CellKind kind, String name, List<OnFloor> landings) {
  private static final List<String> QUARTERS =
      List.of(
          "North-west",
          "North",
          "North-east",
          "West",
          "Central",
          "East",
          "South-west",
          "South",
          "South-east");

  /**
   * Its part on one floor.
   *
   * @param id the planner's landing; -1 for an exit
   * @param box around the exit, or the stair's steps
   * @param sensors those that watch any of it
   * @param ways the cells by which people go on. It is shut only when all of them are
   */
  record OnFloor(int id, Box box, int[] sensors, List<Lane> ways) {}

  record Lane(Box box, int[] sensors) {}

  static List<Passage> allOf(CellGraph graph, Zones zones) {
    List<Passage> all = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    var exits = new BitSet();
    IntStream.range(0, graph.size()).filter(graph::isExit).forEach(exits::set);
    for (int[] exit : Patches.of(graph, exits)) {
      int[] sensors = Arrays.stream(exit).flatMap(zones::sensorsAt).distinct().toArray();
      var only = new OnFloor(-1, Box.around(graph, exit), sensors, lanes(graph, zones, exit));
      all.add(named(graph, CellKind.EXIT, List.of(only), uses));
    }
    for (int[] well : zones.stairwells().drawnWells()) {
      List<OnFloor> landings = Arrays.stream(well).mapToObj(i -> landing(graph, zones, i)).toList();
      all.add(named(graph, CellKind.STAIR, landings, uses));
    }
    return all;
  }

  private static Passage named(
      CellGraph graph, CellKind kind, List<OnFloor> landings, Map<String, Integer> uses) {
    String name = quarter(graph, landings.get(0).box()) + " " + Words.of(kind);
    int use = uses.merge(name, 1, Integer::sum);
    return new Passage(kind, use == 1 ? name : name + " " + use, landings);
  }

  private static OnFloor landing(CellGraph graph, Zones zones, int id) {
    Landing landing = zones.stairwells().landings().get(id);
    int[] steps =
        Arrays.stream(landing.cells())
            .filter(cell -> graph.linked(cell) || graph.kind(cell) == CellKind.STAIR)
            .toArray();
    int[] down = Arrays.stream(steps).filter(cell -> leadsDown(graph, cell)).toArray();
    return new OnFloor(
        id,
        Box.around(graph, steps),
        zones.sensorsOnLanding(id),
        lanes(graph, zones, down.length > 0 ? down : steps));
  }

  private static boolean leadsDown(CellGraph graph, int cell) {
    var links = new Steps();
    graph.appendLinksFrom(cell, links);
    return IntStream.range(0, links.count())
        .anyMatch(i -> graph.floor(links.cell(i)) < graph.floor(cell));
  }

  /** Cells that the same sensors watch are one lane. */
  private static List<Lane> lanes(CellGraph graph, Zones zones, int[] cells) {
    Map<List<Integer>, IntStream.Builder> bySensors = new LinkedHashMap<>();
    for (int cell : cells) {
      bySensors
          .computeIfAbsent(zones.sensorsAt(cell).boxed().toList(), key -> IntStream.builder())
          .add(cell);
    }
    return bySensors.values().stream()
        .map(lane -> lane.build().toArray())
        .map(lane -> new Lane(Box.around(graph, lane), zones.sensorsAt(lane[0]).toArray()))
        .toList();
  }

  private static String quarter(CellGraph graph, Box box) {
    Building building = graph.building();
    double widthM = graph.width(box.floor()) * building.cellSizeM();
    double heightM = building.floors().get(box.floor()).height() * building.cellSizeM();
    int across = (int) (1.5 * (box.west() + box.east()) / widthM);
    int down = (int) (1.5 * (box.north() + box.south()) / heightM);
    return QUARTERS.get(3 * down + across);
  }
}
