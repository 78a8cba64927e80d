package org.wayout.protocol.internal.message;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.protocol.internal.json.Json;

/** Reads a setup part by part, so that a part which cannot be read costs no other. */
final class SetupParts {
  private final Map<String, String> unusable = new LinkedHashMap<>();

  <T> Optional<T> read(String part, Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (InputException unreadable) {
      unusable.putIfAbsent(
          part, "this node cannot use it, and may need an upgrade: " + unreadable.getMessage());
      return Optional.empty();
    }
  }

  /** Those entries of an inner object, one for each sensor or sign, that can be read. */
  <T> Map<String, T> each(Json json, String key, String noun, Function<Json, T> reader) {
    Map<String, T> usable = new LinkedHashMap<>();
    json.map(
            key,
            (inner, id) -> read(noun + " " + Words.quote(id), () -> reader.apply(inner.object(id))))
        .forEach((id, entry) -> entry.ifPresent(value -> usable.put(id, value)));
    return Collections.unmodifiableMap(usable);
  }

  /** Each part that could not be read, with the cause. */
  Map<String, String> unusable() {
    return Collections.unmodifiableMap(unusable);
  }
}
