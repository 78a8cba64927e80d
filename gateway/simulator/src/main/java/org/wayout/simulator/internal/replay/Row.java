package org.wayout.simulator.internal.replay;

import java.util.List;
import java.util.regex.Pattern;

/** One row of a table, without the empty cells at its end. */
record Row(long line, List<String> cells) {
  private static final Pattern PADDING = Pattern.compile("(?i)-?nan|nat|#?n/?a|[-+=:|]+");
  private static final Pattern NOTHING = Pattern.compile("(?i)null|undefined|none|\\\\n");

  /** Whether a cell is empty, as a database may spell it. */
  static boolean isBlank(String cell) {
    return cell.isEmpty()
        || ("nNuU\\".indexOf(cell.charAt(0)) >= 0 && NOTHING.matcher(cell).matches());
  }

  /** Whether a cell only fills its place, or is part of a ruled line. */
  static boolean isPadding(String cell) {
    boolean mayBe = cell.length() < 5 || !Character.isLetterOrDigit(cell.charAt(0));
    return isBlank(cell) || (mayBe && PADDING.matcher(cell).matches());
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  int width() {
    return cells.size();
  }
}
