package org.wayout.common.internal;

import org.jspecify.annotations.Nullable;

/**
 * One value of a kind of wiring, such as a contact's pin.
 *
 * @param key in the building file
 * @param label in the editor's form
 * @param usual its value where none is given
 * @param example set if it must be given
 * @param initial what the editor starts it as; a setting that has this is written even if usual
 */
public record Setting<T>(
    String key,
    String label,
    Syntax<T> syntax,
    @Nullable T usual,
    @Nullable String example,
    @Nullable String initial) {
  static <T> Setting<T> required(String key, String label, Syntax<T> syntax, String example) {
    return new Setting<>(key, label, syntax, null, example, null);
  }

  static <T> Setting<T> optional(String key, String label, Syntax<T> syntax, @Nullable T usual) {
    return new Setting<>(key, label, syntax, usual, null, null);
  }

  Setting<T> initially(String text) {
    return new Setting<>(key, label, syntax, usual, example, text);
  }

  public Syntax.Sort sort() {
    return syntax.sort();
  }

  public @Nullable String usualText() {
    return usual == null ? null : syntax.speller().apply(usual);
  }
}
