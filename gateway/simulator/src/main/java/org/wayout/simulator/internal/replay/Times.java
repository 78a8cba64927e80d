package org.wayout.simulator.internal.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.Words;

/** When each row of a table was taken. */
final class Times {
  private static final double LONGEST_S = 1e9;
  private static final int LONGEST_FOOTER = 10;

  private final RecordingTable table;
  private final List<String> texts;
  private final double[] seconds;
  private final boolean dated;

  /** The rows that have a time, in the file's order. */
  private final int[] rows;

  Times(RecordingTable table, Clock clock, Choices choices, List<String> notes) {
    this.table = table;
    texts = clock.texts(table);
    seconds = clock.seconds(texts, choices.dates());
    dated = clock.dated();
    int end = end();
    rows = IntStream.range(0, end).filter(row -> !isPadding(row)).toArray();
    for (int row : rows) {
      if (!(Math.abs(seconds[row]) < LONGEST_S)) {
        throw table.problem(
            row,
            Words.quote(texts.get(row))
                + " is not a time; write seconds or a date such as 2024-03-31 14:05:00, as in the"
                + " first row, or name another column with --time");
      }
    }
    if (rows.length == 0) {
      throw table.header().problem("no row has a time; name another column with --time");
    }
    if (rows.length < texts.size()) {
      int first = IntStream.range(0, end).filter(this::isPadding).findFirst().orElse(end);
      notes.add(
          "rows without a time are left out: %s, from line %s"
              .formatted(texts.size() - rows.length, table.line(first)));
    }
  }

  /** Where the footer and the padding after the last row of data begin. */
  private int end() {
    int end = texts.size();
    for (int footer = 0; end > 1 && Double.isNaN(seconds[end - 1]); end--) {
      footer += isPadding(end - 1) ? 0 : 1;
      if (footer > LONGEST_FOOTER) {
        break;
      }
    }
    // A rig may pad with 0 or -9999, after a time that has been running forward.
    int run = end;
    while (run > 0 && seconds[run - 1] == seconds[end - 1]) {
      run--;
    }
    boolean padded =
        run > 1
            && texts.get(run).matches("0([.,]0*)?([eE].0+)?|-9{3,}([.,]0*)?")
            && seconds[run - 1] > Math.max(seconds[0], seconds[run])
            && (end - run > 1 || seconds[run] < 0);
    return padded ? run : end;
  }

  private boolean isPadding(int row) {
    return Double.isNaN(seconds[row])
        && Arrays.stream(texts.get(row).split(" ", -1)).allMatch(Row::isPadding);
  }

  long ms(int row) {
    return Math.round(seconds[row] * 1000);
  }

  /** The dates of some rows as written; none if the table counts seconds. */
  List<String> stamps(int[] some) {
    return dated ? Arrays.stream(some).mapToObj(texts::get).toList() : List.of();
  }

  /** The rows that have a time, earliest first, however the file has them. */
  int[] sorted() {
    return Arrays.stream(rows)
        .boxed()
        .sorted(Comparator.comparingLong(this::ms))
        .mapToInt(row -> row)
        .toArray();
  }

  /** The same for a table whose time must run one way, since a step back means another logger. */
  int[] inTurn() {
    boolean newestFirst =
        IntStream.range(1, rows.length).filter(i -> step(i) < 0).count() * 2 >= rows.length;
    for (int i = 1; i < rows.length; i++) {
      if (step(i) * (newestFirst ? -1 : 1) < 0) {
        throw table.problem(
            rows[i],
            ("time goes back, from %s to %s; sort the rows, split the file at a change of clocks,"
                    + " or choose one logger's rows with --column SENSOR=LABEL")
                .formatted(Words.quote(texts.get(rows[i - 1])), Words.quote(texts.get(rows[i]))));
      }
    }
    return IntStream.range(0, rows.length)
        .map(i -> rows[newestFirst ? rows.length - 1 - i : i])
        .toArray();
  }

  private double step(int i) {
    return seconds[rows[i]] - seconds[rows[i - 1]];
  }
}
