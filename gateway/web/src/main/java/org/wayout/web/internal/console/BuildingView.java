package org.wayout.web.internal.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Measure;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.NamedPlace;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.hazard.Zones;

/**
 * What the console needs to know of a building once. Floors, sensors and signs are known elsewhere
 * by their index here. It holds no wiring, which may include a Bluetooth key.
 *
 * @param version differs for each building that a gateway has loaded
 */
record BuildingView(
    String version,
    String name,
    double cellM,
    List<FloorPlan> floors,
    List<SensorPlan> sensors,
    List<SignPlan> signs,
    List<Room> places,
    List<Passage> passages) {

  record FloorPlan(
      String id, String name, double widthM, double heightM, @Nullable Drawing drawing) {}

  record Drawing(double scale, double x, double y) {}

  record SensorPlan(
      String id,
      Point at,
      @Nullable String near,
      Measure measures,
      boolean contact,
      boolean panel) {}

  record SignPlan(String id, Point at, @Nullable String node, Compass faces) {}

  record Room(String name, Point at) {}

  /** The middle of a cell, in metres. */
  record Point(int floor, double x, double y) {
    static Point of(CellGraph graph, int cell) {
      double cellM = graph.building().cellSizeM();
      return new Point(
          graph.floor(cell), (graph.column(cell) + 0.5) * cellM, (graph.row(cell) + 0.5) * cellM);
    }
  }

  /** The outer edges of some cells of one floor, in metres. */
  record Box(int floor, double west, double north, double east, double south) {
    static Box around(CellGraph graph, int[] cells) {
      double cellM = graph.building().cellSizeM();
      var columns = Arrays.stream(cells).map(graph::column).summaryStatistics();
      var rows = Arrays.stream(cells).map(graph::row).summaryStatistics();
      return new Box(
          graph.floor(cells[0]),
          columns.getMin() * cellM,
          rows.getMin() * cellM,
          (columns.getMax() + 1) * cellM,
          (rows.getMax() + 1) * cellM);
    }
  }

  static BuildingView of(CellGraph graph, Zones zones) {
    Building building = graph.building();
    Map<Integer, String> near = new HashMap<>();
    for (NamedPlace place : building.places()) {
      zones.sensorsAt(graph.cell(place.at())).forEach(i -> near.putIfAbsent(i, place.name()));
    }
    Function<Place, Point> point = place -> Point.of(graph, graph.cell(place));
    List<SensorPlan> sensors = new ArrayList<>();
    for (Sensor sensor : building.sensors()) {
      sensors.add(
          new SensorPlan(
              sensor.id(),
              point.apply(sensor.at()),
              near.get(sensors.size()),
              sensor.measures(),
              sensor.isDetector(),
              sensor.isPanel()));
    }
    return new BuildingView(
        UUID.randomUUID().toString(),
        building.name(),
        building.cellSizeM(),
        building.floors().stream().map(floor -> floorPlan(floor, building.cellSizeM())).toList(),
        sensors,
        building.signs().stream()
            .map(sign -> new SignPlan(sign.id(), point.apply(sign.at()), sign.node(), sign.faces()))
            .toList(),
        building.places().stream().map(at -> new Room(at.name(), point.apply(at.at()))).toList(),
        Passage.allOf(graph, zones));
  }

  private static FloorPlan floorPlan(Floor floor, double cellM) {
    Floor.Drawing drawing = floor.drawing();
    return new FloorPlan(
        floor.id(),
        FloorNames.of(floor),
        floor.width() * cellM,
        floor.height() * cellM,
        drawing == null ? null : new Drawing(drawing.metresPerPixel(), drawing.xM(), drawing.yM()));
  }
}
