package org.wayout.planner.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.wayout.planner.internal.RandomBuildings;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.StepCosts;
import org.wayout.planner.internal.graph.Steps;
import org.wayout.planner.internal.hazard.Burden;
import org.wayout.planner.internal.hazard.Shelter;
import org.wayout.planner.internal.hazard.Zones;
import org.wayout.planner.internal.tower.Tower;

class RouteFieldTest {
  @Test
  void bothFieldsEqualDijkstraAfterEachOfTenThousandChanges() {
    for (int seed = 0; seed < 200; seed++) {
      var random = new Random(seed);
      var graph = new CellGraph(RandomBuildings.of(seed));
      var zones = new Zones(graph);
      var terrains = List.of(new Terrain(graph), new Terrain(graph));
      var fields =
          List.of(
              new FlatField(terrains.get(0)), new LayeredField(terrains.get(1), new Trunks(graph)));
      for (int change = 0; change < 50; change++) {
        Consumer<Terrain> edit = randomChange(random, graph, zones);
        terrains.forEach(edit);
        fields.forEach(RouteField::repair);
        long[] expected = dijkstra(terrains.get(0));
        for (RouteField field : fields) {
          long[] costs = IntStream.range(0, graph.size()).mapToLong(field::cost).toArray();
          assertThat(Arrays.mismatch(costs, expected))
              .as(
                  "first wrong cell of %s, seed %d, change %d",
                  field.getClass().getSimpleName(), seed, change)
              .isEqualTo(-1);
        }
      }
    }
  }

  @Test
  void onAFloorThatARepairDoesNotNameNoRouteStartsDifferently() {
    for (int seed = 0; seed < 100; seed++) {
      var random = new Random(seed);
      var graph = new CellGraph(RandomBuildings.of(seed));
      var zones = new Zones(graph);
      var terrain = new Terrain(graph);
      var field = new LayeredField(terrain, new Trunks(graph));
      var routes = new Routes(terrain, field);
      for (int change = 0; change < 30; change++) {
        int[] before = IntStream.range(0, graph.size()).map(routes::next).toArray();
        randomChange(random, graph, zones).accept(terrain);
        BitSet named = field.repair();
        assertThat(
                IntStream.range(0, graph.size())
                    .filter(
                        cell -> !named.get(graph.floor(cell)) && routes.next(cell) != before[cell]))
            .as("seed %d, change %d", seed, change)
            .isEmpty();
      }
    }
  }

  @Test
  void smokeInAStairOfEveryFloorRepairsNoFloor() {
    var graph = new CellGraph(Tower.of(10));
    var terrain = new Terrain(graph);
    var field = RouteField.of(terrain);
    var stairwells = new Zones(graph).stairwells();
    long before = field.visits();
    for (int landing : stairwells.wells().get(0)) {
      Arrays.stream(stairwells.landings().get(landing).cells())
          .forEach(cell -> terrain.burden(cell, Burden.ALARM));
    }
    assertThat(field.repair().cardinality()).isEqualTo(10);
    assertThat(field.visits() - before).isLessThan(new Trunks(graph).trunk(0).length);
  }

  private static Consumer<Terrain> randomChange(Random random, CellGraph graph, Zones zones) {
    int[] cells = zones.cells(random.nextInt(graph.building().sensors().size()));
    int burden = random.nextBoolean() ? Burden.CLEAR : random.nextInt(Burden.CLOSED + 13);
    boolean on = random.nextInt(3) == 0;
    int cell = cells[random.nextInt(cells.length)];
    return switch (random.nextInt(10)) {
      case 0 -> terrain -> Arrays.stream(cells).forEach(c -> terrain.works(c, on));
      case 3 ->
          terrain ->
              Arrays.stream(cells)
                  .forEach(c -> terrain.shelter(c, on ? Shelter.ON_THE_WAY : Shelter.NONE));
      case 1 -> terrain -> terrain.toll(cell, burden * 700L);
      case 2 -> terrain -> terrain.burden(cell, burden);
      default -> terrain -> Arrays.stream(cells).forEach(c -> terrain.burden(c, burden));
    };
  }

  /** Costs here stay under 2^53, so JGraphT's doubles hold them exactly. */
  private static long[] dijkstra(Terrain terrain) {
    var reversed =
        new DirectedWeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    IntStream.range(-1, terrain.size()).forEach(reversed::addVertex);
    var steps = new Steps();
    for (int cell = 0; cell < terrain.size(); cell++) {
      terrain.successors(cell, steps);
      for (int i = 0; i < steps.count(); i++) {
        reversed.setEdgeWeight(reversed.addEdge(steps.cell(i), cell), (double) steps.cost(i));
      }
      if (terrain.isGoal(cell)) {
        reversed.setEdgeWeight(reversed.addEdge(-1, cell), 0);
      }
    }
    var paths = new DijkstraShortestPath<>(reversed).getPaths(-1);
    return IntStream.range(0, terrain.size())
        .mapToLong(cell -> Math.min(StepCosts.BARRED, (long) paths.getWeight(cell)))
        .toArray();
  }

  @Test
  void aLocalChangeVisitsFewCells() {
    var graph = new CellGraph(Tower.of(10));
    int[] room = new Zones(graph).cells(510);
    var flat = new Terrain(graph);
    var layered = new Terrain(graph);

    assertThat(visitsAfterClosing(flat, new FlatField(flat), room)).isBetween(1L, 3L * room.length);
    assertThat(visitsAfterClosing(layered, RouteField.of(layered), room))
        .isBetween(1L, 3L * room.length);
  }

  @Test
  void closingTheFootOfAStairVisitsNoMoreInATallerTower() {
    long[] visits =
        IntStream.of(5, 20)
            .mapToLong(
                floors -> {
                  var terrain = new Terrain(new CellGraph(Tower.of(floors)));
                  return visitsAfterClosing(
                      terrain, RouteField.of(terrain), new Zones(terrain.cells()).cells(0));
                })
            .toArray();

    assertThat(visits[1] - visits[0])
        .as("two visits for the six cells and the door of each further landing")
        .isLessThanOrEqualTo(2 * 7 * 15);
  }

  private static long visitsAfterClosing(Terrain terrain, RouteField field, int[] cells) {
    long before = field.visits();
    Arrays.stream(cells).forEach(cell -> terrain.burden(cell, Burden.CLOSED));
    field.repair();
    System.out.printf(
        "%s: closing %d of %d cells took %d visits%n",
        field.getClass().getSimpleName(), cells.length, terrain.size(), field.visits() - before);
    return field.visits() - before;
  }
}
