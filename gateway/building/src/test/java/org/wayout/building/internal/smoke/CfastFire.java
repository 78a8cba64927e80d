package org.wayout.building.internal.smoke;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** One of the modelled fires, with a value of every column for every second. */
final class CfastFire {
  private static final double LEAST_VISIBILITY_M = 10;
  private static final double HOT_C = 60;
  private static final double MOST_CO_PPM_MINUTES = 0.3 * 35_000;

  private final Map<String, double[]> columns = new HashMap<>();
  private final int seconds;

  CfastFire(String name) {
    List<String[]> rows = resource(name + ".csv").lines().map(line -> line.split(",", -1)).toList();
    double[] times = column(rows, 0);
    seconds = (int) times[times.length - 1] + 1;
    for (int i = 1; i < rows.get(0).length; i++) {
      String heading = rows.get(0)[i];
      // Density changes evenly between rows, and visibility is its inverse.
      DoubleUnaryOperator even =
          heading.endsWith("vis_m") ? value -> 1 / Math.max(value, 1e-3) : value -> value;
      double[] values = Arrays.stream(column(rows, i)).map(even).toArray();
      columns.put(
          heading,
          IntStream.range(0, seconds)
              .mapToDouble(second -> between(times, values, second))
              .map(even)
              .toArray());
    }
  }

  static String resource(String name) {
    try (InputStream in = CfastFire.class.getResourceAsStream("/smoke/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] column(List<String[]> rows, int index) {
    return rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }

  private static double between(double[] times, double[] values, int second) {
    int after = 1;
    while (after < times.length - 1 && times[after] <= second) {
      after++;
    }
    double share = (second - times[after - 1]) / (times[after] - times[after - 1]);
    return values[after - 1] + share * (values[after] - values[after - 1]);
  }

  int seconds() {
    return seconds;
  }

  boolean models(String sensor) {
    return columns.containsKey(sensor);
  }

  /** A column as read by a sensor with this time constant. */
  double[] sensed(String heading, double lagS) {
    double[] air = columns.get(heading);
    double[] read = air.clone();
    for (int second = 1; second < seconds; second++) {
      double mean = (air[second - 1] + air[second]) / 2;
      read[second] = mean + (read[second - 1] - mean) * Math.exp(-1 / lagS);
    }
    return Arrays.stream(read).map(value -> Math.rint(value * 100) / 100).toArray();
  }

  boolean hot(String space, int second) {
    return columns.get(space + ":head_c")[second] >= HOT_C;
  }

  /** The seconds in which a space is too smoky or too hot, or has given too much CO. */
  BitSet untenable(String space) {
    var untenable = new BitSet();
    double dose = 0;
    for (int second = 0; second < seconds; second++) {
      dose += columns.get(space + ":head_co_ppm")[second] / 60;
      untenable.set(
          second,
          hot(space, second)
              || dose >= MOST_CO_PPM_MINUTES
              || columns.get(space + ":head_vis_m")[second] < LEAST_VISIBILITY_M);
    }
    return untenable;
  }
}
