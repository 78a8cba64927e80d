package org.wayout.planner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Doors;
import org.wayout.planner.internal.graph.Steps;
import org.wayout.planner.internal.hazard.Burden;

/**
 * Safety rules 1, 2, 3 and 6 at every second of seeded random fires, in the planner as the live
 * gateway has it.
 */
class SafetyRulesTest {
  private static final int SEEDS = 120;
  private static final int SECONDS = 50;
  private static final double[] READINGS = {20, 20, 20, 30, 60, 90, 130, 300, Double.NaN};

  private interface Rule {
    void check(Planner planner, Changes changes, int second);
  }

  private static Planner planner(int seed) {
    return new Planner(RandomBuildings.of(seed, seed % 2 == 1), 0);
  }

  private void holds(Supplier<Rule> fresh) {
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(seed);
      Planner planner = planner(seed);
      double[] celsius = new double[planner.building().sensors().size()];
      Arrays.fill(celsius, 20);
      Rule rule = fresh.get();
      for (int second = 0; second < SECONDS; second++) {
        double[] now = celsius.clone();
        if (random.nextInt(3) == 0) {
          int sensor = random.nextInt(celsius.length);
          now[sensor] = READINGS[random.nextInt(READINGS.length)];
          celsius[sensor] = random.nextBoolean() ? now[sensor] : celsius[sensor];
        }
        for (int sensor = 0; sensor < now.length; sensor++) {
          planner.read(second * 1000L, sensor, new Reading.Celsius(now[sensor]));
        }
        try {
          rule.check(planner, planner.step(second * 1000L), second);
        } catch (AssertionError e) {
          throw new AssertionError("seed " + seed + ", second " + second, e);
        }
      }
    }
  }

  /** A door is in no zone, and is part of the fire when that is on all its sides. */
  private static boolean closed(Planner planner, int cell) {
    int[] sides =
        planner.graph().kind(cell) == CellKind.DOOR
            ? Doors.sides(planner.graph(), cell).toArray()
            : new int[0];
    if (sides.length > 0 && Arrays.stream(sides).allMatch(side -> closed(planner, side))) {
      return true;
    }
    return planner
        .zones()
        .sensorsAt(cell)
        .anyMatch(sensor -> planner.watch(sensor).state() == ZoneState.CLOSED);
  }

  private static IntStream signs(Planner planner) {
    return IntStream.range(0, planner.building().signs().size());
  }

  private static int cellOf(Planner planner, int sign) {
    return planner.graph().cell(planner.building().signs().get(sign).at());
  }

  /**
   * Where an arrow sends someone: a step its way; or by the route, over the stair or link underfoot
   * or round what stands in the way.
   */
  private static int stepFrom(Planner planner, int cell, Optional<Compass> way) {
    var beside = new Steps();
    planner.graph().neighbours(cell, beside);
    int next = planner.next(cell);
    boolean onTheMap = IntStream.range(0, beside.count()).anyMatch(i -> beside.cell(i) == next);
    int straight = onTheMap ? planner.graph().neighbour(cell, way.orElseThrow()) : next;
    if (straight < 0) {
      CellGraph graph = planner.graph();
      Compass to = way.orElseThrow();
      assertThat(Arrays.stream(planner.route(cell).cells()).limit(7))
          .as("the route goes the way of an arrow that starts at a wall")
          .anyMatch(
              at ->
                  (graph.column(at) - graph.column(cell)) * to.dx()
                          + (graph.row(at) - graph.row(cell)) * to.dy()
                      > 0);
    }
    return straight < 0 ? next : straight;
  }

  /**
   * The cells walked by someone who obeys a sign, and then finds one on every cell. A sign that
   * warns its readers off is obeyed until they are out of its danger.
   */
  private static List<Integer> walk(Planner planner, int sign) {
    int cell = cellOf(planner, sign);
    Optional<Compass> way =
        planner.building().signs().get(sign).faces().wayOf(planner.aspect(sign).arrow());
    int[] shown = planner.routeShownBy(sign).cells();
    boolean inDanger = planner.burdenAt(cell) >= Burden.ALARM;
    if (!Arrays.equals(shown, planner.route(cell).cells())
        || (inDanger && planner.aspect(sign).arrow() == Arrow.BACK)) {
      assertThat(planner.aspect(sign).arrow()).isEqualTo(Arrow.BACK);
      assertThat(shown).doesNotHaveDuplicates();
      return Arrays.stream(shown).boxed().toList();
    }
    Set<Integer> walked = new LinkedHashSet<>(List.of(cell));
    while (!planner.graph().isExit(cell)) {
      cell = stepFrom(planner, cell, way);
      if (!walked.add(cell)) {
        throw new AssertionError("a circle: " + walked + " and back to " + cell);
      }
      way = planner.wayAt(cell);
    }
    return List.copyOf(walked);
  }

  /** The signs that show an arrow, unless no route has changed since they were last walked. */
  private static IntStream toWalk(Planner planner, Changes changes, int second) {
    return signs(planner)
        .filter(sign -> second == 0 || changes.routes())
        .filter(sign -> planner.aspect(sign).arrow() != Arrow.NONE);
  }

  @Test
  void neverIntoTheFireAndNoCircles() {
    holds(
        () ->
            (planner, changes, second) ->
                toWalk(planner, changes, second).forEach(sign -> leadsOut(planner, sign)));
  }

  private static void leadsOut(Planner planner, int sign) {
    List<Integer> route =
        Arrays.stream(planner.route(cellOf(planner, sign)).cells()).boxed().toList();
    for (List<Integer> cells : List.of(route, walk(planner, sign))) {
      assertThat(cells.stream().dropWhile(cell -> closed(planner, cell)))
          .as("sign %d", sign)
          .noneMatch(cell -> closed(planner, cell));
      assertThat(planner.graph().isExit(cells.get(cells.size() - 1))).isTrue();
    }
  }

  @Test
  void noSignInAClosedZoneDrawsInWhoeverFacesItFromOutside() {
    int[] judged = {0};
    holds(
        () ->
            (planner, changes, second) ->
                signs(planner)
                    .filter(sign -> closed(planner, cellOf(planner, sign)))
                    .filter(sign -> isFacedFromOutside(planner, sign))
                    .forEach(
                        sign -> {
                          judged[0]++;
                          assertThat(planner.aspect(sign).arrow())
                              .as("sign %d", sign)
                              .isIn(Arrow.BACK, Arrow.NONE);
                        }));
    assertThat(judged[0]).isGreaterThan(1000);
  }

  private static boolean isFacedFromOutside(Planner planner, int index) {
    Sign sign = planner.building().signs().get(index);
    CellGraph graph = planner.graph();
    return IntStream.iterate(
            cellOf(planner, index),
            cell -> cell >= 0 && graph.kind(cell) != CellKind.DOOR,
            cell -> graph.neighbour(cell, sign.faces()))
        .limit(1L + planner.building().cellAt(sign.legibleM()))
        .anyMatch(cell -> !closed(planner, cell));
  }

  @Test
  void allSignsAreOfOneMoment() {
    holds(
        () ->
            (planner, changes, second) ->
                assertThat(signs(planner))
                    .allMatch(sign -> planner.aspect(sign).equals(planner.dueAspect(sign))));
  }

  @Test
  void noFalseHopeAndNoFalseDespair() {
    holds(
        () ->
            (planner, changes, second) -> {
              BitSet free = reachExitsAroundClosedZones(planner);
              signs(planner)
                  .filter(sign -> !closed(planner, cellOf(planner, sign)))
                  .forEach(
                      sign -> {
                        int cell = cellOf(planner, sign);
                        assertThat(planner.aspect(sign).arrow() != Arrow.NONE)
                            .as("sign %d has an arrow", sign)
                            .isEqualTo(free.get(cell));
                        assertThat(
                                free.get(cell)
                                    || planner.cutOff(planner.graph().floor(cell)).stream()
                                        .flatMapToInt(Arrays::stream)
                                        .anyMatch(listed -> listed == cell))
                            .isTrue();
                      });
            });
  }

  /**
   * A flood fill that shares nothing with the field: by straight steps and links, since no corner
   * is cut.
   */
  private static BitSet reachExitsAroundClosedZones(Planner planner) {
    CellGraph graph = planner.graph();
    var free = new BitSet();
    var open =
        IntStream.range(0, graph.size())
            .filter(graph::isExit)
            .boxed()
            .collect(Collectors.toCollection(ArrayDeque::new));
    var steps = new Steps();
    while (!open.isEmpty()) {
      int cell = open.remove();
      if (!free.get(cell) && !closed(planner, cell)) {
        free.set(cell);
        graph.predecessors(cell, steps);
        IntStream.range(0, steps.count())
            .filter(i -> steps.cost(i) != CellGraph.DIAGONAL)
            .forEach(i -> open.add(steps.cell(i)));
      }
    }
    return free;
  }

  @Test
  void aFlickeringSensorNeverTurnsASignBack() {
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(seed);
      Planner planner = planner(seed);
      int flickering = random.nextInt(planner.building().sensors().size());
      int period = 2 + random.nextInt(8);

      for (int second = 0; second < SECONDS; second++) {
        for (int sensor = 0; sensor < planner.building().sensors().size(); sensor++) {
          planner.read(
              second * 1000L,
              sensor,
              new Reading.Celsius(sensor != flickering ? 20 : second % period == 0 ? 57.5 : 56.5));
        }
        int[] turned = planner.step(second * 1000L).signs();
        assertThat(second == 0 || turned.length == 0)
            .as("seed %d, second %d", seed, second)
            .isTrue();
      }
    }
  }
}
