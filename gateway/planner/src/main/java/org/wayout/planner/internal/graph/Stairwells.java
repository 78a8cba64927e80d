package org.wayout.planner.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.CellKind;

/**
 * A building's stairs, as landings and the flights between them. A link between two floors is a
 * flight too. Landings are known by their index, which grows with the floor.
 */
public final class Stairwells {
  private final CellGraph graph;
  private final List<Landing> landings;
  private final BitSet inStair = new BitSet();
  private final long[] landingsByCell;
  private final List<Set<Integer>> joined = new ArrayList<>();

  public Stairwells(CellGraph graph, BitSet doorways) {
    this.graph = graph;
    landings = List.copyOf(new LandingSearch(graph, doorways).landings());
    landings.forEach(landing -> Arrays.stream(landing.cells()).forEach(inStair::set));
    landingsByCell =
        IntStream.range(0, landings.size())
            .boxed()
            .flatMapToLong(
                i ->
                    Arrays.stream(landings.get(i).cells()).mapToLong(cell -> (long) cell << 32 | i))
            .sorted()
            .toArray();
    landings.forEach(landing -> joined.add(new TreeSet<>()));
    var steps = new Steps();
    for (int cell = graph.nextLinked(0); cell >= 0; cell = graph.nextLinked(cell + 1)) {
      steps.clear();
      graph.appendLinksFrom(cell, steps);
      for (int i = 0; i < steps.count(); i++) {
        if (graph.floor(steps.cell(i)) != graph.floor(cell)) {
          // Smoke takes a one-way stair in either direction.
          joined.get(landingAt(cell)).add(landingAt(steps.cell(i)));
          joined.get(landingAt(steps.cell(i))).add(landingAt(cell));
        }
      }
    }
  }

  public List<Landing> landings() {
    return landings;
  }

  /** The landing that a cell is part of, or -1. */
  public int landingAt(int cell) {
    if (!inStair.get(cell)) {
      return -1;
    }
    int found = Arrays.binarySearch(landingsByCell, (long) cell << 32);
    return (int) landingsByCell[found < 0 ? -found - 1 : found];
  }

  /** The landings one flight up. */
  public IntStream above(int landing) {
    return joined.get(landing).stream().mapToInt(i -> i).filter(other -> other > landing);
  }

  /** The landings one flight down. */
  public IntStream below(int landing) {
    return joined.get(landing).stream().mapToInt(i -> i).filter(other -> other < landing);
  }

  /** A landing, and all those from which smoke would rise to it. */
  public IntStream downFrom(int landing) {
    var found = new BitSet();
    found.set(landing);
    for (int at = landing; at >= 0; at = found.previousSetBit(at - 1)) {
      below(at).forEach(found::set);
    }
    return found.stream();
  }

  /** The stairwells that are on the map, and are not only links, which may be ramps or bridges. */
  public List<int[]> drawnWells() {
    return wells().stream().filter(well -> Arrays.stream(well).anyMatch(this::hasSteps)).toList();
  }

  private boolean hasSteps(int landing) {
    return Arrays.stream(landings.get(landing).cells())
        .anyMatch(cell -> graph.kind(cell) == CellKind.STAIR);
  }

  /** Each stairwell's landings, lowest first. */
  public List<int[]> wells() {
    List<int[]> wells = new ArrayList<>();
    var seen = new BitSet();
    for (int foot = 0; foot < landings.size(); foot = seen.nextClearBit(foot)) {
      var well = new BitSet();
      var open = new ArrayDeque<>(List.of(foot));
      while (!open.isEmpty()) {
        int landing = open.remove();
        if (!well.get(landing)) {
          well.set(landing);
          open.addAll(joined.get(landing));
        }
      }
      seen.or(well);
      wells.add(well.stream().toArray());
    }
    return wells;
  }
}
