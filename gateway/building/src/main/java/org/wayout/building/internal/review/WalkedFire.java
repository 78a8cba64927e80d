package org.wayout.building.internal.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wayout.building.internal.walk.Fate;
import org.wayout.building.internal.walk.Premises;
import org.wayout.building.internal.walk.Walks;
import org.wayout.common.internal.Aspect;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.hazard.Burden;

/**
 * Sends strangers through a building by the signs that a planner would show now, and finds where
 * those who fail went wrong. Make a new one after the zones change.
 */
public final class WalkedFire {
  /** In a larger building, times its fires, walks start only on the fire's own floor. */
  private static final long MAX_CELLS_TIMES_FIRES = 4_000_000;

  /** Walks that end in the same way, in one square of this size, fail for one reason. */
  private static final double SAME_END_M = 8;

  /** The starts of walks that fail alike, in order. */
  public record Failure(Fate fate, List<Integer> starts) {
    /** At most so many of the starts, evenly spread. */
    public int[] sample(int most) {
      int count = Math.min(most, starts.size());
      return IntStream.range(0, count)
          .map(i -> starts.get((int) ((2L * i + 1) * starts.size() / (2L * count))))
          .toArray();
    }
  }

  private record Alike(Fate fate, int floor, int column, int row) {}

  private final Planner planner;
  private final CellGraph graph;
  private final Premises premises;
  private final Scene scene;
  private final Walks walks;

  /** What the signs show, which cells are closed, and which are clear and have a way out. */
  private record Scene(Function<Sign, Aspect> aspect, IntPredicate closed, IntPredicate start) {}

  public WalkedFire(Planner planner, Premises premises) {
    this(planner, premises, scene(planner));
  }

  private WalkedFire(Planner planner, Premises premises, Scene scene) {
    this.planner = planner;
    this.premises = premises;
    this.scene = scene;
    graph = planner.graph();
    walks = new Walks(premises, sign -> scene.aspect().apply(premises.sign(sign)), scene.closed());
  }

  private static Scene scene(Planner planner) {
    var aspects = new IdentityHashMap<Sign, Aspect>();
    IntPredicate closed = cell -> planner.burdenAt(cell) >= Burden.CLOSED;
    return new Scene(
        sign -> aspects.computeIfAbsent(sign, planner::dueAspect),
        closed,
        cell ->
            planner.graph().kind(cell).walkable() && !closed.test(cell) && planner.hasWayOut(cell));
  }

  /** The same fire, for the signs that hang now. */
  public WalkedFire again() {
    return new WalkedFire(planner, premises, scene);
  }

  /**
   * The same fire, for which {@link #fails} still answers when the planner has gone on to another,
   * as long as no new sign is hung.
   */
  public WalkedFire kept() {
    // The scene remembers each aspect that it has been asked for.
    premises.signs().stream().map(scene.aspect()).forEach(Objects::requireNonNull);
    return new WalkedFire(
        planner, premises, new Scene(scene.aspect(), copy(scene.closed()), copy(scene.start())));
  }

  private IntPredicate copy(IntPredicate cells) {
    var copy = new BitSet();
    IntStream.range(0, graph.size()).filter(cells).forEach(copy::set);
    return copy::get;
  }

  /** Whether every fire is walked from every floor. */
  public static boolean isThorough(CellGraph graph) {
    return (long) graph.size() * graph.building().sensors().size() <= MAX_CELLS_TIMES_FIRES;
  }

  /** The cells to try for a fire at a sensor, or for calm if that is -1. */
  public static IntStream cellsFor(CellGraph graph, int sensor) {
    if (sensor < 0 || isThorough(graph)) {
      return IntStream.range(0, graph.size());
    }
    int floor = graph.building().sensors().get(sensor).at().floor();
    return IntStream.range(graph.firstCell(floor), graph.firstCell(floor + 1));
  }

  /** Whether a cell is clear and has a way out, so that a stranger there should find it. */
  public boolean isStart(int cell) {
    return scene.start().test(cell);
  }

  public boolean fails(int cell) {
    return isStart(cell) && walks.from(cell).fate() != Fate.OUT;
  }

  /** The walks from these cells that fail, the most common kind first. */
  public List<Failure> failures(IntStream cells) {
    Map<Alike, Failure> failures = new LinkedHashMap<>();
    int side = Math.max(1, graph.building().cellAt(SAME_END_M));
    cells
        .filter(this::isStart)
        .forEach(
            start -> {
              Walks.End end = walks.from(start);
              if (end.fate() != Fate.OUT) {
                int at = end.cell();
                var alike =
                    new Alike(
                        end.fate(), graph.floor(at), graph.column(at) / side, graph.row(at) / side);
                failures
                    .computeIfAbsent(alike, key -> new Failure(end.fate(), new ArrayList<>()))
                    .starts()
                    .add(start);
              }
            });
    return failures.values().stream()
        .sorted(Comparator.comparingInt(failure -> -failure.starts().size()))
        .toList();
  }

  /** The clear cells of a walk, in order. */
  public IntStream trail(int start) {
    return Arrays.stream(walks.trail(start)).filter(scene.closed().negate());
  }

  /** The cell at which a walk came nearest to getting out, and so where it went wrong. */
  public int slip(int start) {
    return trail(start)
        .reduce((best, cell) -> planner.costOut(cell) < planner.costOut(best) ? cell : best)
        .orElse(start);
  }
}
