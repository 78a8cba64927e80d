package org.wayout.common.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a sensor or a sign is wired: what every kind must say of itself. */
public sealed interface DeviceWiring permits SensorWiring, SignWiring {
  /** Something besides a pin that no two devices may share, and what to do if they do. */
  record Claim(String thing, String fix) {}

  /** Every kind of sensor, then every kind of sign. */
  static List<WiringDescription<?>> descriptions() {
    return Stream.<WiringDescription<?>>concat(
            SensorWiring.descriptions().stream(), SignWiring.descriptions().stream())
        .toList();
  }

  /** Those of some devices, by id, that are of one kind. */
  static <W extends DeviceWiring> Map<String, W> only(
      Class<W> kind, Map<String, ? extends DeviceWiring> devices) {
    Map<String, W> ofKind = new LinkedHashMap<>();
    devices.forEach(
        (id, wiring) -> {
          if (kind.isInstance(wiring)) {
            ofKind.put(id, kind.cast(wiring));
          }
        });
    return ofKind;
  }

  WiringDescription<?> description();

  WiringValues values();

  /** Its words on a wiring sheet, given the sheet's words for a pin. */
  String listed(IntFunction<String> pinWords);

  /**
   * Its words in commissioning. A result is stored with them and holds only while they stay the
   * same, so rewording them outdates every result.
   */
  String installed();

  default List<Claim> claims(@Nullable String node) {
    return List.of();
  }

  /** How an error names the wire on one of its pins. */
  default String wireAt(Setting<?> pin, String device) {
    return device;
  }
}
