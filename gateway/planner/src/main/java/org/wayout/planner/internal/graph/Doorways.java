package org.wayout.planner.internal.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.wayout.planner.internal.building.CellKind;

/**
 * Finds the open doorways: narrow gaps in a thin wall that runs along a row or a column. A corridor
 * is narrow too, but does not widen at both ends of a short stretch.
 */
public final class Doorways {
  private static final double WIDEST_M = 3;
  private static final double THICKEST_WALL_M = 2;
  private static final double WIDEST_PILLAR_M = 1;

  /** A short run of floor, from {@code first} to {@code last} along one line of a sheet. */
  private record Gap(Sheet sheet, int line, int first, int last) {
    void mark(BitSet cells) {
      for (int at = first; at <= last; at++) {
        cells.set(sheet.cell(line, at));
      }
    }
  }

  /** A floor, read by rows or by columns. */
  private record Sheet(
      CellGraph graph, int origin, int lines, int length, int lineStep, int cellStep) {
    int cell(int line, int at) {
      return origin + line * lineStep + at * cellStep;
    }

    CellKind kind(int line, int at) {
      return line < 0 || line >= lines || at < 0 || at >= length
          ? CellKind.OUTSIDE
          : graph.kind(cell(line, at));
    }

    boolean open(int line, int at) {
      CellKind kind = kind(line, at);
      return kind.walkable() && kind != CellKind.DOOR;
    }
  }

  private final int widest;
  private final int thickest;
  private final int pillar;
  private final BitSet suspected = new BitSet();

  private Doorways(CellGraph graph) {
    widest = Math.max(1, graph.building().cellAt(WIDEST_M));
    thickest = Math.max(1, graph.building().cellAt(THICKEST_WALL_M));
    pillar = Math.max(1, graph.building().cellAt(WIDEST_PILLAR_M));
  }

  /** The cells that lie in an open doorway. */
  public static BitSet of(CellGraph graph) {
    var doorways = new Doorways(graph);
    List<Gap> gaps = new ArrayList<>();
    for (int floor = 0; floor < graph.building().floors().size(); floor++) {
      int origin = graph.firstCell(floor);
      int width = graph.width(floor);
      int height = graph.building().floors().get(floor).height();
      doorways.findGaps(new Sheet(graph, origin, height, width, width, 1), gaps);
      doorways.findGaps(new Sheet(graph, origin, width, height, 1, width), gaps);
    }
    // The wall between two neighbouring doorways looks like the jamb of a third, across the
    // corridor, until those two are known.
    gaps.forEach(gap -> gap.mark(doorways.suspected));
    var cells = new BitSet();
    gaps.stream().filter(doorways::hasJamb).forEach(gap -> gap.mark(cells));
    return cells;
  }

  private void findGaps(Sheet sheet, List<Gap> gaps) {
    for (int line = 0; line < sheet.lines(); line++) {
      int first = 0;
      for (int at = 0; at <= sheet.length(); at++) {
        if (sheet.kind(line, at) == CellKind.FLOOR) {
          continue;
        }
        if (at > first
            && at - first <= widest
            && !sheet.open(line, first - 1)
            && !sheet.open(line, at)) {
          var gap = new Gap(sheet, line, first, at - 1);
          if (hasJamb(gap)) {
            gaps.add(gap);
          }
        }
        first = at + 1;
      }
    }
  }

  /** One jamb is enough, since a doorway may be in the corner of a room. */
  private boolean hasJamb(Gap gap) {
    return isJamb(gap, gap.first(), -1) || isJamb(gap, gap.last(), 1);
  }

  /** Whether the wall past one end of a gap is thin, has floor on both faces, and is no pillar. */
  private boolean isJamb(Gap gap, int end, int outward) {
    int thickness = toFace(gap, end, outward, -1) + toFace(gap, end, outward, 1) - 1;
    if (thickness > thickest) {
      return false;
    }
    for (int along = 1; along <= Math.max(pillar, thickness) + 1; along++) {
      if (gap.sheet().open(gap.line(), end + along * outward)) {
        return false;
      }
    }
    return true;
  }

  /** How many lines away floor lies beside the wall; more than any wall is thick if none does. */
  private int toFace(Gap gap, int end, int outward, int side) {
    Sheet sheet = gap.sheet();
    for (int away = 1; away <= thickest && sheet.open(gap.line() + away * side, end); away++) {
      int line = gap.line() + away * side;
      if (sheet.open(line, end + outward) && !suspected.get(sheet.cell(line, end + outward))) {
        return away;
      }
    }
    return thickest + 1;
  }
}
