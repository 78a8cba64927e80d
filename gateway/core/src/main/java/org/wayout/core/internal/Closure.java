package org.wayout.core.internal;

import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Area;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Places;

/**
 * An area that is closed for works, between two opposite corners.
 *
 * @param from {@code FLOOR:X,Y}, or the id of a place, sign or sensor; kept as text so that it
 *     outlives changes to the building file
 * @param passable whether people can still get through in an emergency, as a last resort
 */
public record Closure(String id, String from, String to, String reason, boolean passable) {
  public Closure(String id, String from, String to, String reason) {
    this(id, from, to, reason, false);
  }

  /** The area in this building, or an {@link InputException}. */
  public Area area(Building building) {
    Places places = new Places(building);
    Place first = corner(places, from);
    Place second = corner(places, to);
    if (first.floor() != second.floor()) {
      throw new InputException("a closure lies on one floor; make one for each floor");
    }
    return Area.between(first, second);
  }

  private static Place corner(Places places, String text) {
    return text.contains(":") ? places.parse(text) : places.walkable(text);
  }
}
