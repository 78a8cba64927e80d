package org.wayout.simulator.internal.replay;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A temperature scale. */
public enum Scale {
  C,
  F,
  K;

  private static final String DEGREES = "(?:[°\uFFFD]|deg(?:rees?)?)[ _.]?";
  private static final String NAMED = "\\b(c)el[sc]ius|\\b(f)ahrenheit|\\b(k)elvin";
  private static final Pattern ALONE =
      Pattern.compile("[(\\[]?(?:(?:" + DEGREES + ")?(?:([cfk])|" + NAMED + "))[)\\]]?");
  private static final Pattern IN_TEXT =
      Pattern.compile(
          DEGREES
              + "([cfk])\\b|[(\\[][*?]?([cfk])[)\\]]|"
              + NAMED
              + "|(?:temp[a-z]*\\d*|units?:?)[ ,/]*\\b([cfk])$|temp([cfk])$");

  double toCelsius(double degrees) {
    double celsius =
        switch (this) {
          case C -> degrees;
          case F -> (degrees - 32) / 1.8;
          case K -> degrees - 273.15;
        };
    // 134.6 °F is 57 °C, and must not fall short of the alarm by a rounding error.
    return Math.rint(celsius * 1e6) / 1e6;
  }

  /** The scale of a cell that holds a unit and nothing else. */
  static Optional<Scale> of(String unit) {
    return ALONE.matcher(plain(unit)).matches() ? find(ALONE, unit) : Optional.empty();
  }

  /** The scale that a heading or a title mentions. */
  static Optional<Scale> mentionedIn(String text) {
    return find(IN_TEXT, text);
  }

  private static Optional<Scale> find(Pattern pattern, String text) {
    var found = pattern.matcher(plain(text));
    if (found.find()) {
      for (int group = 1; group <= found.groupCount(); group++) {
        if (found.group(group) != null) {
          return Optional.of(valueOf(found.group(group).toUpperCase(Locale.ROOT)));
        }
      }
    }
    return Optional.empty();
  }

  /** In lower case, with one spelling for degrees, brackets and powers. */
  static String plain(String text) {
    return Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace("â°", "°")
        .replace('\u2212', '-')
        .replace('_', ' ');
  }
}
