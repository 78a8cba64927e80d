package org.wayout.planner.internal.routing;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Graph;
import org.wayout.planner.internal.graph.IntSet;
import org.wayout.planner.internal.graph.StepCosts;
import org.wayout.planner.internal.graph.Steps;
import org.wayout.planner.internal.hazard.Burden;
import org.wayout.planner.internal.hazard.Shelter;

/** A building's graph with each step priced by the heat that it passes. */
public final class Terrain implements Graph {
  private static final int WORKS = 0x80;
  private static final int HEAT = 0x7F;
  private static final List<Shelter> SHELTERS = List.of(Shelter.values());

  /** Keeps the longest link between the hottest cells from overflowing. */
  private static final long MAX_HEATED_LENGTH = 1 << 22;

  private static final long[] WEIGHTS =
      IntStream.range(0, 256)
          .mapToLong(code -> Burden.weight(Math.max(code & HEAT, code >= WORKS ? Burden.WORKS : 0)))
          .toArray();

  /**
   * Paid on the way into a last resort and on the way out. Twice this is less than 1 m of smoke.
   */
  private static final double LAST_RESORT_M = 500;

  /** What a unit of length costs where all is well. */
  public static final long CLEAR_COST = 2 * WEIGHTS[0];

  private final CellGraph cells;
  private final byte[] codes;
  private final IntSet changed;
  private final Steps scratch = new Steps();
  private final BitSet lastResorts = new BitSet();
  private final long lastResortCost;
  private long @Nullable [] tolls;
  private byte @Nullable [] shelters;

  public Terrain(CellGraph cells) {
    this.cells = cells;
    codes = new byte[cells.size()];
    changed = new IntSet(cells.size());
    lastResortCost = cells.length(LAST_RESORT_M) * CLEAR_COST;
  }

  public CellGraph cells() {
    return cells;
  }

  /** Gives a cell a {@link Burden}. */
  public void burden(int cell, int burden) {
    recode(cell, (code(cell) & WORKS) | burden);
  }

  public int burden(int cell) {
    return code(cell) & HEAT;
  }

  /** Closes a cell for works, or opens it again. */
  public void works(int cell, boolean closed) {
    recode(cell, burden(cell) | (closed ? WORKS : 0));
  }

  public boolean works(int cell) {
    return code(cell) >= WORKS;
  }

  /** Makes a cell one that is entered only if there is no other safe way, or an ordinary one. */
  public void lastResort(int cell, boolean last) {
    if (lastResorts.get(cell) != last) {
      lastResorts.set(cell, last);
      charge(cell, toll(cell) + (last ? lastResortCost : -lastResortCost));
    }
  }

  /** Makes entering a cell cost as much as walking a further length. */
  public void toll(int cell, long length) {
    charge(cell, length * CLEAR_COST + (lastResorts.get(cell) ? lastResortCost : 0));
  }

  private void charge(int cell, long cost) {
    if (tolls == null) {
      tolls = new long[codes.length];
    }
    if (tolls[cell] != cost) {
      tolls[cell] = cost;
      noteChange(cell);
    }
  }

  /** Makes it dear to step from a cell of a stair's room out onto its floor. */
  public void shelter(int cell, Shelter shelter) {
    if (shelter(cell) != shelter.ordinal()) {
      if (shelters == null) {
        shelters = new byte[codes.length];
      }
      shelters[cell] = (byte) shelter.ordinal();
      noteChange(cell);
    }
  }

  private void recode(int cell, int code) {
    if (code(cell) != code) {
      codes[cell] = (byte) code;
      noteChange(cell);
    }
  }

  private void noteChange(int cell) {
    changed.add(cell);
    cells.predecessors(cell, scratch);
    for (int i = 0; i < scratch.count(); i++) {
      changed.add(scratch.cell(i));
    }
  }

  /** The cells whose steps may cost something else than at the last call. */
  int[] drainChanged() {
    return changed.drain();
  }

  /** Whether neither this cell nor any next to it has a burden, works, a toll or shelter. */
  boolean clearAround(int cell) {
    long any = code(cell) | toll(cell) | shelter(cell);
    int[] offsets = cells.offsets(cell);
    for (int open = cells.moves(cell); open != 0; open &= open - 1) {
      int other = cell + offsets[Integer.numberOfTrailingZeros(open)];
      any |= code(other) | toll(other) | shelter(other);
    }
    return any == 0;
  }

