package org.wayout.core.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.Danger;
import org.wayout.common.internal.hazard.SensorWatch;

/**
 * What a reset does to each sensor.
 *
 * @param cleared their latches and worst moments are forgotten
 * @param latched those of them that were latched
 * @param stillInAlarm those of them that still report an alarm, and so stay in it
 * @param freedDead those of them that died hot, whose zones are used again unseen
 * @param keptDead left alone: they died hot, nobody named them, and something still burns
 */
public record ResetPlan(
    List<String> cleared,
    List<String> latched,
    List<String> stillInAlarm,
    List<String> freedDead,
    List<String> keptDead) {
  /** For these sensors, or all for an empty list. An unknown one is an {@link InputException}. */
  static ResetPlan of(KnownHazard known, List<String> named) {
    DeviceIndex devices = known.devices();
    named.stream().filter(id -> !known.record(id).latched()).forEach(devices::requireSensor);
    Set<String> cleared = new TreeSet<>(named.isEmpty() ? known.ledger().latched() : named);
    Set<String> burning = new TreeSet<>();
    Set<String> dead = new TreeSet<>();
    boolean anyHeat = false;
    for (int sensor = 0; sensor < devices.building().sensors().size(); sensor++) {
      SensorWatch watch = known.planner().watch(sensor);
      String id = devices.sensor(sensor).id();
      if (named.isEmpty() && watch.danger() > Danger.CLEAR) {
        cleared.add(id);
      }
      anyHeat |= watch.reportsHeat();
      if (watch.reporting().atLeast(ZoneState.ALARM)) {
        burning.add(id);
      } else if ((watch.lost() || !watch.heard()) && watch.danger() >= Danger.RISING) {
        dead.add(id);
      }
    }
    List<String> kept = named.isEmpty() && anyHeat ? List.copyOf(dead) : List.of();
    kept.forEach(cleared::remove);
    return new ResetPlan(
        List.copyOf(cleared),
        cleared.stream().filter(id -> known.record(id).latched()).toList(),
        cleared.stream().filter(burning::contains).toList(),
        cleared.stream().filter(dead::contains).toList(),
        kept);
  }
}
