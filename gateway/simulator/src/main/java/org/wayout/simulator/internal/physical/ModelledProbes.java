package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wayout.common.internal.Reading;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.simulator.internal.replay.Lag;

/** All that the gateway learns of a fire: once a second, late, coarse, and until a probe dies. */
final class ModelledProbes {
  private static final double DIES_AT_C = 125;
  private static final double STEPS_PER_C = 16;
  private static final double NOISE_C = 0.1;

  /** The rise under the ceiling that stands in for enough smoke to trip a detector. */
  private static final double DETECTOR_RISE_C = 13;

  private static final Reading DEAD = new Reading.Fault("burnt");

  private final List<Sensor> sensors;
  private final int[] cells;
  private final Heat heat;
  private final double lagS;
  private final SplittableRandom noise;
  private final double[] sheathC;
  private final List<float[]> shownBySecond = new ArrayList<>();

  ModelledProbes(WalkableSpots space, Heat heat, double lagS, SplittableRandom noise) {
    sensors = space.building.sensors();
    cells = sensors.stream().mapToInt(sensor -> space.cell(sensor.at())).toArray();
    this.heat = heat;
    this.lagS = lagS;
    this.noise = noise;
    sheathC = new double[cells.length];
    Arrays.fill(sheathC, Heat.ROOM_C);
  }

  Reading reading(int sensor, int second) {
    while (shownBySecond.size() <= second) {
      sample(shownBySecond.size());
    }
    float celsius = shownBySecond.get(second)[sensor];
    if (Float.isNaN(celsius)) {
      return DEAD;
    }
    return sensors.get(sensor).isDetector()
        ? new Reading.Contact(heat.ceilingC(cells[sensor], second) >= Heat.ROOM_C + DETECTOR_RISE_C)
        : new Reading.Celsius(celsius);
  }

  /** The first second in which a sensor is in alarm, or the given one if none is before it. */
  int alarmS(int latestS) {
    for (int second = 0; second < latestS; second++) {
      for (int sensor = 0; sensor < cells.length; sensor++) {
        Reading reading = reading(sensor, second);
        if ((reading instanceof Reading.Contact contact && contact.active())
            || (reading instanceof Reading.Celsius probe
                && probe.celsius() >= sensors.get(sensor).thresholds().alarmC())) {
          return second;
        }
      }
    }
    return latestS;
  }

  private void sample(int second) {
    float[] shown = new float[cells.length];
    for (int sensor = 0; sensor < cells.length; sensor++) {
      double beforeC = heat.ceilingC(cells[sensor], Math.max(0, second - 1));
      double airC = heat.ceilingC(cells[sensor], second);
      sheathC[sensor] = Lag.follow(sheathC[sensor], beforeC, airC, 1, lagS);
      double noisyC = sheathC[sensor] + noise.nextDouble(-NOISE_C, NOISE_C);
      shown[sensor] =
          sheathC[sensor] >= DIES_AT_C
              ? Float.NaN
              : (float) (Math.rint(noisyC * STEPS_PER_C) / STEPS_PER_C);
    }
    shownBySecond.add(shown);
  }
}
