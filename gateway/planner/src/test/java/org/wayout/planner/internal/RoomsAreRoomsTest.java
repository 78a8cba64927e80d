package org.wayout.planner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Link;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Doorways;
import org.wayout.planner.internal.graph.Patches;
import org.wayout.planner.internal.graph.Stairwells;
import org.wayout.planner.internal.graph.Steps;
import org.wayout.planner.internal.hazard.Burden;
import org.wayout.planner.internal.hazard.Zones;
import org.wayout.planner.internal.routing.RouteField;
import org.wayout.planner.internal.routing.Routes;
import org.wayout.planner.internal.routing.Terrain;

/** Safety rule 11. Each test over seeds counts what it judged. */
class RoomsAreRoomsTest {
  @Test
  void aZoneStopsAtADoorAndPassesADoorwayOnlyOntoUnreachedFloor() {
    int[] judged = new int[2];
    for (int seed = 0; seed < 150; seed++) {
      Building building = RandomBuildings.of(seed);
      var graph = new CellGraph(building);
      var openings = Doorways.of(graph);
      var floor = new BitSet();
      IntStream.range(0, graph.size())
          .filter(cell -> graph.kind(cell).walkable() && graph.kind(cell) != CellKind.DOOR)
          .forEach(floor::set);
      List<Sensor> inRooms =
          building.sensors().stream()
              .filter(s -> floor.get(graph.cell(s.at())) && !openings.get(graph.cell(s.at())))
              .toList();
      Zones zones = zonesOf(building, inRooms);
      for (int[] space : Patches.of(graph, floor)) {
        for (int sensor : Arrays.stream(space).flatMap(zones::sensorsAt).distinct().toArray()) {
          assertThat(space).as("seed %d", seed).contains(graph.cell(inRooms.get(sensor).at()));
          judged[0]++;
        }
      }
      floor.andNot(openings);
      for (int[] room : Patches.of(graph, floor)) {
        List<Sensor> own =
            inRooms.stream()
                .filter(s -> Arrays.stream(room).anyMatch(cell -> cell == graph.cell(s.at())))
                .toList();
        int[] entered =
            Arrays.stream(room)
                .filter(cell -> zones.sensorsAt(cell).anyMatch(s -> !own.contains(inRooms.get(s))))
                .toArray();
        if (entered.length > 0 && !own.isEmpty()) {
          Zones alone = zonesOf(shut(graph, openings), own);
          assertThat(Arrays.stream(entered).flatMap(alone::sensorsAt))
              .as("seed %d", seed)
              .isEmpty();
          judged[1]++;
        }
      }
    }
    assertThat(judged[0]).isGreaterThan(1000);
    assertThat(judged[1]).isGreaterThan(10);
  }

  @Test
  void aFireInAStairCountsUpEveryFlightAndLinkAndClosesOnlyItsOwnZone() {
    int judged = 0;
    var links = new Steps();
    for (int seed = 0; seed < 150; seed++) {
      var site = new Painted(RandomBuildings.of(seed));
      CellGraph graph = site.graph;
      int fire = seed % site.burdens.length;
      site.set(fire, Burden.CLOSED);
      var smoky = new BitSet();
      Arrays.stream(site.zones.cells(fire)).forEach(smoky::set);
      for (int cell = smoky.nextSetBit(0); cell >= 0; cell = smoky.nextSetBit(cell + 1)) {
        links.clear();
        graph.appendLinksFrom(cell, links);
        graph.appendLinksTo(cell, links);
        for (int i = 0; i < links.count(); i++) {
          if (graph.floor(links.cell(i)) > graph.floor(cell)) {
            smoky.set(links.cell(i));
            assertThat(site.terrain.burden(links.cell(i)))
                .as("seed %d", seed)
                .isBetween(Burden.ALARM, Burden.CLOSED - 1);
            judged++;
          }
        }
      }
      int floor = graph.building().sensors().get(fire).at().floor();
      assertThat(IntStream.range(0, graph.firstCell(floor)).map(site.terrain::burden).sum())
          .as("below the fire, seed %d", seed)
          .isZero();
    }
    assertThat(judged).isGreaterThan(40);
  }

