package org.wayout.node.internal.doctor;

import org.jspecify.annotations.Nullable;

/** What one check found, and the fix unless all is well. */
public record Diagnosis(String part, Level level, String message, @Nullable String fix) {
  /** A warning is about something that does not stop this node's work. */
  public enum Level {
    OK,
    WARNING,
    FAILED
  }

  public static Diagnosis ok(String part, String message) {
    return new Diagnosis(part, Level.OK, message, null);
  }

  public static Diagnosis warning(String part, String message, String fix) {
    return new Diagnosis(part, Level.WARNING, message, fix);
  }

  public static Diagnosis failed(String part, String message, String fix) {
    return new Diagnosis(part, Level.FAILED, message, fix);
  }
}
