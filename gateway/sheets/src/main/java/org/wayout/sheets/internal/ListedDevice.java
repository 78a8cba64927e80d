package org.wayout.sheets.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.DeviceWiring;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Place;

/**
 * A sensor or a sign as the sheets list it.
 *
 * @param faces null for a sensor
 */
record ListedDevice(String id, String node, Place at, @Nullable Compass faces, String connection) {
  private static final String UNWIRED = "no wiring in the building file yet";

  static List<ListedDevice> of(NodeDevices node) {
    List<ListedDevice> devices = new ArrayList<>();
    node.sensors()
        .forEach(
            s -> devices.add(new ListedDevice(s.id(), node.id(), s.at(), null, words(s.wiring()))));
    node.signs()
        .forEach(
            s ->
                devices.add(
                    new ListedDevice(s.id(), node.id(), s.at(), s.faces(), words(s.wiring()))));
    return devices;
  }

  boolean wired() {
    return !connection.equals(UNWIRED);
  }

  private static String words(@Nullable DeviceWiring wiring) {
    return wiring == null ? UNWIRED : wiring.listed(pin -> HeaderPin.gpio(pin).toString());
  }
}