  @Test
  void moreHeatMakesNoStepCheaperChangesOnlyWhatItAffectsAndLeavesNoTrace() {
    int judged = 0;
    for (int seed = 0; seed < 60; seed++) {
      var random = new Random(seed);
      var site = new Painted(RandomBuildings.of(seed));
      List<int[]> steps = site.straightSteps();
      long[] calm = site.costs(steps);
      for (int change = 0; change < 10; change++) {
        long[] before = site.costs(steps);
        int sensor = random.nextInt(site.burdens.length);
        site.set(sensor, Math.max(site.burdens[sensor], random.nextInt(Burden.CLOSED)));
        long[] after = site.costs(steps);
        for (int i = 0; i < after.length; i++) {
          if (after[i] != before[i]) {
            assertThat(after[i]).as("seed %d", seed).isGreaterThan(before[i]);
            var affecting = new BitSet();
            Arrays.stream(steps.get(i))
                .limit(2)
                .forEach(cell -> site.zones.markAffecting(cell, affecting));
            site.zones.markAffectingStep(steps.get(i)[0], steps.get(i)[1], affecting);
            assertThat(affecting.get(sensor)).as("seed %d", seed).isTrue();
            judged++;
          }
        }
      }
      IntStream.range(0, site.burdens.length).forEach(sensor -> site.set(sensor, Burden.CLEAR));
      assertThat(site.costs(steps)).as("seed %d", seed).isEqualTo(calm);
    }
    assertThat(judged).isGreaterThan(10_000);
  }

  @Test
  void neitherAQueueNorASilentProbeSendsAnyoneOutOfAStairOntoTheFireFloor() {
    int temptations = 0;
    for (int seed = 0; seed < 60; seed++) {
      var random = new Random(seed);
      int floors = 2 + random.nextInt(5);
      var site = new Painted(twoStairs(floors, random.nextBoolean() ? 'D' : '.'));
      int fireFloor = 1 + random.nextInt(floors - 1);
      site.set(4 * random.nextInt(floors), Burden.of(ZoneState.FAULT));
      site.terrain.toll(site.graph.cell(0, 0, 2), site.graph.length(random.nextInt(1000)));
      var field = RouteField.of(site.terrain);
      var routes = new Routes(site.terrain, field);
      int corridor = site.graph.cell(fireFloor, 2, 5);
      int landing = site.graph.cell(fireFloor, 2, 2);
      temptations +=
          Arrays.stream(routes.from(landing).cells()).anyMatch(c -> c == corridor) ? 1 : 0;

      site.set(4 * fireFloor + 3, random.nextBoolean() ? Burden.CLOSED : Burden.ALARM);
      field.repair();
      for (int floor = fireFloor; floor < floors; floor++) {
        assertThat(routes.from(site.graph.cell(floor, 2, 2)).cells())
            .as("seed %d", seed)
            .isNotEmpty()
            .doesNotContain(site.graph.cell(fireFloor, 2, 4));
      }

      site.set(0, Burden.ALARM);
      field.repair();
      assertThat(routes.from(landing).cells()).as("smoke below, seed %d", seed).contains(corridor);
    }
    assertThat(temptations).isGreaterThan(30);
  }

  @Test
  void drillsAndFallbacksCarryAFireUpTheStairAndTakeItBack() {
    var planner = new Planner(twoStairs(4, 'D'), 0, false);
    int top = planner.graph().cell(3, 2, 2);
    assertThat(planner.whatIf(Map.of(4, ZoneState.CLOSED), () -> planner.burdenAt(top)))
        .isBetween(Burden.ALARM, Burden.CLOSED - 1);
    assertThat(planner.burdenAt(top)).isZero();
    planner.pretend(Set.of(4));
    assertThat(planner.burdenAt(top)).isBetween(Burden.ALARM, Burden.CLOSED - 1);
    planner.pretend(Set.of());
    assertThat(planner.burdenAt(top)).isZero();
  }

