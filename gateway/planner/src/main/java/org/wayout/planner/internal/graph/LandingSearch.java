package org.wayout.planner.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.graph.Landing.Enclosure;

/** Finds the room around each stair's steps, on each floor. */
final class LandingSearch {
  /** A room that reaches further than this from the steps is more than a stair's. */
  private static final double REACH_M = 7;

  private static final List<Compass> WAYS = List.of(Compass.values());
  private static final BitSet NO_DOORWAYS = new BitSet();

  /** The floor that can be walked to from some steps, within reach and through no opening. */
  private record Space(int[] cells, boolean goesOn, boolean door, boolean doorway) {}

  private final CellGraph graph;
  private final BitSet doorways;
  private final BitSet down = new BitSet();
  private final BitSet up = new BitSet();
  private final IntSet seen;

  LandingSearch(CellGraph graph, BitSet doorways) {
    this.graph = graph;
    this.doorways = doorways;
    seen = new IntSet(graph.size());
    var steps = new Steps();
    for (int cell = graph.nextLinked(0); cell >= 0; cell = graph.nextLinked(cell + 1)) {
      steps.clear();
      graph.appendLinksFrom(cell, steps);
      for (int i = 0; i < steps.count(); i++) {
        if (graph.floor(steps.cell(i)) != graph.floor(cell)) {
          up.set(Math.min(cell, steps.cell(i)));
          down.set(Math.max(cell, steps.cell(i)));
        }
      }
    }
  }

  /** Lowest floor first. No two share a cell. */
  List<Landing> landings() {
    var steps = (BitSet) up.clone();
    steps.or(down);
    IntStream.range(0, graph.size())
        .filter(cell -> graph.kind(cell) == CellKind.STAIR)
        .forEach(steps::set);
    List<int[]> patches = Patches.of(graph, steps);
    List<Landing> rooms = patches.stream().map(this::roomAround).toList();

    // A room is a stair's only if it is near to all the steps in it, not just to those mid-way.
    var inTheOpen = new BitSet();
    rooms.stream().filter(room -> !room.enclosed()).forEach(room -> set(inTheOpen, room.cells()));
    List<Landing> landings = new ArrayList<>();
    var taken = new BitSet();
    for (Landing room : rooms) {
      if (room.enclosed()
          && Arrays.stream(room.cells())
              .noneMatch(cell -> inTheOpen.get(cell) || taken.get(cell))) {
        set(taken, room.cells());
        landings.add(room);
      }
    }
    // A room may take only part of a patch, since it stops at a door and a link can end in one.
    steps.andNot(taken);
    List<int[]> bare = Patches.of(graph, steps);
    for (int[] patch : bare.stream().sorted((a, b) -> endOfStair(b) - endOfStair(a)).toList()) {
      if (steps.get(patch[0])) {
        landings.add(bareSteps(patch, steps, bare));
      }
    }
    landings.sort((a, b) -> a.cells()[0] - b.cells()[0]);
    return landings;
  }

  /** Doors first, since the wall between two flights leaves a gap that looks like a doorway. */
  private Landing roomAround(int[] patch) {
    Space shut = spaceAround(patch, NO_DOORWAYS);
    if (!shut.goesOn() && shut.door()) {
      return landing(shut.cells(), patch, Enclosure.DOORS);
    }
    Space open = spaceAround(patch, doorways);
    return !open.goesOn() && open.doorway()
        ? landing(open.cells(), patch, Enclosure.DOORWAY)
        : landing(patch, patch, Enclosure.NONE);
  }

  /** Steps with no room. Where one flight ends and the next starts nearby, they are one landing. */
  private Landing bareSteps(int[] patch, BitSet free, List<int[]> bare) {
    Space around = spaceAround(patch, NO_DOORWAYS);
    int[] cells = patch;
    if (endOfStair(patch) > 0) {
      for (int[] other : bare) {
        if (graph.floor(other[0]) == graph.floor(patch[0])
            && free.get(other[0])
            && endOfStair(other) < 0
            && Arrays.stream(around.cells()).anyMatch(cell -> cell == other[0])) {
          cells = IntStream.concat(Arrays.stream(patch), Arrays.stream(other)).toArray();
          break;
        }
      }
    }
    Arrays.stream(cells).forEach(free::clear);
    return landing(cells, patch, around.goesOn() ? Enclosure.NONE : Enclosure.NEEDLESS);
  }

  /** 1 if flights only go down from these steps, -1 if they only go up, otherwise 0. */
  private int endOfStair(int[] patch) {
    return Boolean.compare(
        Arrays.stream(patch).anyMatch(down::get), Arrays.stream(patch).anyMatch(up::get));
  }

  private Landing landing(int[] cells, int[] patch, Enclosure enclosure) {
    int step = Arrays.stream(patch).filter(graph::linked).findFirst().orElse(patch[0]);
    return new Landing(graph.floor(step), Arrays.stream(cells).sorted().toArray(), step, enclosure);
  }

  private Space spaceAround(int[] patch, BitSet stops) {
    int reach = Math.max(1, graph.building().cellAt(REACH_M));
    IntSummaryStatistics columns = Arrays.stream(patch).map(graph::column).summaryStatistics();
    IntSummaryStatistics rows = Arrays.stream(patch).map(graph::row).summaryStatistics();
    int[] found = patch.clone();
    int count = found.length;
    Arrays.stream(patch).forEach(seen::add);
    boolean goesOn = false;
    boolean door = false;
    boolean doorway = false;
    for (int next = 0; next < count; next++) {
      // What lies beyond an exit is outdoors.
      if (next >= patch.length && graph.isExit(found[next])) {
        continue;
      }
      for (Compass way : WAYS) {
        int cell = graph.neighbour(found[next], way);
        if (cell < 0 || seen.contains(cell)) {
          continue;
        }
        if (graph.kind(cell) == CellKind.DOOR) {
          door = true;
        } else if (stops.get(cell)) {
          doorway = true;
        } else if (beyond(graph.column(cell), columns) > reach
            || beyond(graph.row(cell), rows) > reach) {
          goesOn = true;
        } else {
          seen.add(cell);
          found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
          found[count++] = cell;
        }
      }
    }
    seen.drain();
    return new Space(Arrays.copyOf(found, count), goesOn, door, doorway);
  }

  private static int beyond(int position, IntSummaryStatistics span) {
    return Math.max(span.getMin() - position, position - span.getMax());
  }

  private static void set(BitSet bits, int[] cells) {
    Arrays.stream(cells).forEach(bits::set);
  }
}
