package org.wayout.simulator.internal.paper;

import java.util.List;
import java.util.Map;

/**
 * How an evacuation ended.
 *
 * @param trapped people left with no way out under the limit; any others who are missing were still
 *     walking or queueing when the slots ran out
 * @param outBySlot how many got out in slot 1, 2 and so on, up to the last in which any did
 * @param outByExit how many got out by each exit's cell
 * @param totalTemperatureC the paper's sum of the temperatures of the cells entered, as a mean over
 *     those who got out; NaN if nobody did
 * @param peakC the hottest cell that any of them entered or stood in
 * @param path the cells walked, if the scenario has one person; otherwise empty
 */
public record PaperOutcome(
    int people,
    int trapped,
    List<Integer> outBySlot,
    Map<Integer, Integer> outByExit,
    double totalTemperatureC,
    double peakC,
    List<Integer> path) {

  public int evacuated() {
    return outBySlot.stream().mapToInt(count -> count).sum();
  }

  /** The slot in which the last person got out; 0 if nobody did. */
  public int slots() {
    return outBySlot.size();
  }
}
