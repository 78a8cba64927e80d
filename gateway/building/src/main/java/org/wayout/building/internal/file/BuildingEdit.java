package org.wayout.building.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.building.internal.file.Written.Form;
import org.wayout.building.internal.file.Written.Part;
import org.wayout.common.internal.DeviceWiring;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Setting;
import org.wayout.planner.internal.building.Building;

/**
 * Changes a building file in place. Whatever is not changed keeps its spelling, its layout and its
 * comments. Lines end in a line feed, as {@code SavedText} gives them.
 */
public final class BuildingEdit {
  private static final Pattern BARE = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?|true|false");
  private static final Pattern COMMENT = Pattern.compile("#.*");
  private static final Set<String> TEXT_KEYS =
      Stream.concat(
              Stream.of("id", "name", "floor", "node", "file"),
              DeviceWiring.descriptions().stream()
                  .flatMap(kind -> kind.settings().stream())
                  .filter(
                      setting -> !setting.sort().numeric() && setting.syntax().choices().isEmpty())
                  .map(Setting::key))
          .collect(Collectors.toUnmodifiableSet());

  private final String text;
  private final boolean expandAliases;

  private BuildingEdit(String text, boolean expandAliases) {
    this.text = text;
    this.expandAliases = expandAliases;
  }

  /**
   * A file as maps, lists and text as typed, whether or not it is a sound building. A floor's map
   * is one text, with a line for each row.
   */
  public static Map<String, Object> tree(String text) {
    if (!(Written.read(text).value() instanceof Map<?, ?> root)) {
      throw new InputException("the building file has no keys; start it with \"format: 1\"");
    }
    return Trees.parts(root);
  }

  /** The file with the differences between the building in it and another one. */
  public static String rewrite(String text, Building edited) {
    Object before = tree(BuildingText.write(BuildingFile.read(text).draft()));
    // Where the file spells a changed value in its own way, the change stands.
    return withTree(
        text, Trees.merge(before, tree(BuildingText.write(edited)), tree(text), name -> {}));
  }

  /** The file changed to read as another tree, or an {@link InputException} if it would not. */
  public static String withTree(String text, Object tree) {
    Written root = Written.read(text);
    Object wanted = Trees.withoutFormerIds(tree);
    // An alias stays one unless the edit changed what it refers to.
    for (boolean expandAliases : new boolean[] {false, true}) {
      var edit = new BuildingEdit(text, expandAliases);
      String edited =
          text.substring(0, root.start())
              + edit.changed(root, tree, "")
              + text.substring(edit.end(root));

      if (readsAs(edited, wanted)) {
        return edited;
      }
    }
    throw tooUnusual();
  }

  private static boolean readsAs(String text, Object wanted) {
    try {
      return Written.read(text).value().equals(wanted);
    } catch (InputException e) {
      return false;
    }
  }

  static InputException tooUnusual() {
    return new InputException(
        "this change cannot be written into the building file without altering more, so nothing was changed; look for control characters in it, or edit the file by hand");
  }

  private int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  private int column(int offset) {
    return offset - text.lastIndexOf('\n', offset - 1) - 1;
  }

  /** A block takes the comment at the end of its last line with it. */
  private int end(Written value) {
    return value.form() == Form.BLOCK ? lineEnd(value.end()) : value.end();
  }

  private boolean same(Written old, Object value) {
    boolean mayHoldAlias = old.form() == Form.ALIAS || !old.parts().isEmpty();
    return !(expandAliases && mayHoldAlias) && old.value().equals(Trees.withoutFormerIds(value));
  }

  private static boolean editable(Written old, Object value) {
    return !old.parts().isEmpty()
        && !Trees.parts(value).isEmpty()
        && (old.value() instanceof Map) == (value instanceof Map);
  }

  /** The text for where a value stood. */
  private String changed(Written old, Object value, String key) {
    if (same(old, value)) {
      return text.substring(old.start(), end(old));
    }
    if (!editable(old, value)) {
      return flow(value, key);
    }
    Map<String, Integer> indexes = Trees.origins(old.value(), value);
    Set<Integer> kept = Set.copyOf(indexes.values());
    Map<String, Object> wanted = Trees.parts(value);
    boolean block = old.form() == Form.BLOCK;
    boolean keyed = value instanceof Map;
    int column = column(old.parts().get(0).start());
    String between = block ? "\n" + " ".repeat(column) : ", ";
    var out = new StringBuilder();
    wanted.remove(Trees.FORMER_ID);
    wanted.forEach(
        (name, part) -> {
          Integer index = indexes.get(name);
          String lead = index == null || index == 0 ? between : lead(old, index);
          if (index != null && block) {
            lead = commentsOfRemoved(old, kept, index) + lead;
          }
          out.append(out.isEmpty() ? lead.replaceFirst("^[\\s,]+", "") : lead);
          out.append(
              index != null
                  ? changedPart(old.parts().get(index), part, block)
                  : block
                      ? (keyed ? entry(name, part, column) : item(part, key, column))
                      : (keyed ? key(name) + ": " : "") + flow(part, keyed ? name : ""));
        });
    Part last = old.parts().get(old.parts().size() - 1);
    return block
        ? out + commentsOfRemoved(old, kept, old.parts().size())
        : text.substring(old.start(), old.parts().get(0).start())
            + out
            + text.substring(last.value().end(), old.end());
  }

