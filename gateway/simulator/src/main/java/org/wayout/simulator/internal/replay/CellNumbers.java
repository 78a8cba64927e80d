package org.wayout.simulator.internal.replay;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.wayout.host.internal.files.Delimited;

/** Numbers in cells, which a spreadsheet may have saved with their unit. */
final class CellNumbers {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(?<=[\\d.])\\p{Z}*((?:[°º]|deg)?\\p{Z}*[cfk]|[°℃℉]|s|pp[mb]|%(?:/m|/ft)?|db/m)$");

  private CellNumbers() {}

  static boolean isNumber(String cell) {
    return !Double.isNaN(numbers(List.of(cell))[0]);
  }

  /** A column's numbers, with NaN for each cell that holds none. */
  static double[] numbers(List<String> column) {
    List<String> bare = column.stream().map(CellNumbers::bare).toList();
    char mark = Delimited.decimalMark(bare);
    return bare.stream().mapToDouble(cell -> number(cell, mark)).toArray();
  }

  /** A cell without its unit. */
  static String bare(String cell) {
    return UNIT.matcher(cell).replaceFirst("");
  }

  /** By this decimal mark, or failing that by the other. */
  static double number(String bare, char mark) {
    double number = Delimited.number(bare, mark);
    return Double.isNaN(number) ? Delimited.number(bare, mark == '.' ? ',' : '.') : number;
  }

  /** The unit that follows a cell's number, or nothing. */
  static String unit(String cell) {
    var unit = UNIT.matcher(cell);
    return unit.find() ? unit.group(1) : "";
  }

  /** 1 for a detector that is on, 0 for one that is off, and otherwise NaN. */
  static double contact(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "true", "t", "on", "yes", "active", "alarm", "detected" -> 1;
      case "false", "f", "off", "no", "inactive", "normal", "clear" -> 0;
      default -> {
        double number = Delimited.number(cell.replace(',', '.'), '.');
        yield number == 0 || number == 1 ? Math.abs(number) : Double.NaN;
      }
    };
  }
}
