package org.wayout.server.internal.live;

import org.wayout.planner.internal.building.Place;

/**
 * Where a phone is: in front of a sign, or somewhere near an access point.
 *
 * @param sign the sign's index, or -1 for an access point
 */
public record Spot(int sign, Place at, String name) {
  public boolean isSign() {
    return sign >= 0;
  }
}
