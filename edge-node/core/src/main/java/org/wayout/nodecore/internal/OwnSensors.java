package org.wayout.nodecore.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.protocol.internal.message.Latch;
import org.wayout.protocol.internal.message.Sample;

/** The node's sensors, and the samples that have not been sent yet. */
final class OwnSensors {
  private final Map<String, OwnSensor> byId = new LinkedHashMap<>();
  private final List<Sample> unsent = new ArrayList<>();

  /** Keeps what it knows of the sensors that stay. New ones start from the stored state. */
  void configure(long nowMs, Map<String, Thresholds> thresholds, StoredNode stored) {
    byId.keySet().retainAll(thresholds.keySet());
    thresholds.forEach(
        (id, limits) -> {
          Latch latch = stored.latches().getOrDefault(id, Latch.NEVER);
          ZoneState state = stored.zones().getOrDefault(id, ZoneState.NORMAL);
          byId.computeIfAbsent(id, added -> new OwnSensor(nowMs, limits, latch, state))
              .judgeBy(nowMs, limits);
        });
  }

  void read(long nowMs, String id, Reading reading) {
    OwnSensor sensor = byId.get(id);
    if (sensor != null) {
      sensor.read(nowMs, reading);
      unsent.add(new Sample(id, reading));
    }
  }

  void merge(long nowMs, Map<String, Latch> latches) {
    byId.forEach((id, sensor) -> sensor.merge(nowMs, latches.getOrDefault(id, Latch.NEVER)));
  }

  /** Notices silences, logs each change of state, and returns whether there was one. */
  boolean tick(long nowMs, List<String> log) {
    int before = log.size();
    byId.forEach(
        (id, sensor) -> {
          if (sensor.tick(nowMs)) {
            log.add("sensor " + Words.quote(id) + ": " + Words.of(sensor.state()));
          }
        });
    return log.size() > before;
  }

  List<Sample> takeUnsent() {
    List<Sample> samples = List.copyOf(unsent);
    unsent.clear();
    return samples;
  }

  /** The zones that are rising or worse, and have been since this time or before. */
  Map<String, ZoneState> hotSince(long latestMs) {
    return select(
        sensor -> sensor.state().atLeast(ZoneState.RISING) && sensor.hotSinceMs() <= latestMs,
        OwnSensor::state);
  }

  /** The zones that are rising or worse, or were a moment ago. */
  Map<String, ZoneState> hotOfLate() {
    return select(sensor -> sensor.steadyState().atLeast(ZoneState.RISING), OwnSensor::steadyState);
  }

  Map<String, ZoneState> hotterThanLatch() {
    return select(
        sensor ->
            sensor.state().atLeast(ZoneState.RISING) && sensor.state() != sensor.latch().state(),
        OwnSensor::state);
  }

  Map<String, Latch> latches() {
    return select(sensor -> !sensor.latch().equals(Latch.NEVER), OwnSensor::latch);
  }

  boolean anyLatched() {
    return byId.values().stream().anyMatch(sensor -> sensor.latch().latched());
  }

  boolean anyLost() {
    return byId.values().stream().anyMatch(OwnSensor::lost);
  }

  private <T> Map<String, T> select(Predicate<OwnSensor> wanted, Function<OwnSensor, T> value) {
    Map<String, T> selected = new LinkedHashMap<>();
    byId.forEach(
        (id, sensor) -> {
          if (wanted.test(sensor)) {
            selected.put(id, value.apply(sensor));
          }
        });
    return selected;
  }
}
