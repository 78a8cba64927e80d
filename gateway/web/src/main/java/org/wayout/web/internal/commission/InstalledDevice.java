package org.wayout.web.internal.commission;

import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.DeviceWiring;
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

  private static @Nullable String describe(@Nullable DeviceWiring wiring) {
    return wiring == null ? null : wiring.installed();
  }
}
