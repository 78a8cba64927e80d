package org.wayout.building.internal.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Words;

/** Compares and merges the trees of maps, lists and text that building files are read into. */
public final class Trees {
  /** The key under which a renamed item keeps its earlier id, and so its place and comments. */
  public static final String FORMER_ID = "_was";

  private Trees() {}

  /**
   * Both sets of changes to a base. Where they changed the same thing in different ways, {@code
   * conflict} hears its name and ours stands.
   */
  public static Object merge(Object base, Object ours, Object theirs, Consumer<String> conflict) {
    return Objects.requireNonNull(merge("", base, ours, theirs, conflict));
  }

  private static @Nullable Object merge(
      String path,
      @Nullable Object base,
      @Nullable Object ours,
      @Nullable Object theirs,
      Consumer<String> conflict) {
    Object plainOurs = ours == null ? null : withoutFormerIds(ours);
    if (Objects.equals(base, plainOurs) || Objects.equals(theirs, plainOurs)) {
      return theirs;
    }
    boolean maps = ours instanceof Map && theirs instanceof Map;
    if (ours == null || theirs == null || !(maps || (hasIds(ours) && hasIds(theirs)))) {
      if (!Objects.equals(base, theirs)) {
        conflict.accept(path.strip());
      }
      return ours;
    }
    // Also where only ours changed, since equal maps may still have their keys in another order.
    Map<String, Object> before = parts(base);
    Map<String, Object> mine = parts(ours);
    Map<String, Object> other = parts(theirs);
    Map<String, Object> merged = new LinkedHashMap<>();
    boolean reordered = !maps && !shared(mine, before).equals(shared(before, mine));
    for (String name : reordered ? union(mine, other) : union(other, mine)) {
      String inner = path + " " + (maps ? name : Words.quote(name));
      Object value = merge(inner, before.get(name), mine.get(name), other.get(name), conflict);
      if (value != null) {
        merged.put(name, value);
      }
    }
    return maps ? merged : List.copyOf(merged.values());
  }

  private static boolean hasIds(Object value) {
    return value instanceof List<?> list
        && list.stream().allMatch(item -> item instanceof Map<?, ?> map && map.containsKey("id"));
  }

  private static List<String> shared(Map<String, Object> order, Map<String, Object> other) {
    return order.keySet().stream().filter(other::containsKey).toList();
  }

  /** The names of the first in their order, and the second's own after those they follow there. */
  private static List<String> union(Map<String, Object> first, Map<String, Object> second) {
    Map<String, List<String>> following = new HashMap<>();
    List<String> names = new ArrayList<>();
    List<String> run = names;
    for (String name : second.keySet()) {
      if (first.containsKey(name)) {
        run = following.computeIfAbsent(name, n -> new ArrayList<>());
      } else {
        run.add(name);
      }
    }
    for (String name : first.keySet()) {
      names.add(name);
      names.addAll(following.getOrDefault(name, List.of()));
    }
    return names;
  }

  /** A map's values by key, or a list's items by what identifies each: its id, or all of it. */
  public static Map<String, Object> parts(@Nullable Object value) {
    Map<String, Object> parts = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, part) -> parts.put(key.toString(), part));
    } else if (value instanceof List<?> list) {
      Set<Object> renamed = new HashSet<>();
      list.stream()
          .map(item -> field(item, FORMER_ID))
          .filter(Objects::nonNull)
          .forEach(renamed::add);
      Map<String, Integer> seen = new HashMap<>();
      for (Object item : list) {
        Object former = field(item, FORMER_ID);
        Object id = Objects.requireNonNullElse(field(item, "id"), item);
        String name =
            former != null ? former.toString() : renamed.contains(id) ? id + "\n" : id.toString();
        int count = seen.merge(name, 1, Integer::sum);
        parts.put(count == 1 ? name : name + "\n" + count, item);
      }
    }
    return parts;
  }

  /**
   * For each of a value's {@link #parts}, the index of the old part that it comes from. A changed
   * item with no id, such as a link, is taken for the next one that is missing.
   */
  static Map<String, Integer> origins(Object old, Object value) {
    Map<String, Object> wanted = parts(value);
    Map<String, Integer> origins = new HashMap<>();
    Deque<Integer> missing = new ArrayDeque<>();
    int index = 0;
    for (var part : parts(old).entrySet()) {
      if (wanted.containsKey(part.getKey())) {
        origins.put(part.getKey(), index);
      } else if (old instanceof List && field(part.getValue(), "id") == null) {
        missing.add(index);
      }
      index++;
    }
    wanted.forEach(
        (name, part) -> {
          if (!missing.isEmpty() && field(part, "id") == null) {
            origins.computeIfAbsent(name, unmatched -> missing.pop());
          }
        });
    return origins;
  }

  private static @Nullable Object field(Object item, String key) {
    return item instanceof Map<?, ?> map ? map.get(key) : null;
  }

  /** The tree as a file would give it back: with text for numbers, and no former ids. */
  static Object withoutFormerIds(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Trees::withoutFormerIds).toList();
    }
    if (!(value instanceof Map)) {
      return Objects.toString(value, "");
    }
    Map<String, Object> parts = parts(value);
    parts.remove(FORMER_ID);
    parts.replaceAll((key, part) -> withoutFormerIds(part));
    return parts;
  }
}
