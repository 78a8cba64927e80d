package org.wayout.building.internal.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lifts the rows of each {@code map: |} out of the text before YAML sees it. YAML takes a block's
 * indentation from its first row, so it would refuse a map whose first row starts outside.
 */
final class MapBlocks {
  private static final Pattern HEADER =
      Pattern.compile(
          "([ -]*+)[\"']?map[\"']?\\s*:\\s+(?:&\\S+\\s+)?\\|[-+]?([1-9])?[-+]?\\s*(?:#.*)?");

  /**
   * One map as it stands in the file.
   *
   * @param indent the spaces before column 0 of the map
   * @param depth how many of them are beyond the key's own; -1 if the file states it
   */
  record Block(List<String> rows, int indent, int depth) {}

  private final Map<Integer, Block> byHeaderLine = new LinkedHashMap<>();
  private final String rest;

  MapBlocks(String text) {
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      Matcher header = HEADER.matcher(lines[i]);
      if (header.matches()) {
        lift(lines, i, header.group(1).length(), header.group(2));
      }
    }
    rest = String.join("\n", lines);
  }

  private void lift(String[] lines, int header, int keyColumn, @Nullable String statedDepth) {
    int least = Integer.MAX_VALUE;
    int end = header + 1;
    int shallowest = keyColumn + (statedDepth == null ? 1 : Integer.parseInt(statedDepth));
    for (int i = end; i < lines.length; i++) {
      if (!lines[i].isBlank()) {
        int indent = indent(lines[i]);
        if (indent < shallowest) {
          break;
        }
        least = Math.min(least, indent);
        end = i + 1;
      }
    }
    int indent = statedDepth == null && end > header + 1 ? least : shallowest;
    List<String> rows = new ArrayList<>();
    for (int i = header + 1; i < end; i++) {
      rows.add(lines[i].isBlank() ? "" : lines[i].substring(indent).stripTrailing());
      // One short row holds the place, so that what follows is read as it would be after the map.
      lines[i] = i == end - 1 ? " ".repeat(indent) + "." : "";
    }
    byHeaderLine.put(
        header + 1,
        new Block(List.copyOf(rows), indent, statedDepth == null ? indent - keyColumn : -1));
  }

  private static int indent(String line) {
    int spaces = 0;
    while (line.charAt(spaces) == ' ') {
      spaces++;
    }
    return spaces;
  }

  /** The text without the maps' rows, line for line. */
  String rest() {
    return rest;
  }

  /** The map that this value stands for, if it was lifted. */
  Optional<Block> of(Yaml value) {
    return value instanceof Yaml.Scalar scalar && scalar.style() == Yaml.Style.LITERAL
        ? Optional.ofNullable(byHeaderLine.get(value.line()))
        : Optional.empty();
  }

  /** Warns where spaces before every row of a map may have been meant as outside. */
  void warnOfUnevenIndentation(Findings findings) {
    int usual =
        byHeaderLine.values().stream()
            .mapToInt(Block::depth)
            .filter(depth -> depth > 0)
            .min()
            .orElse(0);
    byHeaderLine.forEach(
        (line, block) -> {
          if (block.depth() > usual) {
            findings.warn(
                line,
                "every row of this map is indented further than the other maps, and that is not counted as outside; if it should be, write \"map: |"
                    + usual
                    + "\"");
          }
        });
  }
}