  @Test
  void everyEndOfAFlightIsOnALandingEvenInADoor() {
    // In the last of these buildings, a link ends in the door of a stair's room.
    long linkInDoor = 2928;
    LongStream.concat(
            LongStream.range(0, Long.getLong("wayout.stairSeeds", 300)), LongStream.of(linkInDoor))
        .forEach(
            seed -> {
              var graph = new CellGraph(RandomBuildings.of(seed));
              Stairwells stairwells = new Zones(graph).stairwells();

              assertThat(
                      IntStream.range(0, graph.size())
                          .filter(cell -> graph.kind(cell) == CellKind.STAIR))
                  .as("seed %d", seed)
                  .allMatch(cell -> stairwells.landingAt(cell) >= 0);
              assertThat(
                      stairwells.landings().stream()
                          .flatMapToInt(landing -> Arrays.stream(landing.cells())))
                  .as("seed %d", seed)
                  .doesNotHaveDuplicates();
            });
  }

  @Test
  void scissorStairsKeepTheirSmokeApartAndOneRoomWithTwoFlightsIsOneStair() {
    List<String> plan = List.of("#########", "#S..#..S#", "##D###D##", "E.......E");
    var scissors =
        List.of(
            new Link(new Place(0, 2, 1), new Place(1, 6, 1), 10, false, 0),
            new Link(new Place(0, 6, 1), new Place(1, 2, 1), 10, false, 0));
    List<String> stepless = plan.stream().map(row -> row.replace('S', '.')).toList();
    var site =
        new Painted(building(1, List.of(stepless, stepless), scissors, List.of(probe(0, 2, 1))));
    site.set(0, Burden.ALARM);
    assertThat(site.terrain.burden(site.graph.cell(1, 7, 1))).isEqualTo(Burden.ALARM);
    assertThat(site.terrain.burden(site.graph.cell(1, 1, 1))).isZero();

    for (String wall : List.of("##D######", "##.######", "#.......#")) {
      List<List<String>> dogLeg =
          IntStream.range(0, 3)
              .mapToObj(i -> List.of("#S..#####", "#S.S#####", "#..S#####").get(i))
              .map(row -> List.of(row, "#...#####", wall, "E" + ".".repeat(20)))
              .toList();
      var zones = new Zones(new CellGraph(building(1, dogLeg, List.of(), List.of())));
      assertThat(zones.stairwells().wells()).as(wall).containsExactly(new int[] {0, 1, 2});
    }
  }

  @Test
  void doorwaysAreFoundAtAnyCellSizeAndCorridorsAndPillarsAreNone() {
    List<String> plan =
        List.of(
            "###################",
            "#.....#.....#.....#",
            "#.....#.....#.....#",
            "#.....#.....#.....#",
            "#####o#o######oo###",
            "E.................#",
            "#.................#",
            "####...############",
            "####...############",
            "####.#.############",
            "####...############",
            "###################");
    for (int scale : new int[] {1, 2, 4}) {
      List<String> rows = new ArrayList<>();
      for (String row : plan) {
        String wide = row.replaceAll("[#.Eo]", "$0".repeat(scale));
        IntStream.range(0, scale).forEach(i -> rows.add(wide));
      }
      List<String> map = rows.stream().map(row -> row.replace('o', '.')).toList();
      var graph = new CellGraph(building(1.0 / scale, List.of(map), List.of(), List.of()));
      String drawn = String.join("", rows);
      assertThat(Doorways.of(graph).stream().toArray())
          .as("cells of 1/%d m", scale)
          .isEqualTo(
              IntStream.range(0, drawn.length()).filter(i -> drawn.charAt(i) == 'o').toArray());
    }
  }

