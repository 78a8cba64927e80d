package org.wayout.common.internal.hazard;

import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.ZoneState;

/** Sensor 0, which a test drives, and sensor 1, which reads 20 °C unless told otherwise. */
final class TwoProbes {
  final Hazard hazard;
  long nowMs = 5_000_000;
  double otherC = 20;
  Hazard.Update update;

  TwoProbes() {
    this(Thresholds.DEFAULT);
  }

  TwoProbes(Thresholds thresholds) {
    hazard = new Hazard(List.of(thresholds, Thresholds.DEFAULT), nowMs);
  }

  SensorWatch watch() {
    return hazard.watch(0);
  }

  /** One value each second; NaN for none. */
  ZoneState reads(double... eachSecond) {
    for (double celsius : eachSecond) {
      nowMs += 1000;
      hazard.read(nowMs, 0, new Reading.Celsius(celsius));
      hazard.read(nowMs, 1, new Reading.Celsius(otherC));
      step();
    }
    return watch().state();
  }

  ZoneState step() {
    update = hazard.step(nowMs);
    return watch().state();
  }

  ZoneState holds(double celsius, int seconds) {
    return ramps(celsius, celsius, seconds);
  }

  ZoneState ramps(double fromC, double toC, int seconds) {
    return reads(
        IntStream.rangeClosed(1, seconds)
            .mapToDouble(s -> fromC + (toC - fromC) * s / seconds)
            .toArray());
  }

  ZoneState silentFor(int seconds) {
    return holds(Double.NaN, seconds);
  }

  ZoneState reset() {
    hazard.merge(0, watch().record().cleared());
    return step();
  }

  /** Puts the building in alarm by a sensor elsewhere. */
  TwoProbes inAlarm() {
    hazard.alarmElsewhere(true);
    step();
    return this;
  }

  /** What a machine knows when it starts from what this one stored. */
  TwoProbes restarted() {
    var next = new TwoProbes();
    next.hazard.merge(0, watch().record());
    next.hazard.assume(next.nowMs, 0, watch().verdict());
    next.step();
    return next;
  }
}
