package org.wayout.simulator.internal.replay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Sensor;

/**
 * One sensor's cells in order of time, and what the file says about them.
 *
 * @param name what the file calls them: their heading, or the label of their rows
 * @param own whether the file itself gives them to this sensor
 * @param unit from the row of units, the column of units or the cells; may be empty
 * @param words headings, captions and labels that may tell the quantity, less the sensor's id
 */
record SensorColumn(
    Sensor sensor, String name, boolean own, String unit, List<String> words, List<String> cells) {
  SensorColumn only(int[] kept) {
    return new SensorColumn(
        sensor, name, own, unit, words, Arrays.stream(kept).mapToObj(cells::get).toList());
  }

  boolean hasUnit() {
    return !unit.isEmpty() && !unit.matches("[-°]");
  }

  String quoted() {
    return Words.quote(name);
  }

  Stream<String> unitAndWords() {
    return Stream.concat(Stream.of(unit), words.stream());
  }
}
