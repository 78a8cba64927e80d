package org.wayout.cli.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.hazard.SensorWatch;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Places;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.routing.DStar;
import org.wayout.planner.internal.routing.Route;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout route}. */
@Command(
    name = "route",
    description = "Show the way out from a place, or a responder's way to one.",
    footer =
        "%nExamples:%n  wayout route examples/office.yaml --from 2:9,5 --temp 1-stair-west=120%n  wayout route examples/office.yaml --responder --from G:24,22 --to 1-north-2 --temp 1-hall-centre=140")
public final class RouteCommand implements Runnable {
  @Mixin private Terminal terminal = new Terminal();
  @Mixin private Situation situation = new Situation();

  @Option(
      names = "--from",
      required = true,
      paramLabel = "FLOOR:X,Y",
      description = "A start, or the id of a place, sign or sensor. May be repeated.")
  private List<String> starts = new ArrayList<>();

  @Option(
      names = "--responder",
      description = "For firefighters and robots: the shortest way, through closed zones too.")
  private boolean responder;

  @Option(
      names = "--to",
      paramLabel = "FLOOR:X,Y",
      description =
          "Where the responder goes, or the id of a place, sign or sensor. Default: the nearest exit.")
  private @Nullable String destination;

  @Mixin private JsonOption json = new JsonOption();

  private record Answer(
      boolean reachable, @Nullable Double lengthM, List<List<Object>> path, List<Heat> heat) {}

  /** A zone on the way. It has the one value that its sensor measures. */
  private record Heat(
      String sensor,
      String state,
      @Nullable Double celsius,
      @Nullable Double smokePctM,
      @Nullable Double coPpm,
      @Nullable Boolean active,
      double lengthM) {
    static Heat of(Sensor sensor, SensorWatch watch, double lengthM) {
      return new Heat(
          sensor.id(),
          Words.of(watch.state()),
          sensor.isThermometer() ? watch.celsius() : null,
          sensor.measures() == Measure.SMOKE ? watch.level() : null,
          sensor.measures() == Measure.CO ? watch.level() : null,
          sensor.isDetector() ? true : null,
          lengthM);
    }

    String reading() {
      if (celsius != null) {
        return " at " + Words.of(celsius) + " °C";
      }
      if (smokePctM != null) {
        return " at " + Measure.SMOKE.describe(smokePctM);
      }
      return coPpm != null ? " at " + Measure.CO.describe(coPpm) : "";
    }
  }

  @Override
  public void run() {
    if (destination != null && !responder) {
      throw new InputException("--to is for responders, whose way may cross fire; add --responder");
    }
    Planner planner = situation.planner();
    CellGraph graph = planner.graph();
    var places = new Places(planner.building());
    int[] cells = starts.stream().map(places::walkable).mapToInt(graph::cell).toArray();
    IntFunction<Route> way = responder ? responderWays(graph, places) : planner::route;
    List<Route> routes = Arrays.stream(cells).mapToObj(way).toList();
    if (json.wanted()) {
      terminal.json(
          Map.of("routes", routes.stream().map(route -> answer(planner, route)).toList()));
      return;
    }
    var picture = new TerminalMap(planner, terminal.colour());
    routes.forEach(route -> picture.route(route.cells()));
    Arrays.stream(cells).forEach(picture::start);
    picture.print(
        terminal.out(),
        IntStream.concat(
                Arrays.stream(cells),
                routes.stream().flatMapToInt(route -> Arrays.stream(route.cells())))
            .map(graph::floor));
    for (int i = 0; i < cells.length; i++) {
      describe(planner, starts.get(i), routes.get(i));
    }
  }

  private IntFunction<Route> responderWays(CellGraph graph, Places places) {
    int goal = destination == null ? -1 : graph.cell(places.walkable(destination));
    var search = new DStar(graph, cell -> goal < 0 ? graph.isExit(cell) : cell == goal);
    return start -> {
      int[] path = search.path(start);
      return new Route(path, graph.metresAlong(path));
    };
  }

  private void describe(Planner planner, String start, Route route) {
    if (!route.reachable()) {
      terminal
          .out()
          .println(
              "From "
                  + start
                  + (destination == null ? ": NO WAY OUT" : ": no way to " + destination));
      return;
    }
    String end =
        planner.building().describe(planner.graph().place(route.cells()[route.cells().length - 1]));
    terminal
        .out()
        .printf(
            Locale.ROOT,
            "From %s: %.1f m to %s%s%n",
            start,
            route.lengthM(),
            destination == null ? "the exit at " : "",
            end);
    for (Heat heat : heat(planner, route)) {
      terminal
          .out()
          .printf(
              Locale.ROOT,
              "  %.1f m through %s, %s%s%n",
              heat.lengthM(),
              heat.sensor(),
              heat.state(),
              heat.reading());
    }
  }

  private static Answer answer(Planner planner, Route route) {
    CellGraph graph = planner.graph();
    List<List<Object>> path =
        Arrays.stream(route.cells())
            .mapToObj(
                cell ->
                    List.<Object>of(
                        planner.building().floors().get(graph.floor(cell)).id(),
                        graph.column(cell),
                        graph.row(cell)))
            .toList();
    return new Answer(
        route.reachable(),
        route.reachable() ? rounded(route.lengthM()) : null,
        path,
        heat(planner, route));
  }

  /**
   * The zones on a route that have heat, smoke, CO or a tripped detector, in the order met. Half of
   * a step lies in each of its cells.
   */
  private static List<Heat> heat(Planner planner, Route route) {
    Map<Integer, Double> metres = new LinkedHashMap<>();
    int[] cells = route.cells();
    for (int i = 0; i < cells.length; i++) {
      int[] around = Arrays.copyOfRange(cells, Math.max(0, i - 1), Math.min(cells.length, i + 2));
      planner
          .zones()
          .sensorsAt(cells[i])
          .filter(sensor -> findsAnything(planner.watch(sensor)))
          .forEach(
              sensor -> metres.merge(sensor, planner.graph().metresAlong(around) / 2, Double::sum));
    }
    return metres.entrySet().stream()
        .map(
            zone ->
                Heat.of(
                    planner.building().sensors().get(zone.getKey()),
                    planner.watch(zone.getKey()),
                    rounded(zone.getValue())))
        .toList();
  }

  private static boolean findsAnything(SensorWatch watch) {
    return watch.celsius() > Planner.ROOM_C || watch.level() > 0 || watch.latched();
  }

  private static double rounded(double metres) {
    return Math.round(metres * 10_000) / 10_000.0;
  }
}
