package org.wayout.building.internal.file;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reports lines that are indented with tabs, and guesses their width so that other mistakes show
 * too.
 */
final class Whitespace {
  private static final Pattern INDENT = Pattern.compile("(?m)^ *+\\t[ \\t]*+(?=\\S)");

  private Whitespace() {}

  static String tidy(String typed, Findings findings, Predicate<String> readable) {
    // Text pasted from a web page or a word processor brings no-break spaces.
    String text = typed.replace('\u00a0', ' ');
    if (text.indexOf('\t') < 0 || !INDENT.matcher(text).find()) {
      return text;
    }
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (INDENT.matcher(lines[i]).lookingAt()) {
        findings.error(i + 1, "this line is indented with a tab; use spaces");
      }
    }
    return IntStream.of(2, 4, 6, 8)
        .mapToObj(width -> widen(text, width))
        .filter(readable)
        .findFirst()
        .orElseGet(() -> widen(text, 2));
  }

  private static String widen(String text, int width) {
    return INDENT
        .matcher(text)
        .replaceAll(indent -> indent.group().replace("\t", " ".repeat(width)));
  }
}
