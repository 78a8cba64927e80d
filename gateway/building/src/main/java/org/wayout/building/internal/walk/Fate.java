package org.wayout.building.internal.walk;

/** How a walk ends. */
public enum Fate {
  OUT,
  /** It enters a closed zone. */
  INTO_FIRE,
  CIRCLE,
  /** There is nothing to go by, here or nearby. */
  LOST
}
