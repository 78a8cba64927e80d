package org.wayout.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wayout.planner.internal.Planner;

/**
 * The places with no way out. Finding them reads every cell, so it is done a few floors at a time.
 */
final class CutOffPlaces {
  private static final int CELLS_PER_SLICE = 30_000;

  private final KnownHazard known;
  private final Map<Integer, List<int[]>> byFloor = new TreeMap<>();
  private int staleFloors;
  private int floor;

  CutOffPlaces(KnownHazard known) {
    this.known = known;
  }

  void routesChanged(boolean drilling) {
    boolean barred = drilling || known.anyClosed();
    staleFloors = barred ? known.devices().building().floors().size() : 0;
    if (!barred) {
      forget();
    }
  }

  void forget() {
    byFloor.clear();
  }

  boolean pending() {
    return staleFloors > 0;
  }

  void slice() {
    Planner planner = known.planner();
    for (int cells = 0; pending() && cells < CELLS_PER_SLICE; staleFloors--) {
      floor = (floor + 1) % planner.building().floors().size();
      byFloor.put(floor, planner.cutOff(floor));
      cells += planner.graph().firstCell(floor + 1) - planner.graph().firstCell(floor);
    }
  }

  List<Snapshot.CutOff> list() {
    List<Snapshot.CutOff> places = new ArrayList<>();
    byFloor.forEach(
        (index, patches) ->
            patches.forEach(cells -> places.add(new Snapshot.CutOff(index, cells))));
    return List.copyOf(places);
  }
}
