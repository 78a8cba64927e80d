package org.wayout.planner.internal.guidance;

import org.wayout.planner.internal.hazard.Burden;
import org.wayout.planner.internal.routing.Terrain;

/**
 * How bad a cell is to a sign's readers. All below an alarm is alike, and so is all that is closed.
 * In between, each burden counts, so that smoke in a corridor does not hide the heat at its end.
 */
record Severity(int burden) {
  static final Severity CLEAR = new Severity(Burden.CLEAR);

  static Severity at(Terrain terrain, int cell) {
    int burden = terrain.burden(cell);
    return burden < Burden.ALARM ? CLEAR : new Severity(Math.min(burden, Burden.CLOSED));
  }

  boolean exceeds(Severity other) {
    return burden > other.burden;
  }

  boolean closed() {
    return burden == Burden.CLOSED;
  }
}
