package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;

/** The sensors that a building is tried with. */
public enum SensorKit {
  /** Those in its file. */
  OWN(null),
  /** Only its thermometers. */
  PROBES(null),
  /** Its thermometers, and an on/off smoke detector beside each. */
  DETECTORS(Measure.DETECTOR),
  /** Its thermometers, and a sensor of the level of smoke beside each. */
  LEVELS(Measure.SMOKE),
  /** Its thermometers, and a sensor of CO beside each. */
  CO(Measure.CO);

  private final @Nullable Measure added;

  SensorKit(@Nullable Measure added) {
    this.added = added;
  }

  public Building fit(Building building) {
    if (this == OWN) {
      return building;
    }
    List<Sensor> probes = building.sensors().stream().filter(Sensor::isThermometer).toList();
    if (probes.isEmpty()) {
      throw new InputException(
          Words.quote(building.name())
              + " has no thermometers for --sensors "
              + Words.of(this)
              + " to go by; add some, or use --sensors own");
    }
    List<Sensor> sensors = new ArrayList<>(probes);
    Measure measure = added;
    if (measure != null) {
      for (Sensor probe : probes) {
        sensors.add(
            new Sensor(
                probe.id() + ":" + measure.key(),
                probe.at(),
                measure,
                probe.rangeM(),
                probe.thresholds(),
                null,
                null,
                probe.line()));
      }
    }
    return building.withDevices(sensors, building.signs());
  }
}
