package org.wayout.common.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings of one device, each as a building file spells it. */
public final class WiringValues {
  private final Map<String, String> texts = new HashMap<>();

  /** Null sets nothing. */
  public <T> WiringValues set(Setting<T> setting, @Nullable T value) {
    if (value != null) {
      texts.put(setting.key(), setting.syntax().speller().apply(value));
    }
    return this;
  }

  /** Sets a value as it was typed, or throws an {@link InputException} that says what is wrong. */
  public <T> WiringValues read(Setting<T> setting, String typed) {
    return set(setting, setting.syntax().reader().apply(setting.key(), typed));
  }

  /** The given value or else the usual one, as text. */
  public @Nullable String text(Setting<?> setting) {
    return texts.getOrDefault(setting.key(), setting.usualText());
  }

  public <T> @Nullable T find(Setting<T> setting) {
    String text = text(setting);
    return text == null ? null : setting.syntax().reader().apply(setting.key(), text);
  }

  /** The value of a setting that is required, or has a usual one. */
  public <T> T get(Setting<T> setting) {
    return requireNonNull(find(setting), setting.key());
  }
}
