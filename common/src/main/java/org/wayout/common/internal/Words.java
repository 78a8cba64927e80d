package org.wayout.common.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spells values the way files, messages and people do. */
public final class Words {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+(\\.\\d*|,\\d{1,2})?|\\.\\d+)([eE][-+]?\\d{1,3})?");

  private static final ClassValue<String[]> SPELLINGS =
      new ClassValue<>() {
        @Override
        protected String[] computeValue(Class<?> type) {
          return Arrays.stream(type.getEnumConstants())
              .map(value -> ((Enum<?>) value).name().toLowerCase(Locale.ROOT))
              .toArray(String[]::new);
        }
      };

  private Words() {}

  /**
   * A number as people type it. A comma before one or two digits is decimal; before three it is
   * ambiguous, and refused.
   */
  public static Optional<Double> parseNumber(String typed) {
    String text = typed.strip();
    return text.length() < 40 && NUMBER.matcher(text).matches()
        ? Optional.of(Double.parseDouble(text.replace(',', '.'))).filter(n -> Math.abs(n) < 1e12)
        : Optional.empty();
  }

  /** An enum constant as it is written in files and messages: in lower case. */
  public static String of(Enum<?> value) {
    return SPELLINGS.get(value.getDeclaringClass())[value.ordinal()];
  }

  /** The constant that is written as this word, in any letter case. */
  public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String word) {
    for (E value : type.getEnumConstants()) {
      if (value.name().equalsIgnoreCase(word)) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  /** A finite number with at most three decimals and no trailing zeros. */
  public static String of(double number) {
    return BigDecimal.valueOf(Math.round(number * 1000), 3).stripTrailingZeros().toPlainString();
  }

  /** A finite number with all the digits that anyone can have typed, and no exponent. */
  public static String exact(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(12))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A user's text in quotes, cut short and with nothing in it that a terminal would obey. */
  public static String quote(String text) {
    return '"' + printable(text.length() > 80 ? text.substring(0, 80) + "..." : text) + '"';
  }

  /** A user's text with control characters replaced. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  /**
   * The fix for an unknown word: the known one that is nearly the same, or else some to choose
   * from.
   */
  public static String suggest(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "there are none";
    }
    return known.stream()
        .filter(k -> Math.abs(k.length() - typed.length()) <= 3)
        .min(Comparator.comparingInt(k -> edits(typed, k)))
        .filter(
            k ->
                edits(typed, k) <= Math.max(k.length() > 3 ? 2 : 1, k.length() / 4)
                    && edits(typed, k) < k.length())
        .map(k -> "did you mean " + quote(k) + "?")
        .orElseGet(
            () ->
                "use one of "
                    + known.stream()
                        .limit(16)
                        .map(Words::printable)
                        .collect(Collectors.joining(", "))
                    + (known.size() > 16 ? ", ..." : ""));
  }

  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int swap = diagonal + (a.regionMatches(true, i - 1, b, j - 1, 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(swap, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
