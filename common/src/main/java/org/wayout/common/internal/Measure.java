package org.wayout.common.internal;

import java.util.Locale;

/** What a sensor measures, however it is wired. Each divides a floor into its own zones. */
public enum Measure {
  /** Degrees Celsius. */
  TEMPERATURE,
  /** Obscuration, in percent a metre. */
  SMOKE,
  /** Carbon monoxide, in parts per million. */
  CO,
  /** On or off, as a detector or the fire panel has decided for itself. */
  DETECTOR;

  /** As it is written after a value; empty for a detector. */
  public String unit() {
    return switch (this) {
      case TEMPERATURE -> "°C";
      case SMOKE -> "%/m";
      case CO -> "ppm";
      case DETECTOR -> "";
    };
  }

  /** What it finds in a fire, as a word in a sentence. */
  public String danger() {
    return switch (this) {
      case TEMPERATURE -> "heat";
      case SMOKE -> "smoke";
      case CO -> "CO";
      case DETECTOR -> "a detector";
    };
  }

  /** A value as people read it, such as "12.5 %/m of smoke". */
  public String describe(double value) {
    return switch (this) {
      case TEMPERATURE -> String.format(Locale.ROOT, "%.1f %s", value, unit());
      case SMOKE -> String.format(Locale.ROOT, "%.1f %s of %s", value, unit(), danger());
      case CO -> Math.round(value) + " " + unit() + " of " + danger();
      case DETECTOR -> value == 0 ? "off" : "on";
    };
  }

  /** The name of a value in messages and other JSON. */
  public String key() {
    return switch (this) {
      case TEMPERATURE -> "celsius";
      case SMOKE -> "smoke_pct_m";
      case CO -> "co_ppm";
      case DETECTOR -> "active";
    };
  }

  /** The reading for a value in this unit. A detector is on at any value but 0. */
  public Reading reading(double value) {
    return switch (this) {
      case TEMPERATURE -> new Reading.Celsius(value);
      case SMOKE, CO -> new Reading.Level(this, value);
      case DETECTOR -> new Reading.Contact(value != 0);
    };
  }
}
