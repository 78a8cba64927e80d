package org.wayout.web.internal.commission;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayout.web.internal.commission.CommissioningProgress.Probe;

/**
 * Tells which unassigned probe is in someone's hand. It goes by the rise and not the temperature,
 * since a probe over a radiator is warm too, and one bound to the wrong place steers people
 * wrongly.
 */
final class WarmedProbe {
  private static final long WINDOW_MS = 30_000;
  private static final long SAMPLE_MS = 250;

  /** A probe this far below its peak has been let go. */
  private static final double COOLED_C = 0.5;

  /** Where a probe hangs. */
  record Key(String node, String probe) {}

  private record Sample(long atMs, double celsius) {}

  private final Map<Key, Deque<Sample>> histories = new HashMap<>();

  /** Takes the present temperatures. If two probes rise together, neither counts as warming. */
  synchronized List<Probe> look(long nowMs, Map<Key, Double> temperatures) {
    histories.keySet().retainAll(temperatures.keySet());
    Map<Key, Double> rises = new HashMap<>();
    List<Key> rising = new ArrayList<>();
    temperatures.forEach(
        (key, celsius) -> {
          Deque<Sample> history = histories.computeIfAbsent(key, unused -> new ArrayDeque<>());
          history.removeIf(sample -> nowMs - sample.atMs() > WINDOW_MS);
          if (history.isEmpty() || nowMs - history.getLast().atMs() >= SAMPLE_MS) {
            history.add(new Sample(nowMs, celsius));
          }
          var seen = history.stream().mapToDouble(Sample::celsius).summaryStatistics();
          double rise = Math.max(0, celsius - seen.getMin());
          rises.put(key, rise);
          if (rise >= CommissioningProgress.WARMED_BY_C / 2 && seen.getMax() - celsius < COOLED_C) {
            rising.add(key);
          }
        });
    List<Probe> probes = new ArrayList<>();
    temperatures.forEach(
        (key, celsius) -> {
          double rise = rises.getOrDefault(key, 0.0);
          boolean warming =
              rise >= CommissioningProgress.WARMED_BY_C && rising.equals(List.of(key));
          probes.add(new Probe(key.probe(), key.node(), celsius, rise, warming));
        });
    return probes;
  }
}
