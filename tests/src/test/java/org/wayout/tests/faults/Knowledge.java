package org.wayout.tests.faults;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wayout.common.internal.ZoneState;
import org.wayout.core.internal.Closure;
import org.wayout.core.internal.Snapshot;
import org.wayout.planner.internal.Planner;

/**
 * What a gateway knew at one moment.
 *
 * @param closed the sensors whose zones were closed
 * @param latches the state of each latch in force
 */
record Knowledge(Set<String> closed, List<Closure> closures, Map<String, ZoneState> latches) {
  static final Knowledge NOTHING = new Knowledge(Set.of(), List.of(), Map.of());

  static Knowledge of(Snapshot snapshot, Planner planner) {
    Set<String> closed = new TreeSet<>();
    Map<String, ZoneState> latches = new TreeMap<>();
    for (int sensor = 0; sensor < snapshot.zones().size(); sensor++) {
      Snapshot.Zone zone = snapshot.zones().get(sensor);
      if (zone.state() == ZoneState.CLOSED) {
        closed.add(zone.sensor());
      }
      if (zone.latched()) {
        latches.put(zone.sensor(), planner.watch(sensor).record().latch());
      }
    }
    return new Knowledge(closed, snapshot.closures(), latches);
  }
}
