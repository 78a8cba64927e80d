package org.wayout.planner.internal.guidance;

import org.wayout.planner.internal.hazard.Burden;
import org.wayout.planner.internal.routing.Terrain;

/**
 * How bad a cell is to a sign's readers. All below an alarm is alike, and so is all that is closed.
 * So is all smoke: nobody is turned round for a little more of it. Each step of a heat alarm
 * counts.
 */
record Severity(int burden) {
  static final Severity CLEAR = new Severity(Burden.CLEAR);

  static Severity at(Terrain terrain, int cell) {
    int burden = terrain.burden(cell);
    return burden < Burden.ALARM
        ? CLEAR
        : new Severity(burden < Burden.HEAT_ALARM ? Burden.ALARM : Math.min(burden, Burden.CLOSED));
  }

  boolean exceeds(Severity other) {
    return burden > other.burden;
  }

  boolean closed() {
    return burden == Burden.CLOSED;
  }
}
