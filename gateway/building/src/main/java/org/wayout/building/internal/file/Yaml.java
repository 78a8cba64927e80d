package org.wayout.building.internal.file;

import java.util.List;
import java.util.Optional;

/**
 * A YAML value with its place in the file. Every scalar is text as typed, so {@code 01} and {@code
 * no} stay what they are.
 */
public sealed interface Yaml {
  Span span();

  default int line() {
    return span().line();
  }

  /** From a first character to just past the last; lines count from 1, columns from 0. */
  record Span(int line, int column, int endLine, int endColumn) {}

  /** How a scalar was written. */
  enum Style {
    PLAIN,
    QUOTED,
    LITERAL,
    FOLDED
  }

  record Scalar(Span span, String text, Style style) implements Yaml {
    /** Whether a key was given no value. */
    boolean isEmpty() {
      return style == Style.PLAIN && text.isEmpty();
    }
  }

  /** A list; {@code flow} if written in brackets. */
  record Sequence(Span span, List<Yaml> items, boolean flow) implements Yaml {}

  /** Keys and values; {@code flow} if written in braces. */
  record Mapping(Span span, List<Entry> entries, boolean flow) implements Yaml {
    public Optional<Entry> entry(String key) {
      return entries.stream().filter(entry -> entry.key().text().equals(key)).findFirst();
    }
  }

  record Entry(Scalar key, Yaml value) {}
}
