package org.wayout.planner.internal;

import java.util.function.IntUnaryOperator;
import org.wayout.planner.internal.hazard.Burden;
import org.wayout.planner.internal.hazard.Zones;
import org.wayout.planner.internal.routing.Terrain;

/** Gives each cell the burden of the zones that it lies in. */
final class ZonePainter {
  private final Zones zones;
  private final Terrain terrain;
  private final IntUnaryOperator burdenOfSensor;

  ZonePainter(Zones zones, Terrain terrain, IntUnaryOperator burdenOfSensor) {
    this.zones = zones;
    this.terrain = terrain;
    this.burdenOfSensor = burdenOfSensor;
  }

  /** Call it whenever a sensor's burden has changed. */
  void paint(int sensor) {
    for (int cell : zones.cells(sensor)) {
      terrain.burden(
          cell, Burden.together(worst(zones.thermometersAt(cell)), worst(zones.detectorsAt(cell))));
    }
  }

  private int worst(int[] sensors) {
    int worst = Burden.CLEAR;
    for (int sensor : sensors) {
      worst = Math.max(worst, burdenOfSensor.applyAsInt(sensor));
    }
    return worst;
  }
}
