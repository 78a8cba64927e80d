package org.wayout.planner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.hazard.Burden;

/** Safety rules 5, 6 and 10, over seeded buildings with sensors of every measure. */
class CostRulesTest {
  private static final int SEEDS = 80;
  private static final double[] READINGS = {20, 20, 20, 26, 35, 50, 60, 90, 130, 300, Double.NaN};

  private static Reading reading(Sensor sensor, double celsius) {
    if (Double.isNaN(celsius)) {
      return new Reading.Fault("burnt");
    }
    return sensor
        .measures()
        .reading(
            switch (sensor.measures()) {
              case TEMPERATURE -> celsius;
              case SMOKE -> Math.min(100, (celsius - 20) / 3);
              case CO -> 6 * (celsius - 20);
              case DETECTOR -> celsius >= 50 ? 1 : 0;
            });
  }

  private static Building building(int seed) {
    Building plain = RandomBuildings.of(seed);
    List<Sensor> sensors = new ArrayList<>(plain.sensors());
    List<Measure> others = List.of(Measure.DETECTOR, Measure.SMOKE, Measure.CO);
    for (int i = 0; i < plain.sensors().size(); i += 2) {
      for (int more = 0; more <= i % 3; more++) {
        Measure measure = others.get((seed + more) % others.size());
        sensors.add(
            new Sensor(
                measure + "-" + i,
                sensors.get(i).at(),
                measure,
                5,
                Thresholds.DEFAULT,
                null,
                null,
                0));
      }
    }
    return plain.withDevices(sensors, plain.signs());
  }

  private static Changes feed(Planner planner, int second, double[] celsius) {
    for (int sensor = 0; sensor < celsius.length; sensor++) {
      planner.read(
          second * 1000L,
          sensor,
          reading(planner.building().sensors().get(sensor), celsius[sensor]));
    }
    return planner.step(second * 1000L);
  }

  private static double[] calm(Building building) {
    double[] celsius = new double[building.sensors().size()];
    Arrays.fill(celsius, 20);
    return celsius;
  }

  private static long[] weights(Planner planner) {
    return IntStream.range(0, planner.graph().size())
        .mapToLong(cell -> Burden.weight(planner.burdenAt(cell)))
        .toArray();
  }

  private static boolean anyLess(long[] weights, long[] than) {
    return IntStream.range(0, weights.length).anyMatch(cell -> weights[cell] < than[cell]);
  }

  @Test
  void noCostFallsDuringAnAlarmAndNoSignTurnsUnlessOneRises() {
    int judged = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(seed);
      var planner = new Planner(building(seed), 0);
      double[] celsius = calm(planner.building());
      for (int second = 0; second < 90; second++) {
        celsius[random.nextInt(celsius.length)] = READINGS[random.nextInt(READINGS.length)];
        boolean alarm = planner.alarm();
        long[] before = weights(planner);
        Changes changes = feed(planner, second, celsius);
        if (alarm) {
          judged++;
          assertThat(anyLess(weights(planner), before))
              .as("seed %d at %d s", seed, second)
              .isFalse();
          assertThat(changes.signs().length == 0 || anyLess(before, weights(planner)))
              .as("seed %d at %d s", seed, second)
              .isTrue();
        }
      }
    }
    assertThat(judged).isGreaterThan(SEEDS * 60);
  }

  @Test
  void moreHeatOrSmokeNeverMakesACellCheaper() {
    int dearer = 0;
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      var random = new Random(seed);
      Building building = building(seed);
      double[] less = calm(building);
      Arrays.setAll(less, sensor -> random.nextInt(3) > 0 ? 20 : 20 + 110 * random.nextDouble());
      double[] more = less.clone();
      more[random.nextInt(more.length)] += 60 * random.nextDouble();
      var cooler = new Planner(building, 0);
      var hotter = new Planner(building, 0);
      for (int second = 0; second < 45; second++) {
        feed(cooler, second, second == 0 ? calm(building) : less);
        feed(hotter, second, second == 0 ? calm(building) : more);
        assertThat(anyLess(weights(hotter), weights(cooler)))
            .as("seed %d at %d s", seed, second)
            .isFalse();
      }
      dearer += anyLess(weights(cooler), weights(hotter)) ? 1 : 0;
    }
    assertThat(dearer).isGreaterThan(SEEDS);
  }
}
