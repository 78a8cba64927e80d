package org.wayout.drawings.internal.devices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayout.building.internal.file.Trees;
import org.wayout.common.internal.DeviceWiring;
import org.wayout.common.internal.Setting;
import org.wayout.common.internal.Syntax.Sort;
import org.wayout.common.internal.WiringDescription;

/**
 * A column of the table, and where its value is in a device's entry in the building file.
 *
 * @param inner the key within {@code key}; empty if that holds the value itself
 */
record Column(String heading, String key, String inner, Sort sort) {
  static final Column KIND = of("kind", Sort.TEXT);
  static final Column ID = of("id", Sort.TEXT);
  static final Column FLOOR = of("floor", Sort.TEXT);
  static final Column FACES = of("faces", Sort.WORD);

  /** People's spreadsheets count on this order, so columns under any other key come after. */
  private static final List<String> FIRST =
      List.of(
          "kind id floor at faces node ds18b20 range matrix lamps contact bluetooth alarm_c limit_c rise_c_per_min silence_s measures height_mm"
              .split(" "));

  private static final List<Column> WITH_SECRETS =
      Stream.concat(
              Stream.of(
                  KIND,
                  ID,
                  FLOOR,
                  new Column("x", "at", "x", Sort.NUMBER),
                  new Column("y", "at", "y", Sort.NUMBER),
                  FACES,
                  of("node", Sort.TEXT),
                  of("range", Sort.NUMBER),
                  of("alarm_c", Sort.NUMBER),
                  of("limit_c", Sort.NUMBER),
                  of("rise_c_per_min", Sort.NUMBER),
                  of("silence_s", Sort.NUMBER),
                  of("measures", Sort.WORD),
                  of("height_mm", Sort.NUMBER),
                  of("warn_pct_m", Sort.NUMBER),
                  of("alarm_pct_m", Sort.NUMBER),
                  of("warn_ppm", Sort.NUMBER),
                  of("alarm_ppm", Sort.NUMBER)),
              DeviceWiring.descriptions().stream()
                  .flatMap(kind -> kind.settings().stream().map(setting -> of(kind, setting))))
          .sorted(
              Comparator.comparingInt(
                  column -> FIRST.contains(column.key) ? FIRST.indexOf(column.key) : FIRST.size()))
          .toList();

  /** Spreadsheets get passed around, so a secret has no column. */
  static final List<Column> ALL =
      WITH_SECRETS.stream().filter(column -> column.sort != Sort.SECRET).toList();

  private static Column of(String key, Sort sort) {
    return new Column(key, key, "", sort);
  }

  private static Column of(WiringDescription<?> kind, Setting<?> setting) {
    return kind.bare()
        ? of(kind.key(), setting.sort())
        : new Column(kind.key() + "_" + setting.key(), kind.key(), setting.key(), setting.sort());
  }

  boolean numeric() {
    return sort.numeric();
  }

  /** Whether it may hold parts per million, the only values here that run into thousands. */
  boolean large() {
    return key.endsWith("_ppm") || inner.equals("full");
  }

  /** Whether its letter case means nothing. */
  boolean word() {
    return sort == Sort.WORD || sort == Sort.FLAG;
  }

  private boolean secret(String sibling) {
    return WITH_SECRETS.stream()
        .anyMatch(
            other ->
                other.sort == Sort.SECRET && other.key.equals(key) && other.inner.equals(sibling));
  }

  /** The column under a heading in any letter case and spacing, with or without "(m)". */
  static Optional<Column> headed(String typed) {
    String letters = letters(typed.replaceFirst("[(\\[]m[)\\]]", ""));
    return ALL.stream().filter(column -> letters(column.heading).equals(letters)).findFirst();
  }

  private static String letters(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  String get(Map<String, Object> device) {
    Object value = device.get(key);
    if (value instanceof List<?> point) {
      value = point.size() == 2 ? point.get(inner.equals("x") ? 0 : 1) : null;
    } else if (!inner.isEmpty()) {
      value = Trees.parts(value).get(inner);
    }
    return value instanceof String text ? text : "";
  }

  /** Sets the value; an empty one takes the key out. */
  void set(Map<String, Object> device, String value) {
    if (key.equals("at")) {
      List<Object> point =
          new ArrayList<>(
              device.get(key) instanceof List<?> at && at.size() == 2 ? at : List.of("", ""));
      point.set(inner.equals("x") ? 0 : 1, value);
      device.put(key, point);
    } else if (inner.isEmpty()) {
      device.compute(key, (k, old) -> value.isEmpty() ? null : value);
    } else {
      Map<String, Object> group = new LinkedHashMap<>(Trees.parts(device.get(key)));
      group.compute(inner, (k, old) -> value.isEmpty() ? null : value);
      // A secret has no column, so it goes with the last value that has one.
      boolean empty = group.keySet().stream().allMatch(this::secret);
      device.compute(key, (k, old) -> empty ? null : group);
    }
  }
}
