package org.wayout.protocol.internal.message;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.DeviceWiring;
import org.wayout.common.internal.Setting;
import org.wayout.common.internal.WiringDescription;
import org.wayout.common.internal.WiringValues;
import org.wayout.common.internal.Words;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.json.MalformedException;

/** One device's wiring in a message: an object of its settings, under the key of its kind. */
final class WiringJson {
  /** A setting's key, and its name in a message. */
  private record Field(String key, String name) {
    Field(String key) {
      this(key, key);
    }
  }

  /**
   * The first kinds are sent flat instead, and known by their first field. Older nodes take their
   * fingerprint of exactly these fields in this order, so no field can be added.
   */
  private static final Map<String, List<Field>> FLAT =
      Map.of(
          "ds18b20", List.of(new Field("ds18b20")),
          "bluetooth",
              List.of(new Field("address", "bluetooth"), new Field("format"), new Field("key")),
          "contact",
              List.of(
                  new Field("pin", "contact"),
                  new Field("normally", "normally_closed"),
                  new Field("source")),
          "matrix",
              List.of(
                  new Field("chain"),
                  new Field("position"),
                  new Field("rotation"),
                  new Field("mirrored"),
                  new Field("intensity")));

  private WiringJson() {}

  static Json write(DeviceWiring wiring) {
    WiringDescription<?> kind = wiring.description();
    WiringValues values = wiring.values();
    Json own = new Json();
    for (Field field : fields(kind)) {
      Setting<?> setting = setting(kind, field);
      String text = values.text(setting);
      own.set(field.name(), text == null ? null : value(setting, text));
    }
    return FLAT.containsKey(kind.key()) ? own : new Json().set(kind.key(), own);
  }

  /** Throws an {@link org.wayout.common.internal.InputException} for wiring that is no use. */
  static <W extends DeviceWiring> W read(Json json, List<WiringDescription<? extends W>> kinds) {
    for (WiringDescription<? extends W> kind : kinds) {
      List<Field> flat = FLAT.get(kind.key());
      if (json.has(flat == null ? kind.key() : flat.get(0).name())) {
        return kind.builder().apply(values(flat == null ? json.object(kind.key()) : json, kind));
      }
    }
    throw new MalformedException("its kind of wiring is unknown");
  }

  private static WiringValues values(Json own, WiringDescription<?> kind) {
    var values = new WiringValues();
    for (Field field : fields(kind)) {
      Setting<?> setting = setting(kind, field);
      if (own.has(field.name()) || setting.example() != null) {
        values.read(setting, text(setting, own, field.name()));
      }
    }
    return values;
  }

  private static @Nullable Object value(Setting<?> setting, String text) {
    return switch (setting.sort()) {
      case TEXT, CODE, SECRET, WORD -> text;
      case FLAG ->
          text.equals(setting.usualText()) ? null : text.equals(setting.syntax().choices().get(1));
      case NUMBER, PIN ->
          text.contains(".") ? (Object) Double.valueOf(text) : (Object) Long.valueOf(text);
    };
  }

  private static String text(Setting<?> setting, Json own, String name) {
    return switch (setting.sort()) {
      case TEXT, CODE, SECRET, WORD -> own.text(name);
      case FLAG -> setting.syntax().choices().get(own.flag(name) ? 1 : 0);
      case NUMBER, PIN -> Words.exact(own.number(name));
    };
  }

  private static List<Field> fields(WiringDescription<?> kind) {
    List<Field> flat = FLAT.get(kind.key());
    return flat != null
        ? flat
        : kind.settings().stream().map(each -> new Field(each.key())).toList();
  }

  private static Setting<?> setting(WiringDescription<?> kind, Field field) {
    return kind.settings().stream()
        .filter(each -> each.key().equals(field.key()))
        .findFirst()
        .orElseThrow();
  }
}
