package org.wayout.simulator.internal.replay;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date, a time of day, or both, as written. Whether day or month comes first is left open, since
 * only the whole column can tell.
 *
 * @param date three numbers in the order written, or none
 * @param secondOfDay less any zone offset; NaN for a date alone
 */
record WrittenTime(List<Integer> date, double secondOfDay) {
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<![\\d:])(\\d{1,3}):(\\d\\d)(?::(\\d\\d))?([.,]\\d{1,9})? ?(?:([ap])\\.? ?m\\.?)?"
              + " ?(?:z|utc|gmt)? ?([-+]\\d\\d(?::?\\d\\d)?)?(?:(?<=[-+]\\d{4}) [a-z]{3,5})?$");
  private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?"
              + "[-/., ]+(\\d{1,4})(?:[t,._ ]*| at )");

  static Optional<WrittenTime> parse(String cell) {
    if (cell.length() > 60) {
      return Optional.empty();
    }
    String text = cell.toLowerCase(Locale.ROOT).replace('\u00a0', ' ').replace('\u202f', ' ');
    try {
      Matcher clock = CLOCK.matcher(text);
      boolean timed = clock.find();
      double second = timed ? secondOfDay(clock) : Double.NaN;
      String day =
          WEEKDAY.matcher(timed ? text.substring(0, clock.start()) : text).replaceFirst("");
      if (day.isEmpty()) {
        return timed ? Optional.of(new WrittenTime(List.of(), second)) : Optional.empty();
      }
      Matcher date = DATE.matcher(day);
      return date.matches()
          ? Optional.of(new WrittenTime(numbers(date), second))
          : Optional.empty();
    } catch (DateTimeException notADate) {
      return Optional.empty();
    }
  }

  /** Seconds since 1970, or since midnight if there is no date; NaN if there is no such day. */
  double seconds(boolean dayFirst) {
    double second = Double.isNaN(secondOfDay) ? 0 : secondOfDay;
    if (date.isEmpty()) {
      return second;
    }
    int last = date.get(2);
    try {
      LocalDate day =
          date.get(0) > 31
              ? LocalDate.of(date.get(0), date.get(1), last)
              : LocalDate.of(
                  last < 100 ? 2000 + last : last,
                  date.get(dayFirst ? 1 : 0),
                  date.get(dayFirst ? 0 : 1));
      return day.toEpochDay() * 86_400.0 + second;
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  private static double secondOfDay(Matcher clock) {
    int first = Integer.parseInt(clock.group(1));
    int second = Integer.parseInt(clock.group(2));
    double fraction =
        clock.group(4) == null ? 0 : Double.parseDouble(clock.group(4).replace(',', '.'));
    if (clock.group(3) == null && clock.group(4) != null) {
      // A spreadsheet's mm:ss.0
      return first * 60 + second + fraction;
    }
    int hour = clock.group(5) == null ? first : first % 12 + (clock.group(5).equals("p") ? 12 : 0);
    int seconds = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    int offset = clock.group(6) == null ? 0 : ZoneOffset.of(clock.group(6)).getTotalSeconds();
    return hour * 3600 + second * 60 + seconds + fraction - offset;
  }

  /** Dates that leave no doubt come back with the year first. */
  private static List<Integer> numbers(Matcher date) {
    boolean monthNamedFirst = Character.isLetter(date.group(1).charAt(0));
    int first = number(date.group(1));
    int second = number(date.group(2));
    int last = number(date.group(3));
    int year = last < 100 ? 2000 + last : last;
    if (monthNamedFirst) {
      return List.of(year, first, second);
    }
    boolean dayFirst =
        Character.isLetter(date.group(2).charAt(0)) || date.group().indexOf('.') == date.end(1);
    return dayFirst && first <= 31 ? List.of(year, second, first) : List.of(first, second, last);
  }

  private static int number(String part) {
    if (Character.isDigit(part.charAt(0))) {
      return Integer.parseInt(part);
    }
    int month = MONTHS.indexOf(part.substring(0, 3)) + 1;
    if (month == 0) {
      throw new DateTimeException(part);
    }
    return month;
  }
}
