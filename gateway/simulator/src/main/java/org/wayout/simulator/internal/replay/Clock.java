package org.wayout.simulator.internal.replay;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Words;
import org.wayout.simulator.internal.replay.Choices.DateOrder;

/**
 * The columns of a table that tell the time.
 *
 * @param columns one, or a date and then a time of day
 */
record Clock(TableHeader header, List<Integer> columns) {
  private static final double DAY_S = 86_400;
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)[# ]*((elapsed|simulation|test|scan|unix|local|utc|date)[ _/-]*)?"
              + "(time([ _]?stamp)?|date|t|ts|secs?|seconds|millis|minutes|hours|elapsed|epoch"
              + "|zeit|uhrzeit|datum|temps|heure|tiempo|tempo|tijd|tid)"
              + "([ _,]*[(\\[].*|[ _,/]+(in )?(s|secs?|seconds|ms|min|minutes|h|hours|utc|gmt.*))?");

  static boolean isHeading(String heading) {
    return HEADING.matcher(heading).matches();
  }

  static Clock find(TableHeader header, @Nullable String heading, List<Integer> taken) {
    List<Integer> dates = header.where(c -> is(header, c, true, false));
    List<Integer> timesOfDay = header.where(c -> is(header, c, false, true));
    int column = heading == null ? guess(header, taken) : header.column(heading);
    if (dates.contains(column) && !timesOfDay.isEmpty()) {
      return new Clock(header, List.of(column, timesOfDay.get(0)));
    }
    if (timesOfDay.contains(column) && !dates.isEmpty()) {
      return new Clock(header, List.of(dates.get(0), column));
    }
    return new Clock(header, List.of(column));
  }

  /** The time of a row, as written. */
  String text(Row row) {
    String first = row.cell(columns.get(0));
    return columns.size() == 1 ? first : (first + " " + row.cell(columns.get(1))).strip();
  }

  /** Whether times are dates or times of day, and so are counted from the first row. */
  boolean dated() {
    return WrittenTime.parse(text(header.first())).isPresent();
  }

  /** Each time in seconds; NaN where there is none. */
  double[] seconds(List<String> texts, @Nullable DateOrder order) {
    if (!dated()) {
      double[] numbers = CellNumbers.numbers(texts);
      double unitS = unitS(numbers[0]);
      double[] seconds = Arrays.stream(numbers).map(number -> number * unitS).toArray();
      return seconds[0] > 1e9 ? fromEarliest(seconds) : seconds;
    }
    List<Optional<WrittenTime>> stamps = texts.stream().map(WrittenTime::parse).toList();
    double[] dayFirst = seconds(stamps, true);
    double[] monthFirst = seconds(stamps, false);
    if (order != null) {
      return order == DateOrder.DMY ? dayFirst : monthFirst;
    }
    int better = Long.compare(flaws(dayFirst), flaws(monthFirst));
    if (better == 0 && !Arrays.equals(dayFirst, monthFirst)) {
      throw header.problem(
          "dates such as "
              + Words.quote(texts.get(0))
              + " can be read with the day or the month"
              + " first; add --dates dmy or --dates mdy");
    }
    return better <= 0 ? dayFirst : monthFirst;
  }

  private static double[] seconds(List<Optional<WrittenTime>> stamps, boolean dayFirst) {
    double[] seconds = new double[stamps.size()];
    double days = 0;
    double previous = Double.NaN;
    for (int i = 0; i < seconds.length; i++) {
      WrittenTime stamp = stamps.get(i).orElse(null);
      double second = stamp == null ? Double.NaN : stamp.seconds(dayFirst);
      if (stamp != null && stamp.date().isEmpty()) {
        days += previous - second > DAY_S / 2 ? 1 : 0;
        previous = second;
      }
      seconds[i] = second + days * DAY_S;
    }
    return fromEarliest(seconds);
  }

  private static double[] fromEarliest(double[] seconds) {
    double start = Arrays.stream(seconds).filter(Double::isFinite).min().orElse(0);
    return Arrays.stream(seconds).map(second -> second - start).toArray();
  }

  /** Days that do not exist, and steps against the run of the column. */
  private static long flaws(double[] seconds) {
    long forward =
        IntStream.range(1, seconds.length).filter(i -> seconds[i] > seconds[i - 1]).count();
    long back = IntStream.range(1, seconds.length).filter(i -> seconds[i] < seconds[i - 1]).count();
    return Arrays.stream(seconds).filter(Double::isNaN).count() + Math.min(forward, back);
  }

  private double unitS(double first) {
    int column = columns.get(0);
    String words =
        (header.name(column) + " " + header.units().cell(column))
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z]+", " ");
    if (first > 1e12 || words.matches(".*\\b(ms|millis|milliseconds)\\b.*")) {
      return 0.001;
    }
    if (words.matches(".*\\b(s|secs?|seconds)\\b.*")) {
      return 1;
    }
    if (words.matches(".*\\b(mins?|minutes)\\b.*")) {
      return 60;
    }
    if (words.matches(".*\\b(h|hrs?|hours)\\b.*")) {
      return 3600;
    }
    // A spreadsheet's date without its format counts days since 1900.
    boolean serial = first > 30_000 && first < 70_000;
    return serial && (words.matches(".*(dat|stamp).*") || first != Math.rint(first)) ? DAY_S : 1;
  }

  private static int guess(TableHeader header, List<Integer> taken) {
    List<Integer> free =
        header.where(
            c ->
                !taken.contains(c)
                    && (CellNumbers.isNumber(header.first().cell(c))
                        || WrittenTime.parse(header.first().cell(c)).isPresent()));
    return free.stream()
        .filter(c -> isHeading(header.name(c)) || header.units().cell(c).equals("s"))
        .findFirst()
        .or(
            () ->
                free.stream()
                    .filter(c -> WrittenTime.parse(header.first().cell(c)).isPresent())
                    .findFirst())
        .orElseThrow(
            () ->
                header.problem(
                    "no column tells the time; name it with --time HEADING, or give the seconds"
                        + " between rows with --step; for a heading, "
                        + Words.suggest("", header.headings())));
  }

  private static boolean is(TableHeader header, int column, boolean dated, boolean timed) {
    return WrittenTime.parse(header.first().cell(column))
        .filter(s -> s.date().isEmpty() != dated && Double.isNaN(s.secondOfDay()) != timed)
        .isPresent();
  }
}
