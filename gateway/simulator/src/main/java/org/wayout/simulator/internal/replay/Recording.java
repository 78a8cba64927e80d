package org.wayout.simulator.internal.replay;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wayout.planner.internal.building.Building;

/**
 * Readings of some of a building's sensors, in order of time.
 *
 * @param rows how many the table has
 * @param timesMs of the rows, on the recording's own clock; rows of different sensors share one
 * @param stamps the date at each of those times as written; empty if the recording counts seconds
 * @param notes what was assumed, was left out or looks broken, for the user
 */
public record Recording(
    int rows, long[] timesMs, List<String> stamps, List<Channel> channels, List<String> notes) {
  /** A sensor is lost when it has missed this many readings in a row. */
  private static final int STEPS_OF_SILENCE = 3;

  /**
   * One sensor's readings.
   *
   * @param rowsMs the recording's times
   * @param samplesMs the times of this sensor's own samples
   * @param samples in the sensor's unit, or 0 and 1 for a detector; NaN for a fault
   * @param held whether a sample stands until the next, as in a history of changes
   */
  public record Channel(
      int sensor, String heading, long[] rowsMs, long[] samplesMs, double[] samples, boolean held) {
    /** The latest sample at each of the recording's times; NaN where there is no fresh one. */
    public double[] values() {
      if (samplesMs == rowsMs) {
        return samples;
      }
      long freshMs = held ? Long.MAX_VALUE : silenceMs();
      double[] values = new double[rowsMs.length];
      int next = 0;
      for (int row = 0; row < values.length; row++) {
        while (next < samples.length && samplesMs[next] <= rowsMs[row]) {
          next++;
        }
        boolean fresh = next > 0 && rowsMs[row] - samplesMs[next - 1] <= freshMs;
        values[row] = fresh ? samples[next - 1] : Double.NaN;
      }
      return values;
    }

    /** This sensor's own pace. */
    long stepMs() {
      long ownMs = medianStepMs(samplesMs);
      return ownMs > 0 ? ownMs : medianStepMs(rowsMs);
    }

    long silenceMs() {
      return STEPS_OF_SILENCE * stepMs();
    }
  }

  /** Reads a table. {@code file} names it in messages. */
  public static Recording read(String file, byte[] bytes, Building building, Choices choices) {
    return new RecordingReader(file, bytes, building, choices).read();
  }

  /** The median time between one sensor's readings. */
  public long stepMs() {
    long stepMs = median(channels.stream().flatMapToLong(channel -> steps(channel.samplesMs())));
    return stepMs > 0 ? stepMs : medianStepMs(timesMs);
  }

  static long medianStepMs(long[] timesMs) {
    return median(steps(timesMs));
  }

  private static LongStream steps(long[] timesMs) {
    return IntStream.range(1, timesMs.length).mapToLong(row -> timesMs[row] - timesMs[row - 1]);
  }

  private static long median(LongStream steps) {
    long[] sorted = steps.filter(step -> step > 0).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
