package org.wayout.web.internal.console;

import org.wayout.planner.internal.building.Floor;

/** Names floors on the pages. */
public final class FloorNames {
  private FloorNames() {}

  /** A floor's name. A bare number or letter would not read as a floor in a sentence. */
  public static String of(Floor floor) {
    return floor.name().length() <= 3 ? "Floor " + floor.name() : floor.name();
  }
}
