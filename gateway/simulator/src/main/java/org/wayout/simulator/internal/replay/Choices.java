package org.wayout.simulator.internal.replay;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Measure;

/**
 * What the user says about a recording. Whatever is absent is found from the file.
 *
 * @param columns by sensor id, a heading or the label of its rows, or several joined by {@code +}
 * @param time the heading of the time column
 * @param stepS seconds between rows, instead of a time column
 * @param levelUnits the units of smoke and of CO
 * @param zero whether the first readings of smoke and CO are clean air, to be taken off the rest
 * @param hold whether a value holds until its sensor's next row
 */
public record Choices(
    Map<String, String> columns,
    @Nullable String time,
    @Nullable Double stepS,
    @Nullable Scale scale,
    @Nullable DateOrder dates,
    Map<Measure, LevelUnit> levelUnits,
    boolean zero,
    @Nullable Boolean hold) {
  /** Leaves smoke, CO and holding to the file. */
  public Choices(
      Map<String, String> columns,
      @Nullable String time,
      @Nullable Double stepS,
      @Nullable Scale scale,
      @Nullable DateOrder dates) {
    this(columns, time, stepS, scale, dates, Map.of(), false, null);
  }

  /** Whether 01/02/2024 is in February or in January. */
  public enum DateOrder {
    DMY,
    MDY
  }
}
