package org.wayout.tests.bench.planner;

import java.util.Arrays;
import org.wayout.common.internal.Reading;
import org.wayout.planner.internal.Changes;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.tower.Tower;

/**
 * The tower's planner as the live gateway has it, in alarm from a fire in one room, with every
 * sensor reporting each second.
 */
final class BurningTower {
  private static final int SMOULDERING = 5010;
  private static final int COOLING_S = 45;

  private final Planner planner;
  private final int sensors;
  private long nowMs;

  BurningTower(int openingCells) {
    planner = new Planner(Tower.of(100, openingCells), 0);
    sensors = planner.building().sensors().size();
    calmSeconds(COOLING_S);
  }

  Planner planner() {
    return planner;
  }

  /** From readings that close these zones until every aspect is known. */
  Changes close(int[] zones) {
    for (int sensor : zones) {
      planner.read(nowMs, sensor, new Reading.Celsius(150));
    }
    return planner.step(nowMs);
  }

  /** Lets trends and held routes run out. */
  void cool(int[] zones) {
    calmSeconds(1);
    Arrays.stream(zones).filter(sensor -> sensor != SMOULDERING).forEach(planner::reset);
    calmSeconds(COOLING_S);
    nowMs += 100;
  }

  private void calmSeconds(int seconds) {
    for (int second = 0; second < seconds; second++) {
      nowMs += 1000;
      for (int sensor = 0; sensor < sensors; sensor++) {
        planner.read(nowMs, sensor, new Reading.Celsius(sensor == SMOULDERING ? 70 : 20));
      }
      planner.step(nowMs);
    }
  }
}
