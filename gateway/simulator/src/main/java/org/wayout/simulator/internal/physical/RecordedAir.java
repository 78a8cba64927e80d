package org.wayout.simulator.internal.physical;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wayout.common.internal.Measure;
import org.wayout.planner.internal.building.Place;

/**
 * A fire as another model or a test recorded it, at some points of the building.
 *
 * @param file where it was read from
 * @param notes what was assumed in reading it, for the user
 */
public record RecordedAir(Path file, List<Point> points, List<String> notes) {
  /** What a column holds. Its name is the key in a scenario file. */
  enum Quantity {
    TEMPERATURE(Measure.TEMPERATURE),
    SMOKE(Measure.SMOKE),
    CO(Measure.CO),
    HEAD_TEMPERATURE(Measure.TEMPERATURE),
    HEAD_SMOKE(Measure.SMOKE),
    HEAD_CO(Measure.CO),
    /** In metres, which pass through the reader unchanged as if they were °C. */
    LAYER_HEIGHT(Measure.TEMPERATURE);

    final Measure measure;

    Quantity(Measure measure) {
      this.measure = measure;
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record Point(Place at, Map<Quantity, Series> series) {}

  /** At least one value, in order of time. */
  record Series(double[] seconds, double[] values, boolean held) {
    /** Changes evenly between rows unless held, and holds before the first and after the last. */
    double at(double second) {
      int found = Arrays.binarySearch(seconds, second);
      int after = -found - 1;
      if (found >= 0 || held || after == 0 || after == seconds.length) {
        return values[found >= 0 ? found : Math.max(0, after - 1)];
      }
      double share = (second - seconds[after - 1]) / (seconds[after] - seconds[after - 1]);
      return values[after - 1] + share * (values[after] - values[after - 1]);
    }
  }

  /** The time of the last row. */
  public double lastS() {
    return points.stream()
        .flatMap(point -> point.series().values().stream())
        .mapToDouble(series -> series.seconds()[series.seconds().length - 1])
        .max()
        .orElse(0);
  }
}
