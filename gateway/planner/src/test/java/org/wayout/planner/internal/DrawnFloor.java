package org.wayout.planner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;

/**
 * A one-floor building drawn in a test. A small letter is a sensor of that name, and {@code >} is
 * the sign, facing south.
 */
final class DrawnFloor {
  final Planner planner;
  private final Map<Integer, Double> celsius = new HashMap<>();
  private int second = -1;

  private DrawnFloor(Building building) {
    planner = new Planner(building, 0, false);
    IntStream.range(0, building.sensors().size()).forEach(sensor -> celsius.put(sensor, 20.0));
  }

  static DrawnFloor of(String drawing, double rangeM) {
    List<Sensor> sensors = new ArrayList<>();
    List<Sign> signs = new ArrayList<>();
    List<String> rows = drawing.lines().toList();
    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < rows.get(y).length(); x++) {
        char symbol = rows.get(y).charAt(x);
        if (Character.isLowerCase(symbol)) {
          sensors.add(
              new Sensor(
                  "" + symbol, new Place(0, x, y), rangeM, Thresholds.DEFAULT, null, null, 0));
        } else if (symbol == '>') {
          signs.add(new Sign("sign", new Place(0, x, y), Compass.SOUTH, null, null, 0));
        }
      }
    }
    var floor = new Floor("G", "G", drawing.replaceAll("[a-z>]", ".").lines().toList(), null, 0);
    return new DrawnFloor(
        new Building(
            "site",
            "site",
            1,
            8,
            10,
            100,
            List.of(floor),
            List.of(),
            sensors,
            signs,
            List.of(),
            List.of(),
            List.of()));
  }

  int sensor(String id) {
    return planner.building().sensors().stream().map(Sensor::id).toList().indexOf(id);
  }

  /** From now on; NaN for a dead probe. */
  DrawnFloor reads(String id, double value) {
    celsius.put(sensor(id), value);
    return this;
  }

  DrawnFloor after(int seconds) {
    for (int i = 0; i < seconds; i++) {
      long nowMs = ++second * 1000L;
      celsius.forEach((sensor, value) -> planner.read(nowMs, sensor, new Reading.Celsius(value)));
      planner.step(nowMs);
    }
    return this;
  }

  DrawnFloor shows(Arrow arrow) {
    assertThat(planner.aspect(0).arrow()).as("the arrow at %d s", second).isEqualTo(arrow);
    return this;
  }
}
