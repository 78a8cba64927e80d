package org.wayout.planner.internal.guidance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Stairs;
import org.wayout.common.internal.Thresholds;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Area;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.routing.RouteField;
import org.wayout.planner.internal.routing.Terrain;

/**
 * A sign in a drawing, tried turned all four ways and mirrored, since none of that may change what
 * it means. The sign is {@code v}, and faces down the drawing. Cells {@code x}, {@code y} and
 * {@code X} are at 70, 95 and 150 °C, and {@code L} is an exit at 150 °C. {@code w} is closed for
 * works.
 */
final class DrawnSign {
  private static final Map<Character, Double> CELSIUS = Map.of('x', 70.0, 'y', 95.0, 'X', 150.0);

  private final List<List<String>> floors;
  private char under = '.';
  private double heightMm = 100;
  private double cellM = 1;

  /** One floor, a row at a time. */
  static DrawnSign of(String... rows) {
    return new DrawnSign(String.join("\n", rows));
  }

  /** Floors lowest first. */
  DrawnSign(String... floors) {
    this.floors = Stream.of(floors).map(floor -> floor.lines().toList()).toList();
  }

  /** What the sign's own cell is. */
  DrawnSign over(char cell) {
    under = cell;
    return this;
  }

  DrawnSign heightMm(double mm) {
    heightMm = mm;
    return this;
  }

  DrawnSign cellM(double metres) {
    cellM = metres;
    return this;
  }

  DrawnSign shows(Arrow arrow) {
    return shows(arrow, null);
  }

  DrawnSign shows(Arrow arrow, @Nullable Stairs stairs) {
    everyWay(
        (planner, mirror) -> {
          assertThat(planner.aspect(0).arrow())
              .as("%s", planner.building().floors())
              .isEqualTo(mirror ? mirrored(arrow) : arrow);
          assertThat(planner.aspect(0).stairs())
              .as("%s", planner.building().floors())
              .isEqualTo(stairs);
        });
    return this;
  }

  /** The way out that the sign stands for has so many cells, its own and the exit among them. */
  void leadsOutIn(int cells) {
    everyWay(
        (planner, mirror) ->
            assertThat(planner.routeShownBy(0).cells()).hasSize(cells).doesNotHaveDuplicates());
  }

  /** What comes of walking straight up the drawing from the sign. */
  void laneAhead(int gain, boolean atWall, boolean deadEnd) {
    everyWay(
        (planner, mirror) -> {
          Sign sign = planner.building().signs().get(0);
          Terrain terrain = terrain(planner);
          assertThat(
                  new Lanes(terrain, RouteField.of(terrain), 8)
                      .from(planner.graph().cell(sign.at()), sign.faces().opposite()))
              .as("%s", planner.building().floors())
              .isEqualTo(new Lanes.Lane(gain, atWall, deadEnd, Severity.CLEAR));
        });
  }

  /** This arrow would draw in a reader whose line of sight has so many cells; 0 for nobody. */
  DrawnSign drawsIn(Arrow arrow, int cells) {
    everyWay(
        (planner, mirror) -> {
          Sign sign = planner.building().signs().get(0);
          Compass way = sign.faces().wayOf(mirror ? mirrored(arrow) : arrow).orElseThrow();
          assertThat(
                  new Readers(terrain(planner)).drawnIn(sign, planner.graph().cell(sign.at()), way))
              .as("%s", planner.building().floors())
              .hasSize(cells);
        });
    return this;
  }

  private static Terrain terrain(Planner planner) {
    var terrain = new Terrain(planner.graph());
    IntStream.range(0, terrain.size())
        .forEach(cell -> terrain.burden(cell, planner.burdenAt(cell)));
    return terrain;
  }

  private static Arrow mirrored(Arrow arrow) {
    return arrow == Arrow.LEFT ? Arrow.RIGHT : arrow == Arrow.RIGHT ? Arrow.LEFT : arrow;
  }

  private void everyWay(BiConsumer<Planner, Boolean> check) {
    for (boolean mirror : List.of(false, true)) {
      List<List<String>> turned =
          mirror ? floors.stream().map(DrawnSign::flipped).toList() : floors;
      for (Compass faces : List.of(Compass.SOUTH, Compass.WEST, Compass.NORTH, Compass.EAST)) {
        check.accept(planner(turned, faces), mirror);
        turned = turned.stream().map(DrawnSign::clockwise).toList();
      }
    }
  }

  private Planner planner(List<List<String>> drawn, Compass faces) {
    List<Floor> maps = new ArrayList<>();
    List<Sensor> sensors = new ArrayList<>();
    List<Sign> signs = new ArrayList<>();
    Map<Integer, Double> celsius = new HashMap<>();
    List<Area> works = new ArrayList<>();
    for (List<String> rows : drawn) {
      for (int y = 0; y < rows.size(); y++) {
        for (int x = 0; x < rows.get(y).length(); x++) {
          var at = new Place(maps.size(), x * cellM, y * cellM);
          char cell = rows.get(y).charAt(x);
          if (cell == 'v') {
            signs.add(new Sign("s", at, faces, heightMm, null, null, 0));
            cell = under;
          }
          if (cell == 'w') {
            works.add(new Area(at.floor(), at.xM(), at.yM(), at.xM(), at.yM()));
          }
          if (CELSIUS.containsKey(cell) || cell == 'L') {
            celsius.put(sensors.size(), CELSIUS.getOrDefault(cell, 150.0));
            sensors.add(new Sensor("t" + sensors.size(), at, 0, Thresholds.DEFAULT, null, null, 0));
          }
        }
      }
      List<String> map =
          rows.stream()
              .map(row -> row.replace('v', under).replace('L', 'E').replaceAll("[wxyX]", "."))
              .toList();
      maps.add(new Floor("f" + maps.size(), "", map, null, 0));
    }
    Planner planner =
        Planner.steady(
            new Building(
                "b", "b", cellM, 8, 5, 100, maps, List.of(), sensors, signs, List.of(), List.of(),
                List.of()),
            celsius);
    planner.close(works);
    planner.step(planner.building().sensors().isEmpty() ? 0 : planner.watch(0).heardMs());
    return planner;
  }

  private static List<String> flipped(List<String> rows) {
    return rows.stream().map(row -> new StringBuilder(row).reverse().toString()).toList();
  }

  private static List<String> clockwise(List<String> rows) {
    return flipped(
        IntStream.range(0, rows.get(0).length())
            .mapToObj(
                x ->
                    rows.stream().map(row -> row.substring(x, x + 1)).collect(Collectors.joining()))
            .toList());
  }
}