  /** Whether reaching this cell is getting out. */
  public boolean isGoal(int cell) {
    return cells.isExit(cell) && !works(cell);
  }

  /** Whether someone may be led from one cell into another. */
  public boolean mayEnter(int from, int to) {
    return admits(code(from), code(to));
  }

  // Someone inside a closed zone may leave through another, but never through a hotter one.
  private static boolean admits(int from, int to) {
    return to < Burden.CLOSED
        || ((to < WORKS || from >= WORKS)
            && (to & HEAT) <= Math.max(from & HEAT, Burden.CLOSED - 1));
  }

  @Override
  public int size() {
    return codes.length;
  }

  @Override
  public void successors(int cell, Steps out) {
    mapSteps(cell, cells.moves(cell), true, out);
    appendLinks(cell, true, out);
  }

  @Override
  public void predecessors(int cell, Steps out) {
    mapSteps(cell, cells.moves(cell), false, out);
    appendLinks(cell, false, out);
  }

  /**
   * Fills {@code out} with those of the given moves that are not barred, from the cell or back to
   * it.
   */
  void mapSteps(int cell, int moves, boolean forward, Steps out) {
    out.clear();
    int[] offsets = cells.offsets(cell);
    for (int open = moves; open != 0; open &= open - 1) {
      int move = Integer.numberOfTrailingZeros(open);
      int other = cell + offsets[move];
      int from = forward ? cell : other;
      int to = forward ? other : cell;
      long cost =
          move < 4
              ? direct(from, to, CellGraph.STRAIGHT)
              : diagonal(from, to, cell + offsets[move & 3], cell + offsets[(move + 1) & 3]);
      if (cost < StepCosts.BARRED) {
        out.add(other, cost);
      }
    }
  }

  void appendLinks(int cell, boolean forward, Steps out) {
    if (!cells.linked(cell)) {
      return;
    }
    scratch.clear();
    if (forward) {
      cells.appendLinksFrom(cell, scratch);
    } else {
      cells.appendLinksTo(cell, scratch);
    }
    for (int i = 0; i < scratch.count(); i++) {
      int other = scratch.cell(i);
      long cost =
          forward ? direct(cell, other, scratch.cost(i)) : direct(other, cell, scratch.cost(i));
      if (cost < StepCosts.BARRED) {
        out.add(other, cost);
      }
    }
  }

  /** The cost of a straight step or a link: half its length lies in each cell. */
  long direct(int from, int to, long length) {
    int a = code(from);
    int b = code(to);
    if (!admits(a, b)) {
      return StepCosts.BARRED;
    }
    long heated = Math.min(length, MAX_HEATED_LENGTH);
    return heated * (WEIGHTS[a] + WEIGHTS[b])
        + (length - heated) * CLEAR_COST
        + toll(to)
        + leaving(from, to);
  }

  // A diagonal is as hot as the worst of the four cells it touches, and cuts the corner of a fire
  // no more than that of a wall. So both of its straight halves lead nearer to the exit, and a
  // sign,
  // which has no diagonal, may show either.
  private long diagonal(int from, int to, int corner, int otherCorner) {
    int a = code(from);
    int b = code(to);
    int side = code(corner);
    int otherSide = code(otherCorner);
    long extra =
        shelters == null
            ? toll(to)
            : toll(to)
                + Math.max(
                    leaving(from, corner) + leaving(corner, to),
                    leaving(from, otherCorner) + leaving(otherCorner, to));
    if ((a | b | side | otherSide) == 0) {
      return CellGraph.DIAGONAL * CLEAR_COST + extra;
    }
    if (!admits(a, side) || !admits(side, b) || !admits(a, otherSide) || !admits(otherSide, b)) {
      return StepCosts.BARRED;
    }
    long worst =
        Math.max(Math.max(WEIGHTS[a], WEIGHTS[b]), Math.max(WEIGHTS[side], WEIGHTS[otherSide]));
    return 2L * CellGraph.DIAGONAL * worst + extra;
  }

  private long leaving(int from, int to) {
    int shelter = shelter(from);
    return shelter == 0 || shelter(to) != 0 || cells.floor(from) != cells.floor(to)
        ? 0
        : cells.length(SHELTERS.get(shelter).detourM()) * CLEAR_COST;
  }

  private int shelter(int cell) {
    return shelters == null ? 0 : shelters[cell];
  }

  private long toll(int cell) {
    return tolls == null ? 0 : tolls[cell];
  }

  private int code(int cell) {
    return codes[cell] & 0xFF;
  }
}
