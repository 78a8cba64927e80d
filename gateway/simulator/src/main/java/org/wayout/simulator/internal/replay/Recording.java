package org.wayout.simulator.internal.replay;

import java.util.List;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.Building;

/**
 * Readings of some of a building's sensors, in order of time.
 *
 * @param timesMs of each row, on the recording's own clock
 * @param stamps each row's date as written; empty if the recording counts seconds
 * @param notes what was assumed or left out, for the user
 */
public record Recording(
    long[] timesMs, List<String> stamps, List<Channel> channels, List<String> notes) {
  /**
   * One sensor's column.
   *
   * @param values in the sensor's unit, or 0 and 1 for a detector; NaN for a fault
   */
  public record Channel(int sensor, String heading, double[] values) {}

  /** Reads a table. {@code file} names it in messages. */
  public static Recording read(String file, byte[] bytes, Building building, Choices choices) {
    return new RecordingReader(file, bytes, building, choices).read();
  }

  /** The median time between rows. */
  public long stepMs() {
    long[] steps =
        IntStream.range(1, timesMs.length)
            .mapToLong(row -> timesMs[row] - timesMs[row - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 0 : steps[steps.length / 2];
  }
}
