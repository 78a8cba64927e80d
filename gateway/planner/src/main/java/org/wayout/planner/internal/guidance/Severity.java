package org.wayout.planner.internal.guidance;

import org.wayout.planner.internal.hazard.Burden;
import org.wayout.planner.internal.routing.Terrain;

/** The steps of danger that matter to a sign's readers, least first. */
enum Severity {
  CLEAR,
  ALARM,
  CLOSED;

  static Severity at(Terrain terrain, int cell) {
    int burden = terrain.burden(cell);
    return burden >= Burden.CLOSED ? CLOSED : burden >= Burden.ALARM ? ALARM : CLEAR;
  }

  boolean exceeds(Severity other) {
    return compareTo(other) > 0;
  }
}
