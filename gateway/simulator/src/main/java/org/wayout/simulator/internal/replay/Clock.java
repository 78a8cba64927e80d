package org.wayout.simulator.internal.replay;

import java.util.Arrays;
import java.util.Comparator;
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
          "(?i)[#@_ ]*((elapsed|simulation|test|scan|unix|epoch|local|utc|date|event|sample)[ _/-]*)?"
              + "(time([ _]?stamp)?|date|t|ts|secs?|seconds|millis|micros|nanos|minutes|hours|elapsed|epoch"
              + "|last[ _](changed|updated)([ _]ts)?|(created|recorded|measured|received)[ _]at"
              + "|zeit|uhrzeit|datum|temps|heure|tiempo|tempo|tijd|tid)"
              + "([ _,]*[(\\[].*|[ _,/]+(in )?(s|secs?|seconds|[mnuµμ]s|min|minutes|h|hours|utc|gmt.*))?");
  private static final Pattern LOOSE_HEADING = Pattern.compile("(?i).*[ _](time|ts|timestamp)");

  /** Unix time since 2001 has ten digits of seconds, and three more for each finer unit. */
  private static final double UNIX_S = 1e9;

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

  /** Whether a column looks like a time, by its heading or its first cell. */
  static boolean mayTell(TableHeader header, int column) {
    return rank(header, column) < 4;
  }

  /** The time of each row, as written. */
  List<String> texts(RecordingTable table) {
    List<String> first = table.cells(columns.get(0));
    if (columns.size() == 1) {
      return first;
    }
    List<String> second = table.cells(columns.get(1));
    return IntStream.range(0, first.size())
        .mapToObj(row -> (first.get(row) + " " + second.get(row)).strip())
        .toList();
  }

  /** Whether times are dates or times of day, and so are counted from the first row. */
  boolean dated() {
    return WrittenTime.parse(header.sample(columns.get(0))).isPresent();
  }

  /** Each time in seconds; NaN where there is none. */
  double[] seconds(List<String> texts, @Nullable DateOrder order) {
    if (!dated()) {
      double[] numbers = CellNumbers.numbers(texts);
      double first = Arrays.stream(numbers).filter(Double::isFinite).findFirst().orElse(0);
      double unitS = unitS(first);
      boolean unix = first * unitS > UNIX_S;
      // Among Unix times, 0 is padding, and must not become the start.
      double start = unix ? Arrays.stream(numbers).filter(number -> number > 0).min().orElse(0) : 0;
      return Arrays.stream(numbers).map(number -> (number - start) * unitS).toArray();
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
            .replaceAll("[µμ]", "u")
            .replaceAll("[^a-z]+", " ");
    if (words.matches(".*\\b(ns|nanos|nanoseconds)\\b.*")) {
      return 1e-9;
    }
    if (words.matches(".*\\b(us|micros|microseconds)\\b.*") && first < UNIX_S * 1e8) {
      return 1e-6;
    }
    if (first > UNIX_S * 1e6) {
      return first > UNIX_S * 1e9 ? 1e-9 : 1e-6;
    }
    if (first > UNIX_S * 1e3 || words.matches(".*\\b(ms|millis|milliseconds)\\b.*")) {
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
    return header.where(c -> !taken.contains(c) && mayTell(header, c)).stream()
        .min(
            // InfluxDB's _start and _stop are the same in every row.
            Comparator.<Integer, Boolean>comparing(c -> isConstant(header, c))
                .thenComparing(c -> rank(header, c))
                .thenComparing(c -> !TableHeader.isValue(header.first().cell(c))))
        .orElseThrow(
            () ->
                header.problem(
                    "no column tells the time; name it with --time HEADING, or give the seconds"
                        + " between rows with --step; for a heading, "
                        + Words.suggest("", header.headings())));
  }

  /** How surely a column tells the time, from 0 for surest to 4 for not at all. */
  private static int rank(TableHeader header, int column) {
    String sample = header.sample(column);
    if (!TableHeader.isValue(sample)) {
      return 4;
    }
    if (isHeading(header.name(column)) || header.units().cell(column).equals("s")) {
      return 0;
    }
    if (WrittenTime.parse(sample).isPresent()) {
      return 1;
    }
    if (LOOSE_HEADING.matcher(header.name(column)).matches()) {
      return 2;
    }
    return sample.matches("1\\d{9}(\\d{3}){0,3}([.,]\\d+)?") ? 3 : 4;
  }

  private static boolean isConstant(TableHeader header, int column) {
    return rank(header, column) > 0 && header.samples(column).distinct().limit(2).count() < 2;
  }

  private static boolean is(TableHeader header, int column, boolean dated, boolean timed) {
    return WrittenTime.parse(header.sample(column))
        .filter(s -> s.date().isEmpty() != dated && Double.isNaN(s.secondOfDay()) != timed)
        .isPresent();
  }
}
