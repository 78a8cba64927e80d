package org.wayout.web.internal.console;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.hazard.Zones;
import org.wayout.server.internal.live.Geometry;

/** All that stays the same until the building file is loaded again. Any thread may read it. */
record Layout(
    CellGraph graph,
    Zones zones,
    BuildingView plan,
    List<Aspect> normalAspects,
    int[][] sensorsOn,
    int[][] signsOn) {

  record Cells(List<String> rows, List<ZoneCells> zones) {}

  record ZoneCells(int sensor, int[] runs) {}

  static Layout of(Geometry geometry) {
    CellGraph graph = geometry.graph();
    Zones zones = geometry.zones();
    Building building = graph.building();
    return new Layout(
        graph,
        zones,
        BuildingView.of(graph, zones),
        geometry.normalAspects(),
        byFloor(building, building.sensors().stream().map(Sensor::at).toList()),
        byFloor(building, building.signs().stream().map(Sign::at).toList()));
  }

  private static int[][] byFloor(Building building, List<Place> places) {
    List<IntStream.Builder> floors =
        building.floors().stream().map(floor -> IntStream.builder()).toList();
    for (int i = 0; i < places.size(); i++) {
      floors.get(places.get(i).floor()).add(i);
    }
    return floors.stream().map(indexes -> indexes.build().toArray()).toArray(int[][]::new);
  }

  Building building() {
    return graph.building();
  }

  Cells cells(int floor) {
    return new Cells(
        building().floors().get(floor).rows(),
        Arrays.stream(sensorsOn[floor])
            .mapToObj(i -> new ZoneCells(i, CellRuns.of(graph, Arrays.stream(zones.cells(i)))))
            .toList());
  }
}
