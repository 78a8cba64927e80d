package org.wayout.host.internal.files;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** How a spreadsheet or a logger spelled a table: its delimiter and its numbers. */
public final class Delimited {
  private static final int LINES_JUDGED = 200;
  private static final Pattern HINT = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}'\u2019]");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(_\\d{3})+(\\.\\d*)?");

  private Delimited() {}

  /**
   * The tab, semicolon, bar or comma that divides the most lines into the same number of cells, or
   * the one that a first line {@code sep=X} names. That line is still there for the caller to skip.
   */
  public static char delimiter(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).limit(LINES_JUDGED).toList();
    var hint = HINT.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (hint.matches() && hint.group(1).charAt(0) != '"') {
      return hint.group(1).charAt(0);
    }
    char best = ',';
    int bestLines = 0;
    // The comma comes last and loses ties, because decimal commas are as regular as delimiters.
    for (char candidate : new char[] {'\t', ';', '|', ','}) {
      Map<Long, Integer> linesByCount = new HashMap<>();
      for (String line : lines) {
        long count =
            QUOTED.matcher(line).replaceAll("").chars().filter(c -> c == candidate).count();
        int alike = count == 0 ? 0 : linesByCount.merge(count, 1, Integer::sum);
        if (alike > bestLines && (candidate != ',' || bestLines * 4 < lines.size() * 3)) {
          best = candidate;
          bestLines = alike;
        }
      }
    }
    return best;
  }

  /**
   * The decimal mark of some cells, such as a column. Where only numbers like {@code 1,234} have a
   * mark, it groups thousands if others have three bare digits, and is the decimal mark if not.
   */
  public static char decimalMark(Collection<String> cells) {
    char doubtful = 0;
    boolean hundreds = false;
    for (String cell : cells) {
      String digits = tidy(cell);
      boolean byPoint = !Double.isNaN(number(digits, '.'));
      boolean byComma = !Double.isNaN(number(digits, ','));
      if (byPoint != byComma) {
        return byPoint ? '.' : ',';
      }
      if (EITHER.matcher(digits).matches()) {
        doubtful = digits.charAt(digits.length() - 4);
      } else {
        hundreds |= byPoint && digits.length() == 3 && digits.charAt(0) != '-';
      }
    }
    return doubtful != 0 && (doubtful == ',') != hundreds ? ',' : '.';
  }

  /** The number in a cell, or NaN. The other mark may group thousands, and so may spaces. */
  public static double number(String cell, char decimalMark) {
    String digits = tidy(cell).replace(decimalMark == ',' ? '.' : ',', '_').replace(',', '.');
    if (cell.indexOf('_') < 0 && digits.indexOf('_') >= 0 && GROUPED.matcher(digits).matches()) {
      digits = digits.replace("_", "");
    }
    return PLAIN.matcher(digits).matches() ? Double.parseDouble(digits) : Double.NaN;
  }

  private static String tidy(String cell) {
    return SPACING.matcher(cell).replaceAll("").replace('\u2212', '-');
  }
}
