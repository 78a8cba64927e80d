package org.wayout.core.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.protocol.internal.message.Channel;
import org.wayout.protocol.internal.message.Fallbacks;
import org.wayout.protocol.internal.message.Setup;

/** Works out one node's {@link Fallbacks}, a case at a time. */
final class FallbackJob {
  /** Cases of one hot sensor are all worked out; of several, only so many. */
  private static final int MOST_COMBINATIONS = 24;

  private static final double POINTED_AT_M = 8;

  /** Single sensors first, then what lacking would cost an arrow: closed zones. */
  private static final Comparator<Map<Integer, ZoneState>> NEED =
      Comparator.<Map<Integer, ZoneState>>comparingInt(assumed -> Math.min(2, assumed.size()))
          .thenComparingLong(
              assumed -> assumed.values().stream().filter(s -> s != ZoneState.CLOSED).count())
          .thenComparingInt(Map::size);

  private final KnownHazard known;
  private final NodeLink node;
  private final BitSet zones = new BitSet();
  private final Map<Map<Integer, ZoneState>, Set<Integer>> open = new LinkedHashMap<>();
  private final List<Fallbacks.Case> cases = new ArrayList<>();
  private int combinations;

  FallbackJob(KnownHazard known, NodeLink node) {
    this.known = known;
    this.node = node;

    open.put(Map.of(), new TreeSet<>(known.devices().signsOf(node)));
  }

  NodeLink node() {
    return node;
  }

  /** The zones on any route so far. */
  BitSet zones() {
    return zones;
  }

  /** Works out one more case, and returns whether that was the last. */
  boolean advance() {
    Map<Integer, ZoneState> assumed = Collections.min(open.keySet(), NEED);
    if (assumed.size() > 1 && ++combinations > MOST_COMBINATIONS) {
      return true;
    }
    Set<Integer> signs = Objects.requireNonNull(open.remove(assumed));
    Map<String, ZoneState> named = new TreeMap<>();
    assumed.forEach((sensor, state) -> named.put(known.devices().sensor(sensor).id(), state));
    cases.add(
        new Fallbacks.Case(named, known.planner().whatIf(assumed, () -> ways(assumed, signs))));
    return open.isEmpty();
  }

  private Map<String, Fallbacks.Way> ways(Map<Integer, ZoneState> assumed, Set<Integer> signs) {
    DeviceIndex devices = known.devices();
    Map<String, Fallbacks.Way> ways = new LinkedHashMap<>();
    for (int sign : signs) {
      Aspect aspect = known.planner().dueAspect(sign);
      BitSet onRoute = zonesOn(known.planner().routeShownBy(sign).cells());
      onRoute.or(zonesOn(pointedAt(devices.sign(sign), aspect)));
      zones.or(onRoute);
      List<Integer> passes = devices.sensorsOf(node).stream().filter(onRoute::get).toList();
      passes.forEach(sensor -> branch(assumed, sensor, sign));
      List<String> ids = passes.stream().map(sensor -> devices.sensor(sensor).id()).toList();
      ways.put(devices.sign(sign).id(), new Fallbacks.Way(aspect, ids));
    }
    return ways;
  }

  /** The next few metres straight along an arrow, which people walk though the route may turn. */
  private int[] pointedAt(Sign sign, Aspect aspect) {
    CellGraph graph = known.planner().graph();
    return sign.faces().wayOf(aspect.arrow()).stream()
        .flatMapToInt(
            way ->
                IntStream.iterate(
                    graph.cell(sign.at()), cell -> cell >= 0, cell -> graph.neighbour(cell, way)))
        .limit(1L + graph.building().cellAt(POINTED_AT_M))
        .toArray();
  }

  /** A diagonal step counts the corners it passes too, since a sign shows one of its halves. */
  private BitSet zonesOn(int[] cells) {
    Planner planner = known.planner();
    CellGraph graph = planner.graph();
    BitSet found = new BitSet();
    for (int i = 0; i < cells.length; i++) {
      int before = cells[Math.max(0, i - 1)];
      int cell = cells[i];
      int floor = graph.floor(cell);
      if (floor == graph.floor(before)
          && graph.column(cell) != graph.column(before)
          && graph.row(cell) != graph.row(before)) {
        planner
            .zones()
            .markAffecting(graph.cell(floor, graph.column(before), graph.row(cell)), found);
        planner
            .zones()
            .markAffecting(graph.cell(floor, graph.column(cell), graph.row(before)), found);
      }
      planner.zones().markAffecting(cell, found);
      planner.zones().markAffectingStep(before, cell, found);
    }
    return found;
  }

  private void branch(Map<Integer, ZoneState> assumed, int sensor, int sign) {
    if (assumed.containsKey(sensor) || assumed.containsValue(ZoneState.RISING)) {
      return;
    }
    ZoneState before = known.planner().watch(sensor).state();
    for (ZoneState state : List.of(ZoneState.CLOSED, ZoneState.ALARM, ZoneState.RISING)) {
      boolean news = !before.atLeast(state.worse(ZoneState.ALARM));
      if (news && (state != ZoneState.RISING || assumed.isEmpty())) {
        Map<Integer, ZoneState> more = new TreeMap<>(assumed);
        more.put(sensor, state);
        open.computeIfAbsent(more, first -> new TreeSet<>()).add(sign);
      }
    }
  }

  /** The node's setup, with as many of the cases as fit in a message. */
  Setup setup() {
    String hazard = known.knownFire().fingerprint();
    for (int count = cases.size(); ; count /= 2) {
      Fallbacks fallbacks = new Fallbacks(hazard, List.copyOf(cases.subList(0, count)));
      Setup setup = known.setup(node, fallbacks);
      if (count == 0 || setup.json().bytes().length < Channel.MAX_BYTES - 1024) {
        return setup;
      }
    }
  }
}
