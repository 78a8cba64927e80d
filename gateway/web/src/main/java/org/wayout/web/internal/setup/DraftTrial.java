package org.wayout.web.internal.setup;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Places;
import org.wayout.planner.internal.graph.CellGraph;

/**
 * Fires in a draft, on a planner of their own that no node hears from. Cells are those of one
 * floor, as column, row, column, row and so on.
 *
 * @param sensors the ids of those that notice a fire
 * @param unnoticed how many fires no sensor watches
 * @param signs what each of the building's signs would show, in the file's order
 * @param routes from each sign of the floor, until it leaves the floor
 */
record DraftTrial(
    List<String> sensors,
    int unnoticed,
    List<Aspect> signs,
    int[] hot,
    int[] cutOff,
    List<int[]> routes) {

  static DraftTrial of(Building building, List<String> fires, int floor) {
    var planner = new Planner(building, 0);
    CellGraph graph = planner.graph();
    var places = new Places(building);
    List<int[]> watchers =
        fires.stream().map(places::parse).map(fire -> watchers(planner, fire)).toList();
    int[] burning = watchers.stream().flatMapToInt(Arrays::stream).distinct().toArray();
    for (int sensor : burning) {
      // Only heat closes a zone.
      boolean heat = building.sensors().get(sensor).isThermometer();
      planner.latch(sensor, heat ? ZoneState.CLOSED : ZoneState.ALARM);
    }
    planner.step(0);
    IntStream hot = Arrays.stream(burning).flatMap(s -> Arrays.stream(planner.zones().cells(s)));
    return new DraftTrial(
        Arrays.stream(burning).mapToObj(s -> building.sensors().get(s).id()).toList(),
        (int) watchers.stream().filter(sensors -> sensors.length == 0).count(),
        IntStream.range(0, building.signs().size()).mapToObj(planner::aspect).toList(),
        pairs(graph, hot.filter(cell -> graph.floor(cell) == floor)),
        pairs(graph, planner.cutOff(floor).stream().flatMapToInt(Arrays::stream)),
        building.signs().stream()
            .filter(sign -> sign.at().floor() == floor)
            .map(sign -> Arrays.stream(planner.route(graph.cell(sign.at())).cells()))
            .map(route -> pairs(graph, route.takeWhile(cell -> graph.floor(cell) == floor)))
            .toList());
  }

  private static int[] watchers(Planner planner, Place fire) {
    return planner.building().kindAt(fire).walkable()
        ? planner.zones().sensorsAt(planner.graph().cell(fire)).toArray()
        : new int[0];
  }

  private static int[] pairs(CellGraph graph, IntStream cells) {
    return cells.flatMap(cell -> IntStream.of(graph.column(cell), graph.row(cell))).toArray();
  }
}
