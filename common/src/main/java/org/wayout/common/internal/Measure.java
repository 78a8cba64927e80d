package org.wayout.common.internal;

/** What a sensor measures, however it is wired. Each divides a floor into its own zones. */
public enum Measure {
  /** Degrees Celsius. */
  TEMPERATURE,
  /** On or off, as a detector or the fire panel has decided for itself. */
  DETECTOR
}
