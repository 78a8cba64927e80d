package org.wayout.sheets.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Words;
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

  private static String words(@Nullable SensorWiring wiring) {
    if (wiring instanceof SensorWiring.Probe probe) {
      return "probe " + probe.id();
    }
    if (wiring instanceof SensorWiring.Contact contact) {
      return "%s contact, normally %s, %s"
          .formatted(
              Words.of(contact.source()),
              contact.normallyClosed() ? "closed" : "open",
              HeaderPin.gpio(contact.pin()));
    }
    if (wiring instanceof SensorWiring.Bluetooth radio) {
      return "Bluetooth " + radio.address() + ", " + Words.of(radio.format());
    }
    return UNWIRED;
  }

  private static String words(@Nullable SignWiring wiring) {
    if (wiring instanceof SignWiring.Lamps lamps) {
      return lamps.pins().entrySet().stream()
          .map(lamp -> Words.of(lamp.getKey()) + " GPIO" + lamp.getValue())
          .collect(Collectors.joining(", "));
    }
    if (wiring instanceof SignWiring.Matrix matrix) {
      return "matrix, chain %s, position %s%s%s"
          .formatted(
              matrix.chain(),
              matrix.position(),
              matrix.rotation() == 0 ? "" : ", turned " + matrix.rotation() + "°",
              matrix.mirrored() ? ", mirrored" : "");
    }
    return UNWIRED;
  }
}
