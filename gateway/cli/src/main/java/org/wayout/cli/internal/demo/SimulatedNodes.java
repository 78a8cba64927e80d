package org.wayout.cli.internal.demo;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayout.node.internal.Firmware;
import org.wayout.node.internal.NodeSettings;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.simulated.internal.SignView;
import org.wayout.simulated.internal.SimulatedPi;

/** A simulated Pi for each node of a building, and the real firmware running on it. */
final class SimulatedNodes implements AutoCloseable {
  private static final double DETECTOR_TRIPS_PCT_M = 10;

  private final Building building;
  private final Path folder;
  private final Map<String, SimulatedPi> pis = new LinkedHashMap<>();
  private final List<Firmware> firmware = new ArrayList<>();

  SimulatedNodes(Building building, Path folder) {
    this.building = building;
    this.folder = folder;
    building.nodeIds().forEach(node -> pis.put(node, new SimulatedPi(folder.resolve(node))));
    building.sensors().forEach(sensor -> expose(sensor, 0));
  }

  void boot(String brokerUrl) {
    pis.forEach(
        (node, pi) ->
            firmware.add(
                Firmware.start(
                    pi.board(),
                    NodeSettings.plain(
                        building.id(),
                        node,
                        List.of(brokerUrl),
                        folder.resolve(node).resolve("data")))));
  }

  /** Puts a sensor in air that has so much more heat, smoke or CO than usual. */
  void expose(Sensor sensor, double added) {
    SimulatedPi pi = requireNonNull(pis.get(sensor.node()));
    double value =
        switch (sensor.measures()) {
          case TEMPERATURE -> 20 + Math.floorMod(sensor.id().hashCode(), 25) / 10.0 + added;
          case SMOKE, CO -> added;
          case DETECTOR -> added >= DETECTOR_TRIPS_PCT_M && !sensor.isPanel() ? 1 : 0;
        };
    if (sensor.wiring() != null) {
      pi.sense(sensor.wiring(), value);
    }
  }

  /** A sign as its pins or its SPI bytes have left it. */
  SignView look(Sign sign) {
    return requireNonNull(pis.get(sign.node())).look(requireNonNull(sign.wiring()));
  }

  @Override
  public void close() {
    firmware.forEach(Firmware::close);
  }
}
