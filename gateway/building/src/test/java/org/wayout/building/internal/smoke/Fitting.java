package org.wayout.building.internal.smoke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wayout.common.internal.Measure;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;

/** What the office is fitted with. Each further sensor hangs beside a probe. */
enum Fitting {
  FIXED_SIGNS(),
  PROBES(Measure.TEMPERATURE),
  DETECTORS(Measure.TEMPERATURE, Measure.DETECTOR),
  SMOKE_LEVELS(Measure.TEMPERATURE, Measure.SMOKE),
  CO_LEVELS(Measure.TEMPERATURE, Measure.CO);

  private static final double PROBE_LAG_S = 20;
  private static final double SMOKE_LAG_S = 10;
  private static final double CO_LAG_S = 30;
  private static final double DETECTOR_TRIPS_PCT_M = 10;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Measure> measures;

  Fitting(Measure... measures) {
    this.measures = List.of(measures);
  }

  Building in(Building office) {
    List<Sensor> sensors = new ArrayList<>();
    for (Measure measure : measures) {
      for (Sensor probe : office.sensors()) {
        sensors.add(
            new Sensor(
                probe.id() + ":" + measure,
                probe.at(),
                measure,
                probe.rangeM(),
                probe.thresholds(),
                null,
                null,
                0));
      }
    }
    return office.withDevices(sensors, office.signs());
  }

  /**
   * What one of those sensors reads in each second. Where the model has no space, all stays calm.
   */
  static double[] readings(Sensor sensor, CfastFire fire) {
    String space = sensor.id().substring(0, sensor.id().indexOf(':'));
    if (!fire.models(space)) {
      return DoubleStream.generate(() -> sensor.isThermometer() ? 20 : 0)
          .limit(fire.seconds())
          .toArray();
    }
    return switch (sensor.measures()) {
      case TEMPERATURE -> fire.sensed(space, PROBE_LAG_S);
      case SMOKE -> fire.sensed(space + ":smoke_pct_m", SMOKE_LAG_S);
      case CO -> fire.sensed(space + ":co_ppm", CO_LAG_S);
      case DETECTOR ->
          Arrays.stream(fire.sensed(space + ":smoke_pct_m", SMOKE_LAG_S))
              .map(smoke -> smoke >= DETECTOR_TRIPS_PCT_M ? 1 : 0)
              .toArray();
    };
  }
}
