package org.wayout.web.internal.commission;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.file.BuildingEdit;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.ProbeId;
import org.wayout.common.internal.SavedText;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.server.internal.worker.Job;
import org.wayout.web.internal.http.ApiJson;

/** A probe for a sensor, and the node that hears it, if any does. */
record Binding(String sensor, ProbeId probe, @Nullable String heardBy) {
  static ProbeId probe(String typed) {
    return ProbeId.parse(typed)
        .orElseThrow(
            () ->
                new InputException(
                    Words.quote(typed)
                        + " is not a DS18B20's id, or is mistyped; one looks like 28-000006c5aefc"));
  }

  static boolean possible(Sensor sensor) {
    return (sensor.wiring() == null && sensor.isThermometer())
        || sensor.wiring() instanceof SensorWiring.Probe;
  }

  /** Takes a {@link Binding} as JSON, the building file and its name, and gives the new file. */
  static final class InWorker implements Job {
    @Override
    public List<byte[]> run(List<byte[]> inputs) throws IOException {
      Binding binding = ApiJson.MAPPER.readValue(inputs.get(0), Binding.class);
      return List.of(
          binding.applyTo(inputs.get(1), new String(inputs.get(2), StandardCharsets.UTF_8)));
    }
  }

  /** The building file with this binding, and otherwise as it was saved. */
  byte[] applyTo(byte[] file, String fileName) {
    Building building = BuildingFile.read(file).building(fileName);
    Sensor old = InstalledDevice.sensor(building, sensor);
    var wiring = new SensorWiring.Probe(probe);
    if (!possible(old)) {
      throw new InputException(
          "sensor %s %s; take that out of the building file before giving it a probe"
              .formatted(
                  Words.quote(sensor),
                  switch (old.measures()) {
                    case TEMPERATURE -> "is a Bluetooth thermometer";
                    case DETECTOR -> "is a detector";
                    case SMOKE, CO -> "measures " + old.measures().danger();
                  }));
    }
    Optional<Sensor> holder =
        building.sensors().stream()
            .filter(other -> wiring.equals(other.wiring()) && !other.id().equals(sensor))
            .findFirst();
    if (holder.isPresent()) {
      throw new InputException(
          "probe %s belongs to sensor %s; take it out of line %s of the building file first"
              .formatted(probe, Words.quote(holder.get().id()), holder.get().line()));
    }
    String node = heardBy == null ? old.node() : heardBy;
    if (node == null) {
      throw new InputException(
          "no node hears probe %s, and sensor %s names none; connect the probe first"
              .formatted(probe, Words.quote(sensor)));
    }
    var bound = old.withWiring(node, wiring);
    List<Sensor> sensors =
        building.sensors().stream().map(each -> each.equals(old) ? bound : each).toList();
    SavedText saved = SavedText.decode(file);
    return saved.encode(
        BuildingEdit.rewrite(saved.text(), building.withDevices(sensors, building.signs())));
  }
}
