package org.wayout.drawings.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayout.building.internal.file.Trees;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Words;

/**
 * A column of the table, and where its value is in a device's entry in the building file.
 *
 * @param inner the key within {@code key}; empty if that holds the value itself
 */
record Column(String heading, String key, String inner, boolean numeric) {
  static final Column KIND = text("kind", "");
  static final Column ID = text("id", "");
  static final Column FLOOR = text("floor", "");
  static final Column FACES = text("faces", "");

  /** A Bluetooth key is a secret, and spreadsheets get passed around, so it has no column. */
  static final List<Column> ALL =
      Stream.of(
              Stream.of(
                  KIND,
                  ID,
                  FLOOR,
                  new Column("x", "at", "x", true),
                  new Column("y", "at", "y", true),
                  FACES,
                  text("node", ""),
                  text("ds18b20", ""),
                  number("range", ""),
                  number("matrix", "position"),
                  number("matrix", "chain"),
                  number("matrix", "rotation"),
                  text("matrix", "mirrored"),
                  number("matrix", "intensity")),
              Arrays.stream(SignWiring.Lamp.values()).map(lamp -> number("lamps", Words.of(lamp))),
              Stream.of(
                  number("contact", "pin"),
                  text("contact", "normally"),
                  text("contact", "source"),
                  text("bluetooth", "address"),
                  text("bluetooth", "format"),
                  number("bluetooth", "max_c"),
                  number("alarm_c", ""),
                  number("limit_c", ""),
                  number("rise_c_per_min", ""),
                  number("silence_s", ""),
                  text("measures", ""),
                  number("height_mm", "")))
          .flatMap(columns -> columns)
          .toList();

  private static Column text(String key, String inner) {
    return new Column(inner.isEmpty() ? key : key + "_" + inner, key, inner, false);
  }

  private static Column number(String key, String inner) {
    return new Column(text(key, inner).heading, key, inner, true);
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
      // The secret key has no column, so it goes with the last value that has one.
      boolean empty = group.keySet().stream().allMatch("key"::equals);
      device.compute(key, (k, old) -> empty ? null : group);
    }
  }
}