  /** Each floor's sensors are, in order: west stair, east stair, corridor, room. */
  private static Building twoStairs(int floors, char opening) {
    List<List<String>> maps = new ArrayList<>();
    List<Sensor> sensors = new ArrayList<>();
    for (int floor = 0; floor < floors; floor++) {
      String side = floor == 0 ? "E" : "#";
      maps.add(
          List.of(
              "#####################",
              "#.S.####.....####.S.#",
              side + "...####.....####..." + side,
              "#...####.....####...#",
              "##o#######o#######o##".replace('o', opening),
              "#...................#",
              "#####################"));
      sensors.addAll(
          List.of(
              probe(floor, 2, 2), probe(floor, 18, 2), probe(floor, 9, 5), probe(floor, 10, 2)));
    }
    return building(1, maps, List.of(), sensors);
  }

  private static Sensor probe(int floor, int x, int y) {
    String id = floor + ":" + x + "," + y;
    return new Sensor(id, new Place(floor, x, y), 12, Thresholds.DEFAULT, null, null, 0);
  }

  private static Building building(
      double cellM, List<List<String>> maps, List<Link> links, List<Sensor> sensors) {
    List<Floor> floors =
        IntStream.range(0, maps.size())
            .mapToObj(i -> new Floor("" + i, "" + i, maps.get(i), null, 0))
            .toList();
    return new Building(
        "site", "site", cellM, 8, 10, 100, floors, links, sensors, List.of(), List.of(), List.of(),
        List.of());
  }

  /** The same maps with a door in each of these cells. */
  private static Building shut(CellGraph graph, BitSet cells) {
    List<List<String>> maps = new ArrayList<>();
    graph.building().floors().forEach(floor -> maps.add(new ArrayList<>(floor.rows())));
    for (int cell : cells.stream().toArray()) {
      List<String> rows = maps.get(graph.floor(cell));
      var row = new StringBuilder(rows.get(graph.row(cell)));
      row.setCharAt(graph.column(cell), 'D');
      rows.set(graph.row(cell), row.toString());
    }
    Building plain = building(1, maps, List.of(), List.of());
    return new Building(
        "site",
        "site",
        1,
        graph.building().moves(),
        10,
        100,
        plain.floors(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  private static Zones zonesOf(Building building, List<Sensor> sensors) {
    return new Zones(new CellGraph(building.withDevices(sensors, List.of())));
  }

  /** A terrain whose sensors' burdens the test sets. */
  private static final class Painted {
    final CellGraph graph;
    final Zones zones;
    final Terrain terrain;
    final int[] burdens;
    private final ZonePainter painter;

    Painted(Building building) {
      graph = new CellGraph(building);
      zones = new Zones(graph);
      terrain = new Terrain(graph);
      burdens = new int[building.sensors().size()];
      painter = new ZonePainter(zones, terrain, sensor -> burdens[sensor]);
    }

    void set(int sensor, int burden) {
      burdens[sensor] = burden;
      painter.paint(sensor);
    }

    /** From, to, and the place among the cell's steps. None is barred below a closed zone. */
    List<int[]> straightSteps() {
      List<int[]> all = new ArrayList<>();
      var steps = new Steps();
      for (int cell = 0; cell < graph.size(); cell++) {
        graph.successors(cell, steps);
        for (int i = 0; i < steps.count(); i++) {
          if (steps.cost(i) != CellGraph.DIAGONAL) {
            all.add(new int[] {cell, steps.cell(i), i});
          }
        }
      }
      return all;
    }

    long[] costs(List<int[]> wanted) {
      var steps = new Steps();
      return wanted.stream()
          .mapToLong(
              step -> {
                terrain.successors(step[0], steps);
                return steps.cost(step[2]);
              })
          .toArray();
    }
  }
}
