package org.wayout.building.internal.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wayout.common.internal.InputException;

/**
 * A value of a building file, with the characters that it takes up there.
 *
 * @param value as {@link BuildingEdit#tree} gives it
 */
record Written(int start, int end, Object value, Form form, List<Part> parts) {
  enum Form {
    SCALAR,
    MAP_ROWS,
    ALIAS,
    FLOW,
    BLOCK
  }

  /**
   * An entry or an item.
   *
   * @param start of its key or dash
   * @param key empty for an item
   */
  record Part(int start, String key, int keyEnd, Written value) {}

  /** The whole file, or an {@link InputException} if it is not YAML. */
  static Written read(String text) {
    var maps = new MapBlocks(text);
    var findings = new Findings();
    Yaml root =
        YamlParser.parseIndented(maps.rest(), findings)
            .orElseThrow(
                () ->
                    new InputException(Findings.describe("the building file", findings.errors())));
    return new Locator(text, maps).locate(root, 0);
  }

  private static final class Locator {
    private static final Pattern ALIAS = Pattern.compile("(?:#.*+|[^*#])*+(\\*[^\\s,\\]}]+)");
    private static final Pattern DASH = Pattern.compile("(?:#.*+|&\\S++|[^-#])*+(-)");

    private final String text;
    private final MapBlocks maps;
    private final int[] lineStarts;

    Locator(String text, MapBlocks maps) {
      this.text = text;
      this.maps = maps;
      lineStarts =
          IntStream.rangeClosed(0, text.length())
              .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
              .toArray();
    }

    private int offset(int line, int column) {
      return text.offsetByCodePoints(lineStarts[line - 1], column);
    }

    private int start(Yaml yaml) {
      return offset(yaml.line(), yaml.span().column());
    }

    private int end(Yaml yaml) {
      return offset(yaml.span().endLine(), yaml.span().endColumn());
    }

    private Matcher next(Pattern pattern, int from) {
      Matcher matcher = pattern.matcher(text).region(from, text.length());
      if (!matcher.lookingAt()) {
        throw BuildingEdit.tooUnusual();
      }
      return matcher;
    }

    Written locate(Yaml yaml, int notBefore) {
      int start = start(yaml);
      if (start < notBefore) {
        // The parser hands over the anchored value, with its place, wherever an alias stands.
        Matcher alias = next(ALIAS, notBefore);
        Object value = locate(yaml, 0).value;
        return new Written(alias.start(1), alias.end(1), value, Form.ALIAS, List.of());
      }
      if (yaml instanceof Yaml.Scalar scalar) {
        return scalar(scalar, start);
      }
      List<Part> parts = new ArrayList<>();
      int after = start;
      if (yaml instanceof Yaml.Sequence list) {
        for (Yaml item : list.items()) {
          int dash = list.flow() ? after : next(DASH, after).start(1);
          Written value = locate(item, dash);
          parts.add(new Part(list.flow() ? value.start : dash, "", dash + 1, value));
          after = value.end;
        }
        return collection(
            yaml, list.flow(), parts.stream().map(p -> p.value.value).toList(), parts);
      }
      var mapping = (Yaml.Mapping) yaml;
      Map<String, Object> values = new LinkedHashMap<>();
      for (Yaml.Entry entry : mapping.entries()) {
        Written value = locate(entry.value(), end(entry.key()));
        parts.add(new Part(start(entry.key()), entry.key().text(), end(entry.key()), value));
        if (values.put(entry.key().text(), value.value) != null) {
          throw new InputException(
              "line " + entry.key().line() + " of the building file repeats a key; remove one");
        }
      }
      return collection(yaml, mapping.flow(), values, parts);
    }

    private Written collection(Yaml yaml, boolean flow, Object value, List<Part> parts) {
      return flow
          ? new Written(start(yaml), end(yaml), value, Form.FLOW, parts)
          : new Written(
              parts.get(0).start, parts.get(parts.size() - 1).value.end, value, Form.BLOCK, parts);
    }

    private Written scalar(Yaml.Scalar scalar, int start) {
      List<String> rows = maps.of(scalar).map(MapBlocks.Block::rows).orElse(null);
      if (rows != null) {
        int next = scalar.line() + rows.size();
        int end = next < lineStarts.length ? lineStarts[next] - 1 : text.length();
        return new Written(start, end, String.join("\n", rows), Form.MAP_ROWS, List.of());
      }
      // A folded scalar's span takes in the line ends after it.
      int end = start + text.substring(start, end(scalar)).stripTrailing().length();
      return new Written(start, end, scalar.text(), Form.SCALAR, List.of());
    }
  }
}
