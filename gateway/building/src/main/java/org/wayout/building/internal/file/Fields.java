package org.wayout.building.internal.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Syntax;
import org.wayout.common.internal.Words;

/**
 * Reads the keys of one YAML mapping. A bad or missing value becomes a finding, and reading goes
 * on.
 */
public final class Fields {
  private static final int MAX_TEXT = 200;

  private final Map<String, Yaml.Entry> entries = new HashMap<>();
  private final Set<String> mistyped = new HashSet<>();
  private final Findings findings;
  private final String what;
  private final int line;
  private final boolean mapping;

  /**
   * Reports keys that are unknown or repeated.
   *
   * @param what how messages name this mapping, such as "a sensor"
   */
  public Fields(Yaml value, String what, Findings findings, String... keys) {
    this.findings = findings;
    this.what = what;
    line = value.line();
    mapping = value instanceof Yaml.Mapping;
    if (value instanceof Yaml.Mapping given) {
      given.entries().forEach(entry -> take(entry, List.of(keys)));
    } else {
      findings.error(
          line,
          what
              + " must be keys with values, such as \""
              + keys[0]
              + ": ...\", with a space after the colon");
    }
  }

  private void take(Yaml.Entry entry, List<String> keys) {
    String key = entry.key().text();
    if (!keys.contains(key)) {
      String fix =
          key.matches("\\d+")
              ? "if this is a decimal comma, write a point instead"
              : key.contains(":") ? "put a space after the colon" : Words.suggest(key, keys);
      keys.stream()
          .filter(known -> fix.endsWith(Words.quote(known) + "?") || key.startsWith(known + ":"))
          .forEach(mistyped::add);
      findings.error(
          entry.key().line(), "unknown key " + Words.quote(key) + " in " + what + "; " + fix);
      return;
    }
    Yaml.Entry first = entries.putIfAbsent(key, entry);
    if (first != null) {
      findings.error(
          entry.key().line(),
          "the key \"" + key + "\" is already given on line " + first.key().line() + "; keep one");
    }
  }

  public int line() {
    return line;
  }

  /** The line of a key, or of the mapping if it is absent. */
  public int line(String key) {
    Yaml.Entry entry = entries.get(key);
    return entry == null ? line : entry.key().line();
  }

  public void error(String key, String message) {
    findings.error(line(key), message);
  }

  /** A key's value; empty if the key is absent or has none. */
  public Optional<Yaml> get(String key) {
    return Optional.ofNullable(entries.get(key))
        .map(Yaml.Entry::value)
        .filter(value -> !(value instanceof Yaml.Scalar s && s.isEmpty()));
  }

  /**
   * Reports a key that is missing, with an example of its value, unless it is there but mistyped.
   */
  public Fields require(String key, String example) {
    if (mapping && get(key).isEmpty() && !mistyped.contains(key)) {
      error(key, what + " needs \"" + key + "\"; add for example \"" + key + ": " + example + "\"");
    }
    return this;
  }

  public Optional<String> text(String key) {
    return get(key)
        .flatMap(
            value -> {
              if (value instanceof Yaml.Scalar s
                  && !s.text().isBlank()
                  && s.text().length() <= MAX_TEXT
                  && s.text().chars().noneMatch(Character::isISOControl)) {
                return Optional.of(s.text());
              }
              return reject(key, value, "one line of text, of 1 to " + MAX_TEXT + " characters");
            });
  }

  /** A value in some syntax; empty if it is absent or wrong. */
  <T> Optional<T> value(String key, Syntax<T> syntax) {
    return get(key)
        .flatMap(
            value -> {
              if (!(value instanceof Yaml.Scalar typed)) {
                return reject(key, value, "one value, without brackets");
              }
              try {
                return Optional.of(syntax.reader().apply(key, typed.text()));
              } catch (InputException wrong) {
                error(key, String.valueOf(wrong.getMessage()));
                return Optional.empty();
              }
            });
  }

  public Optional<Double> number(String key, double min, double max) {
    return value(key, Syntax.number(min, max));
  }

  public Optional<Integer> whole(String key, int min, int max) {
    return value(key, Syntax.whole(min, max));
  }

  public Optional<Boolean> flag(String key) {
    return value(key, Syntax.FLAG);
  }

  public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
    return value(key, Syntax.word(type));
  }

  /** One of some lower-case words, typed in any letter case. */
  public Optional<String> word(String key, List<String> words) {
    return value(key, Syntax.word(words));
  }

  /** Two numbers in brackets. */
  public Optional<double[]> point(String key) {
    return get(key)
        .flatMap(
            value -> {
              if (value instanceof Yaml.Sequence list
                  && list.items().size() == 2
                  && list.items().stream().allMatch(n -> numberIn(n).isPresent())) {
                return Optional.of(
                    list.items().stream().mapToDouble(n -> numberIn(n).orElseThrow()).toArray());
              }
              return reject(
                  key,
                  value,
                  "two numbers in brackets, with points for decimals, such as [4, 1.5]");
            });
  }

  /** The items of a list; none if the key is absent. */
  public List<Yaml> list(String key, int maxItems) {
    return get(key)
        .<List<Yaml>>flatMap(
            value -> {
              if (!(value instanceof Yaml.Sequence list)) {
                return reject(key, value, "a list, each item starting with \"- \"");
              }
              if (list.items().size() > maxItems) {
                error(
                    key,
                    "\""
                        + key
                        + "\" has "
                        + list.items().size()
                        + " items, past the limit of "
                        + maxItems
                        + "; split the file");
                return Optional.empty();
              }
              return Optional.of(list.items());
            })
        .orElse(List.of());
  }

  /** The keys of a mapping within this one. */
  public Optional<Fields> fields(String key, String... keys) {
    return get(key).map(value -> new Fields(value, "\"" + key + "\"", findings, keys));
  }

  private static Optional<Double> numberIn(Yaml value) {
    return value instanceof Yaml.Scalar s ? Words.parseNumber(s.text()) : Optional.empty();
  }

  private <T> Optional<T> reject(String key, Yaml value, String wanted) {
    error(
        key,
        "\""
            + key
            + "\" "
            + (value instanceof Yaml.Scalar s
                ? "cannot be " + Words.quote(s.text())
                : "cannot be read")
            + "; write "
            + wanted);
    return Optional.empty();
  }
}
