package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wayout.common.internal.Levels;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Reading;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.simulator.internal.physical.Air.Height;
import org.wayout.simulator.internal.replay.Lag;

/** All that a guide learns of a fire: once a second, late, coarse, and until a sensor burns. */
final class ModelledSensors {
  private static final double DIES_AT_C = 125;
  private static final double STEPS_PER_C = 16;
  private static final double NOISE_C = 0.1;

  /** Smoke has to drift into a chamber, and CO to diffuse into a cell. */
  private static final double SMOKE_LAG_S = 10;

  private static final double CO_LAG_S = 30;

  /** A level is read up to this share too high or low, anew in each second. */
  private static final double LEVEL_NOISE = 0.05;

  private static final double DETECTOR_TRIPS_PCT_M = 10;
  private static final Reading DEAD = new Reading.Fault("burnt");

  private final List<Sensor> sensors;
  private final int[] cells;
  private final double lagS;
  private final SplittableRandom noise;
  private final double[] sheathC;

  /** The smoke or CO that has got into each sensor of them. */
  private final double[] inside;

  private final boolean[] dead;
  private Air before;

  ModelledSensors(WalkableSpots space, Air first, double lagS, long seed) {
    sensors = space.building.sensors();
    cells = sensors.stream().mapToInt(sensor -> space.cell(sensor.at())).toArray();
    this.lagS = lagS;
    noise = new SplittableRandom(seed);
    sheathC =
        Arrays.stream(cells).mapToDouble(cell -> first.celsius(cell, Height.CEILING)).toArray();
    inside = new double[cells.length];
    dead = new boolean[cells.length];
    before = first;
  }

  /** Every sensor's reading after one more second. A fire panel's relay follows the alarm. */
  List<Reading> read(Air air, boolean alarm) {
    List<Reading> readings = new ArrayList<>(cells.length);
    for (int i = 0; i < cells.length; i++) {
      double beforeC = before.celsius(cells[i], Height.CEILING);
      sheathC[i] = Lag.follow(sheathC[i], beforeC, air.celsius(cells[i], Height.CEILING), 1, lagS);
      dead[i] |= sheathC[i] >= DIES_AT_C;
      readings.add(
          dead[i] ? DEAD : sensors.get(i).isPanel() ? new Reading.Contact(alarm) : read(i, air));
    }
    before = air;
    return readings;
  }

  /** Whether any of these readings would sound the building's alarm. */
  boolean anyInAlarm(List<Reading> readings) {
    return IntStream.range(0, cells.length).anyMatch(i -> isAlarm(sensors.get(i), readings.get(i)));
  }

  private static boolean isAlarm(Sensor sensor, Reading reading) {
    Levels levels = sensor.thresholds().levels();
    return (reading instanceof Reading.Contact contact && contact.active())
        || (reading instanceof Reading.Celsius probe
            && probe.celsius() >= sensor.thresholds().alarmC())
        || (reading instanceof Reading.Level level
            && levels != null
            && level.value() >= levels.alarm());
  }

  private Reading read(int i, Air air) {
    Measure measure = sensors.get(i).measures();
    double error = noise.nextDouble(-1, 1);
    return measure.reading(
        switch (measure) {
          case TEMPERATURE -> Math.rint((sheathC[i] + NOISE_C * error) * STEPS_PER_C) / STEPS_PER_C;
          case SMOKE -> Math.min(100, smokePctM(i, air) * (1 + LEVEL_NOISE * error));
          case DETECTOR -> smokePctM(i, air) >= DETECTOR_TRIPS_PCT_M ? 1 : 0;
          case CO -> coPpm(i, air) * (1 + LEVEL_NOISE * error);
        });
  }

  private double smokePctM(int i, Air air) {
    double was = before.extinction(cells[i], Height.CEILING);
    inside[i] =
        Lag.follow(inside[i], was, air.extinction(cells[i], Height.CEILING), 1, SMOKE_LAG_S);
    return -100 * StrictMath.expm1(-inside[i]);
  }

  private double coPpm(int i, Air air) {
    double was = before.coPpm(cells[i], Height.CEILING);
    inside[i] = Lag.follow(inside[i], was, air.coPpm(cells[i], Height.CEILING), 1, CO_LAG_S);
    return inside[i];
  }
}
