package org.wayout.building.internal.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayout.common.internal.DeviceWiring;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Setting;
import org.wayout.common.internal.WiringDescription;
import org.wayout.common.internal.WiringValues;

/** Reads the wiring of a sensor or a sign, by the descriptions of the kinds that it may have. */
record WiringReader<W extends DeviceWiring>(List<WiringDescription<? extends W>> kinds) {
  /** A wiring, and all the settings that the file gave it. */
  record Read<W>(W wiring, WiringValues values) {}

  /** All keys of a device's entry: these, and those of its kinds of wiring. */
  String[] keysWith(String... others) {
    return Stream.concat(Stream.of(others), kinds.stream().map(WiringDescription::key))
        .toArray(String[]::new);
  }

  /** Empty if the device has no wiring, or none that can be used. */
  Optional<Read<W>> read(Fields device, String name) {
    var given = kinds.stream().filter(kind -> device.get(kind.key()).isPresent()).toList();
    if (given.size() > 1) {
      device.error(
          given.get(1).key(),
          "%s has both %s and %s; keep one, or make it two devices"
              .formatted(name, given.get(0).key(), given.get(1).key()));
    }
    return given.stream().findFirst().flatMap(kind -> read(device, kind));
  }

  private Optional<Read<W>> read(Fields device, WiringDescription<? extends W> kind) {
    String[] keys = kind.settings().stream().map(Setting::key).toArray(String[]::new);
    Fields own = kind.bare() ? device : device.fields(kind.key(), keys).orElseThrow();
    var values = new WiringValues();
    kind.settings().forEach(setting -> take(own, setting, values));
    if (!kind.complete(values)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Read<>(kind.builder().apply(values), values));
    } catch (InputException contradiction) {
      device.error(kind.key(), String.valueOf(contradiction.getMessage()));
      return Optional.empty();
    }
  }

  private static <T> void take(Fields fields, Setting<T> setting, WiringValues values) {
    if (setting.example() != null) {
      fields.require(setting.key(), setting.example());
    }
    fields.value(setting.key(), setting.syntax()).ifPresent(value -> values.set(setting, value));
  }
}
