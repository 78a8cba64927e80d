package org.wayout.simulator.internal.replay;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;

/**
 * What stands above a table's data.
 *
 * @param units the row of units, or an empty one
 * @param captions the other rows with a cell for each column, as CFAST writes them
 * @param title the text of the other rows above the data
 * @param top the first rows of data
 */
record TableHeader(
    String file, Row names, Row units, List<Row> captions, String title, List<Row> top) {
  private static final int ROWS_JUDGED = 300;
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]?(s|secs?|seconds|ms|min|h|ts|rn|m|m\\^?[23]|k?pa|[km]?w|kg|m?v|ppm|lux|-|status|mol[ _](%|frac)"
              + "|%.*|[a-z^\\d]{1,4}(/[a-z^\\d]{1,4})+)[)\\]]?");
  private static final Pattern UNIT_AT_END = Pattern.compile("\\s*[(\\[][^(\\[]*[)\\]]$");

  static TableHeader find(String file, Rows rows) {
    List<Row> top = new ArrayList<>();
    rows.visit(row -> saysNothing(row) || (top.add(row) && top.size() < ROWS_JUDGED));
    int start = firstDataRow(top);
    if (start < 0) {
      throw new InputException(
          file
              + ": found no rows of readings; a recording has a row of headings, then a time and"
              + " readings in each row");
    }
    List<Row> data = top.subList(start, top.size());
    Row first = data.get(0);
    List<Row> above = top.subList(0, start);
    List<Row> wide = above.stream().filter(row -> row.width() * 2 >= first.width()).toList();
    if (wide.isEmpty()) {
      throw new InputException(
          file
              + ":"
              + first.line()
              + ": the readings have no headings; add a row above them such"
              + " as time,hall,stair");
    }
    Row none = new Row(0, List.of());
    List<Row> block = wide.subList(Math.max(0, wide.size() - 4), wide.size());
    Row names = none;
    for (Row row : block) {
      long gain = fitAsNames(row, first) - fitAsNames(names, first);
      // CFAST follows its row of names with others that also begin with "Time".
      if (gain > 0
          || (gain == 0
              && !(Clock.isHeading(names.cell(0))
                  && block.stream().anyMatch(TableHeader::isUnits)))) {
        names = row;
      }
    }
    Row units = none;
    for (Row row : block) {
      if (!row.equals(names) && isUnits(row)) {
        units = row;
      }
    }
    List<Row> taken = List.of(names, units);
    String title =
        above.stream()
            .filter(row -> !taken.contains(row))
            .map(row -> String.join(" ", row.cells()))
            .collect(Collectors.joining("\n"));
    if (numbersItsRows(data, names)) {
      return new TableHeader(file, shifted(names), shifted(units), List.of(), title, data);
    }
    long namesLine = names.line();
    List<Row> captions =
        block.stream().filter(row -> row.line() > namesLine && !taken.contains(row)).toList();
    return new TableHeader(file, names, units, captions, title, data);
  }

  Row first() {
    return top.get(0);
  }

  /** The first cell of a column that is not padding; empty if there is none near the top. */
  String sample(int column) {
    return samples(column).findFirst().orElse("");
  }

  Stream<String> samples(int column) {
    return top.stream().map(row -> row.cell(column)).filter(cell -> !Row.isPadding(cell));
  }

  TableHeader withNames(List<String> all) {
    return new TableHeader(file, new Row(names.line(), all), units, captions, title, top);
  }

  /** Whether this is the gateway's own export, which is always in the sensors' units. */
  boolean isJournal() {
    return name(0).equals("time_s");
  }

  /** The columns with this heading: as typed, or else in any case, or else without a unit. */
  List<Integer> named(String heading) {
    List<Integer> found = where(column -> name(column).equals(heading));
    if (found.isEmpty()) {
      found = where(column -> key(name(column)).equals(key(heading)));
    }
    return found.isEmpty()
        ? where(
            column -> UNIT_AT_END.matcher(key(name(column))).replaceAll("").equals(key(heading)))
        : found;
  }

  /** The one column with this heading. */
  int column(String heading) {
    List<Integer> found = named(heading);
    if (found.isEmpty()) {
      throw problem(
          "no column is headed "
              + Words.quote(heading)
              + "; "
              + Words.suggest(heading, headings()));
    }
    if (found.size() > 1) {
      throw problem(found.size() + " columns are headed " + Words.quote(heading) + "; rename one");
    }
    return found.get(0);
  }

  List<Integer> where(IntPredicate test) {
    return IntStream.range(0, names.width()).filter(test).boxed().toList();
  }

  String name(int column) {
    return names.cell(column);
  }

  List<String> headings() {
    return names.cells().stream().filter(name -> !name.isEmpty()).toList();
  }

  InputException problem(String text) {
    return new InputException(file + ":" + names.line() + ": " + text);
  }

  /** A heading or an id without its case and punctuation. */
  static String key(String heading) {
    return Normalizer.normalize(heading, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_-]+", " ")
        .strip();
  }

  /**
   * The first row with values where the body of the table has them, other than a date in a title.
   */
  private static int firstDataRow(List<Row> top) {
    List<Row> body = top.subList(top.size() / 2, top.size());
    int width = body.stream().mapToInt(Row::width).max().orElse(0);
    int[] columns =
        IntStream.range(0, Math.min(width, 50))
            .filter(
                c -> body.stream().filter(row -> isValue(row.cell(c))).count() * 3 >= body.size())
            .toArray();
    int timed = firstTimedRow(top);
    if (timed >= 0) {
      return timed;
    }
    for (int i = 0; i < top.size() && columns.length > 0; i++) {
      boolean continued = i + 1 == top.size() || isValue(top.get(i + 1).cell(columns[0]));
      boolean underHeadings = i > 0 && top.get(i).width() > 1 && top.get(i - 1).width() > 1;
      if (isData(top.get(i), columns) && (continued || underHeadings)) {
        return i;
      }
    }
    return -1;
  }

  /**
   * The first row with a time under a heading that says so; -1 if there is none. A history may
   * begin with "off" or "unavailable", and a column with padding, so other cells prove nothing.
   */
  private static int firstTimedRow(List<Row> top) {
    for (int i = 0; i < top.size(); i++) {
      Row row = top.get(i);
      int[] clocks =
          IntStream.range(0, row.width()).filter(c -> Clock.isHeading(row.cell(c))).toArray();
      if (heads(row)) {
        int first =
            IntStream.range(i + 1, top.size())
                .filter(
                    below ->
                        Arrays.stream(clocks).anyMatch(c -> isValue(top.get(below).cell(c)))
                            || isPadded(top.get(below), clocks[0]))
                .findFirst()
                .orElse(-1);
        // A title such as "Date,Operator" has values too, and the real headings below them.
        if (first >= 0
            && top.subList(first, top.size()).stream()
                .limit(20)
                .noneMatch(
                    below ->
                        heads(below)
                            && Collections.disjoint(
                                below.cells(),
                                Arrays.stream(clocks).mapToObj(row::cell).toList()))) {
          return first;
        }
      }
    }
    return -1;
  }

  private static boolean heads(Row row) {
    return row.width() > 1
        && row.cells().stream().anyMatch(Clock::isHeading)
        && row.cells().stream().noneMatch(TableHeader::isValue);
  }

  private static boolean isPadded(Row row, int clock) {
    return row.cell(clock).equalsIgnoreCase("nan");
  }

  private static boolean isData(Row row, int[] columns) {
    return isValue(row.cell(columns[0]))
        && (row.width() == 1 || row.cells().stream().noneMatch(Clock::isHeading));
  }

  static boolean isValue(String cell) {
    return WrittenTime.parse(cell).isPresent() || CellNumbers.isNumber(cell);
  }

  private static long fitAsNames(Row row, Row first) {
    long distinct = row.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count();
    boolean timed = row.cells().stream().anyMatch(Clock::isHeading);
    return row.width() == 0
        ? -1
        : isUnits(row) ? (timed ? 1 : 0) : Math.min(distinct, first.width()) + (timed ? 3 : 1);
  }

  static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches() || Scale.of(cell).isPresent();
  }

  /** Padding, a ruled line, or one of InfluxDB's annotations. */
  private static boolean saysNothing(Row row) {
    return row.cell(0).matches("#(group|datatype|default)")
        || row.cells().stream().allMatch(Row::isPadding);
  }

  private static boolean isUnits(Row row) {
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    long units = filled.stream().filter(TableHeader::isUnit).count();
    return units * 2 >= filled.size() && !filled.get(0).equalsIgnoreCase("time");
  }

  /** R writes a row's number before its cells, and no heading for it. */
  private static boolean numbersItsRows(List<Row> data, Row names) {
    return data.get(0).width() == names.width() + 1
        && (data.get(0).cell(0).equals("1") || WrittenTime.parse(data.get(0).cell(1)).isPresent())
        && data.stream().allMatch(row -> row.cell(0).matches("\\d+"))
        && data.stream().map(row -> row.cell(1)).distinct().count() == data.size();
  }

  private static Row shifted(Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.add(0, "");
    return new Row(row.line(), cells);
  }
}
