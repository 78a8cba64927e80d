package org.wayout.web.internal.commission;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;

/**
 * A sign or a sensor as it is installed, in words. A result holds only while all of this stays the
 * same. The words are stored with each result, so changing them would outdate every one.
 */
record InstalledDevice(
    String kind, String id, String place, @Nullable String node, @Nullable String wiring) {
  static InstalledDevice of(Building building, Sign sign) {
    String place = building.describe(sign.at()) + " facing " + Words.of(sign.faces());
    return new InstalledDevice("sign", sign.id(), place, sign.node(), describe(sign.wiring()));
  }

  static InstalledDevice of(Building building, Sensor sensor) {
    String place = building.describe(sensor.at());
    return new InstalledDevice(
        "sensor", sensor.id(), place, sensor.node(), describe(sensor.wiring()));
  }

  static Sign sign(Building building, String id) {
    return CommissioningProgress.find("sign", building.signs(), Sign::id, id);
  }

  static Sensor sensor(Building building, String id) {
    return CommissioningProgress.find("sensor", building.sensors(), Sensor::id, id);
  }

  String name() {
    return kind + " " + Words.quote(id);
  }

  private static @Nullable String describe(@Nullable SignWiring wiring) {
    if (wiring instanceof SignWiring.Lamps lamps) {
      return lamps.pins().entrySet().stream()
          .map(lamp -> Words.of(lamp.getKey()) + " " + lamp.getValue())
          .collect(Collectors.joining(", ", "lamps: ", ""));
    }
    if (wiring instanceof SignWiring.Matrix matrix) {
      return ("matrix " + matrix.position() + " of chain " + matrix.chain())
          + (matrix.rotation() == 0 ? "" : ", rotation " + matrix.rotation())
          + (matrix.mirrored() ? ", mirrored" : "");
    }
    return null;
  }

  private static @Nullable String describe(@Nullable SensorWiring wiring) {
    if (wiring instanceof SensorWiring.Probe probe) {
      return "probe " + probe.id();
    }
    if (wiring instanceof SensorWiring.Bluetooth radio) {
      return "Bluetooth " + radio.address();
    }
    if (wiring instanceof SensorWiring.Contact contact) {
      return (Words.of(contact.source()) + " contact on GPIO " + contact.pin())
          + (contact.normallyClosed() ? ", normally closed" : ", normally open");
    }
    return null;
  }
}
