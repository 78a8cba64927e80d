package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The most people that any guidance could get out, knowing the whole fire: a maximum flow over time
 * through the stairs and exits.
 *
 * <p>Every evacuation that {@link Crowd} can produce is a flow in this network, so none can beat
 * it. People set off when they really do, walk at full speed, keep out of deadly air, and pass a
 * gate no faster than its width allows. All else is in their favour: each has a route of their own,
 * no corridor or inner door holds them up, queues stand anywhere, no smoke slows them, no dose adds
 * up, and the doors that they open let no heat through.
 */
final class Bound {
  private static final int WINDOW_S = 4;
  private static final int PARTS_PER_PERSON = 100;
  private static final int ANY = Integer.MAX_VALUE / 2;

  /**
   * An exit, or one way through a stair between two floors.
   *
   * @param lanes exit cells or flights
   * @param landings where each lane ends; none for an exit
   * @param metres from each spot of its floor to the start of a lane
   */
  private record Gate(int[] lanes, int[] starts, int[] landings, double[] metres) {}

  private final WalkableSpots space;
  private final List<Gate> gates = new ArrayList<>();

  Bound(WalkableSpots space) {
    this.space = space;
    for (int[] exit : space.exits) {
      add(exit, new int[0], new int[0]);
    }
    for (int[] stair : space.stairs) {
      int[] lower = Arrays.stream(stair).map(spot -> space.flight(spot).lower()).toArray();
      int[] upper = Arrays.stream(stair).map(spot -> space.flight(spot).upper()).toArray();
      add(stair, upper, lower);
      add(stair, lower, upper);
    }
  }

  int people(int[] deadlyFromS, List<Person> people, double speedMps, int durationS) {
    int[] exits = space.exits.stream().flatMapToInt(Arrays::stream).toArray();
    double[] leaveBy =
        leaveBy(
            deadlyFromS,
            speedMps,
            exits,
            Arrays.stream(exits).mapToDouble(exit -> deadlyFromS[exit]).toArray(),
            true);
    double longestHeadwayS = gates.stream().mapToDouble(this::headwayS).max().orElse(0);
    int windows = (int) ((durationS + longestHeadwayS) / WINDOW_S) + 1;
    int firstPerson = 2 * gates.size() * windows;
    int source = firstPerson + people.size();
    int sink = source + 1;
    MaxFlow network = new MaxFlow(sink + 1);
    for (int i = 0; i < people.size(); i++) {
      network.arc(source, firstPerson + i, PARTS_PER_PERSON);
      if (space.isExit(people.get(i).cell())) {
        network.arc(firstPerson + i, sink, ANY);
      }
    }
    for (int g = 0; g < gates.size(); g++) {
      Gate gate = gates.get(g);
      int queue = 2 * g * windows;
      double[] enterBy =
          Arrays.stream(gate.lanes())
              .mapToDouble(lane -> leaveBy[lane] - crossingS(lane, speedMps))
              .toArray();
      double closesS = Arrays.stream(enterBy).max().orElse(0) + headwayS(gate);
      for (int window = 0; window * WINDOW_S < closesS; window++) {
        network.arc(queue + window, queue + windows + window, parts(gate, enterBy, window));
        if (window + 1 < windows) {
          network.arc(queue + window, queue + window + 1, ANY);
        }
        if (gate.landings().length == 0) {
          network.arc(queue + windows + window, sink, ANY);
        }
      }
      double[] reachBy =
          leaveBy(
              deadlyFromS,
              speedMps,
              gate.lanes(),
              Arrays.stream(gate.lanes()).mapToDouble(lane -> leaveBy[lane]).toArray(),
              false);
      for (int i = 0; i < people.size(); i++) {
        Person person = people.get(i);
        double arrivesS = person.startS() + gate.metres()[person.cell()] / speedMps;
        if (person.startS() <= reachBy[person.cell()] && arrivesS < closesS) {
          network.arc(firstPerson + i, queue + (int) (arrivesS / WINDOW_S), ANY);
        }
      }
      for (int from = 0; from < gates.size(); from++) {
        Gate before = gates.get(from);
        double walkS = Double.POSITIVE_INFINITY;
        double lastS = Double.NEGATIVE_INFINITY;
        for (int lane = 0; lane < before.landings().length; lane++) {
          int landing = before.landings()[lane];
          double crossingS = crossingS(before.lanes()[lane], speedMps);
          walkS = Math.min(walkS, crossingS + gate.metres()[landing] / speedMps);
          lastS = Math.max(lastS, reachBy[landing] - crossingS);
        }
        // As a fluid, each person is spread over a headway, which is given back here.
        int shift = (int) (Math.max(0, walkS - headwayS(before)) / WINDOW_S);
        for (int window = 0;
            window * WINDOW_S < lastS + headwayS(before) && window < windows - shift;
            window++) {
          network.arc((2 * from + 1) * windows + window, queue + window + shift, ANY);
        }
      }
    }
    return (int) (network.solve(source, sink) / PARTS_PER_PERSON);
  }

  /** How much of a window each lane is open for, at its greatest flow. */
  private int parts(Gate gate, double[] enterBy, int window) {
    double people = 0;
    for (int lane = 0; lane < enterBy.length; lane++) {
      double headwayS = space.headwayS[gate.lanes()[lane]];
      people +=
          Math.max(0, Math.min(WINDOW_S, enterBy[lane] + headwayS - window * WINDOW_S)) / headwayS;
    }
    return (int) Math.ceil(people * PARTS_PER_PERSON);
  }

  /** The last moment at which one can leave each spot and still reach a seed in time. */
  private double[] leaveBy(
      int[] deadlyFromS, double speedMps, int[] seeds, double[] lastS, boolean anyFloor) {
    double[] negated =
        space.backward.flood(
            seeds,
            Arrays.stream(lastS).map(second -> -second).toArray(),
            (value, from, to, lengthM) -> {
              double walkS = space.isExit(from) ? 0 : lengthM / (speedMps * space.pace(from));
              return value > 0 || (!anyFloor && space.isFlight(to))
                  ? Double.POSITIVE_INFINITY
                  : Math.max(value + walkS, -deadlyFromS[to]);
            });
    Arrays.setAll(negated, spot -> -negated[spot]);
    return negated;
  }

  private void add(int[] lanes, int[] starts, int[] landings) {
    int[] from = starts.length == 0 ? lanes : starts;
    if (starts.length > 0
        && IntStream.range(0, starts.length)
            .allMatch(i -> space.forward.between(starts[i], lanes[i]) < 0)) {
      return;
    }
    double[] metres =
        space.backward.flood(
            from,
            new double[from.length],
            (value, spot, to, lengthM) ->
                space.isFlight(to)
                    ? Double.POSITIVE_INFINITY
                    : value + (space.isExit(spot) ? 0 : lengthM));
    gates.add(new Gate(lanes, starts, landings, metres));
  }

  private double crossingS(int lane, double speedMps) {
    return space.isFlight(lane) ? space.flight(lane).lengthM() / (speedMps * space.pace(lane)) : 0;
  }

  private double headwayS(Gate gate) {
    return Arrays.stream(gate.lanes()).mapToDouble(lane -> space.headwayS[lane]).max().orElse(0);
  }
}
