package org.wayout.cli.internal.plan;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;

/**
 * Draws floors in the terminal, two characters to a cell so that they look square. Colour only
 * repeats what the characters say.
 */
final class TerminalMap {
  private static final int MAX_COLUMNS = 160;
  private static final String LEGEND =
      "D door  E exit  S stair  @ start  · way out  ↑→↓← where a sign sends people  X no way out  ░ rising  ▒ alarm  ▓ closed";

  private final Planner planner;
  private final CellGraph graph;
  private final boolean colour;
  private final Map<Integer, Character> marks = new HashMap<>();

  TerminalMap(Planner planner, boolean colour) {
    this.planner = planner;
    this.graph = planner.graph();
    this.colour = colour;
  }

  void route(int[] cells) {
    Arrays.stream(cells)
        .filter(cell -> graph.kind(cell) == CellKind.FLOOR)
        .forEach(cell -> marks.put(cell, '·'));
  }

  void start(int cell) {
    marks.put(cell, '@');
  }

  void sign(Sign sign, Aspect aspect) {
    marks.put(
        graph.cell(sign.at()),
        sign.faces().wayOf(aspect.arrow()).map(way -> "↑→↓←".charAt(way.ordinal())).orElse('X'));
  }

  /** Prints these floors, the highest first. */
  void print(PrintWriter out, IntStream floors) {
    floors.distinct().boxed().sorted(Comparator.reverseOrder()).forEach(floor -> print(out, floor));
    out.println(LEGEND);
    out.println();
  }

  private void print(PrintWriter out, int index) {
    Floor floor = planner.building().floors().get(index);
    out.println(
        floor.name().equals(floor.id())
            ? "Floor " + floor.id()
            : floor.name() + " (" + floor.id() + ")");
    if (graph.width(index) > MAX_COLUMNS || floor.height() > 2 * MAX_COLUMNS) {
      out.println(
          "("
              + graph.width(index)
              + " by "
              + floor.height()
              + " cells is too large to draw here; the console shows it)");
      return;
    }
    boolean wide = graph.width(index) <= MAX_COLUMNS / 3;
    for (int row = 0; row < floor.height(); row++) {
      var line = new StringBuilder();
      for (int column = 0; column < graph.width(index); column++) {
        line.append(cell(graph.cell(index, column, row), wide));
      }
      out.println(line.toString().stripTrailing());
    }
    out.println();
  }

  private String cell(int cell, boolean wide) {
    CellKind kind = graph.kind(cell);
    ZoneState state =
        planner
            .zones()
            .sensorsAt(cell)
            .mapToObj(sensor -> planner.watch(sensor).state())
            .reduce(ZoneState.NORMAL, ZoneState::worse);
    char ground = kind == CellKind.WALL ? '#' : "  ░▒▓".charAt(state.ordinal());
    boolean lettered = kind.walkable() && kind != CellKind.FLOOR;
    char mark = marks.getOrDefault(cell, lettered ? kind.symbol() : ground);
    String text = wide ? "" + mark + ground : String.valueOf(mark);
    String style =
        kind == CellKind.WALL || mark == CellKind.DOOR.symbol()
            ? "90"
            : mark != ground && mark != 'X' ? "1;32" : state == ZoneState.RISING ? "33" : "31";
    return colour && !text.isBlank() ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
  }
}
