package org.wayout.web.internal.evacuee;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.NamedPlace;
import org.wayout.planner.internal.building.Sign;
import org.wayout.server.internal.live.Spot;
import org.wayout.web.internal.console.FloorNames;

/** The signs and access points of one building, by id. */
record Spots(Building building, Map<String, Spot> signs, Map<String, Spot> accessPoints) {
  static Spots of(Building building) {
    Map<String, Spot> signs = new HashMap<>();
    for (Sign sign : building.signs()) {
      String floor = FloorNames.of(building.floors().get(sign.at().floor()));
      signs.put(sign.id(), new Spot(signs.size(), sign.at(), floor + ", sign " + sign.id()));
    }
    Map<String, Spot> accessPoints = new LinkedHashMap<>();
    for (NamedPlace place : building.places()) {
      String floor = FloorNames.of(building.floors().get(place.at().floor()));
      accessPoints.put(place.id(), new Spot(-1, place.at(), floor + ", near " + place.name()));
    }
    return new Spots(building, signs, accessPoints);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two towers cell by cell would be slow.
  boolean belongTo(Building other) {
    return building == other;
  }
}