  /** What stands between a part and the one before it: a comma, or comments and indentation. */
  private String lead(Written parent, int index) {
    int after = parent.parts().get(index - 1).value().end();
    return text.substring(
        parent.form() == Form.BLOCK ? lineEnd(after) : after, parent.parts().get(index).start());
  }

  /** A comment above a removed part may head a whole group, so it stays. */
  private String commentsOfRemoved(Written parent, Set<Integer> kept, int before) {
    var comments = new StringBuilder();
    for (int i = before - 1; i > 0 && !kept.contains(i); i--) {
      comments.insert(0, lead(parent, i).stripTrailing());
    }
    return comments.toString();
  }

  private String changedPart(Part part, Object value, boolean block) {
    Written old = part.value();
    String head = text.substring(part.start(), old.start());
    String tail = block ? text.substring(end(old), lineEnd(old.end())) : "";
    boolean oneLine =
        old.form() == Form.FLOW || (old.form() == Form.SCALAR && old.end() > old.start());
    boolean needsLines =
        block && (part.key().equals("map") || (column(part.start()) == 0 && value instanceof List));
    if (same(old, value)
        || editable(old, value)
        || (oneLine && !needsLines)
        || part.key().isEmpty()) {
      return head + changed(old, value, part.key()) + tail;
    }
    if (!block) {
      return key(part.key()) + ": " + flow(value, part.key());
    }
    // The value is written afresh, and comments between it and its key go onto its first line.
    int headEnd = old.form() == Form.MAP_ROWS ? lineEnd(old.start()) : old.start();
    String comments =
        COMMENT
            .matcher(text.substring(part.keyEnd(), headEnd) + "\n" + tail)
            .results()
            .map(comment -> " " + comment.group())
            .collect(Collectors.joining());
    return entry(part.key(), value, column(part.start()))
        .replaceFirst("(?=\n|$)", Matcher.quoteReplacement(comments));
  }

  private static String entry(String key, Object value, int column) {
    String inner = "\n" + " ".repeat(column + 2);
    if (key.equals("map") && value instanceof String rows && !rows.isBlank()) {
      // Without the number, YAML would take the spaces of a first row for indentation.
      return (rows.replaceFirst("^\n+", "").startsWith(" ") ? "map: |2" : "map: |")
          + rows.lines()
              .map(row -> row.isEmpty() ? "\n" : inner + row)
              .collect(Collectors.joining());
    }
    if (column == 0 && value instanceof List<?> items && !items.isEmpty()) {
      return key(key)
          + ":"
          + items.stream().map(item -> inner + item(item, key, 2)).collect(Collectors.joining());
    }
    return key(key) + ": " + flow(value, key);
  }

  private static String item(Object value, String listKey, int column) {
    if (!listKey.equals("floors")
        || !(Trees.withoutFormerIds(value) instanceof Map<?, ?> floor)
        || floor.isEmpty()) {
      return "- " + flow(value, "");
    }
    List<String> entries = new ArrayList<>();
    Trees.parts(floor).forEach((key, part) -> entries.add(entry(key, part, column + 2)));
    return "- " + String.join("\n" + " ".repeat(column + 2), entries);
  }

  private static String flow(Object value, String key) {
    Object plain = Trees.withoutFormerIds(value);
    if (plain instanceof List<?> items) {
      return items.stream().map(item -> flow(item, "")).collect(Collectors.joining(", ", "[", "]"));
    }
    if (plain instanceof Map) {
      return Trees.parts(plain).entrySet().stream()
          .map(entry -> key(entry.getKey()) + ": " + flow(entry.getValue(), entry.getKey()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    String scalar = plain.toString();
    if (key.equals("map") && scalar.matches("[#.DES \n]*")) {
      return '"' + scalar.replace("\n", "\\n") + '"';
    }
    return BARE.matcher(scalar).matches() && !TEXT_KEYS.contains(key)
        ? scalar
        : BuildingText.scalar(scalar);
  }

  private static String key(String key) {
    return BuildingText.scalar(key);
  }
}
