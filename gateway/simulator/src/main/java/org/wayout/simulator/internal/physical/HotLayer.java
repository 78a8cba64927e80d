package org.wayout.simulator.internal.physical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wayout.planner.internal.building.Compass;

/**
 * The layer of hot gas under the ceilings, cut into patches of a few metres that exchange heat. It
 * mixes along rooms and corridors, spills slowly under door lintels, climbs stairs and never
 * descends them, and loses heat to the structure and through exits.
 */
final class HotLayer {
  private static final double SIDE_M = 4;
  private static final double WIDEST_DOOR_M = 2.2;

  /** Air to a depth of 1.25 m. */
  private static final double KJ_PER_K_M2 = 1.5;

  private static final double LOSS_KW_PER_K_M2 = 0.03;

  /** With the loss above, the rise in temperature halves every 15 m along a bare corridor. */
  private static final double MIXING_M2_PER_S = 10;

  private static final double DOOR_KW_PER_K_M = 1.5;

  /** Each landing then rises about half as far as the one below, as in the NRCC's tower fire. */
  private static final double STAIR_KW_PER_K_M = 3;

  private static final int SWEEPS = 4;

  private final WalkableSpots space;
  private final int[] patchOf;
  private final boolean[] doorway;
  private final double[] capacity;
  private final double[] drain;
  private final int[] firstInflow;
  private final int[] inflowFrom;
  private final float[] inflowKwPerK;

  /** 1 for an inflow from the floor below, -1 for one from above, and 0 on the level. */
  private final byte[] inflowClimb;

  HotLayer(WalkableSpots space) {
    this.space = space;
    patchOf = new int[space.cells()];
    doorway = new boolean[space.cells()];
    Arrays.fill(patchOf, -1);
    for (int cell = 0; cell < doorway.length; cell++) {
      doorway[cell] =
          isDoorway(cell, Compass.EAST, Compass.SOUTH)
              || isDoorway(cell, Compass.SOUTH, Compass.EAST);
    }
    int count = 0;
    for (int cell = 0; cell < patchOf.length; cell++) {
      if (patchOf[cell] < 0) {
        grow(cell, count++);
      }
    }
    capacity = new double[count];
    drain = new double[count];
    List<Map<Integer, Double>> inflows = new ArrayList<>();
    for (int patch = 0; patch < count; patch++) {
      inflows.add(new TreeMap<>());
    }
    joinCells(inflows);
    joinFlights(inflows);
    firstInflow = new int[count + 1];
    inflowFrom = new int[inflows.stream().mapToInt(Map::size).sum()];
    inflowKwPerK = new float[inflowFrom.length];
    inflowClimb = new byte[inflowFrom.length];
    int[] floors = new int[count];
    for (int cell = 0; cell < patchOf.length; cell++) {
      floors[patchOf[cell]] = space.floor(cell);
    }
    int next = 0;
    for (int patch = 0; patch < count; patch++) {
      for (var inflow : inflows.get(patch).entrySet()) {
        inflowFrom[next] = inflow.getKey();
        inflowClimb[next] = (byte) Integer.signum(floors[patch] - floors[inflow.getKey()]);
        inflowKwPerK[next++] = inflow.getValue().floatValue();
      }
      firstInflow[patch + 1] = next;
    }
  }

  int patches() {
    return capacity.length;
  }

  int patchOf(int cell) {
    return patchOf[cell];
  }

  /**
   * Each patch's rise over room temperature one second later. The step is implicit, as small
   * patches would otherwise need tiny ones; the last second's change is the first guess.
   */
  float[] next(float[] before, float[] now, double[] sourceKw) {
    float[] next = new float[now.length];
    for (int patch = 0; patch < next.length; patch++) {
      next[patch] = 2 * now[patch] - before[patch];
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < next.length; i++) {
        int patch = sweep % 2 == 0 ? i : next.length - 1 - i;
        double heat = capacity[patch] * now[patch] + sourceKw[patch];
        double perK = capacity[patch] + drain[patch];
        for (int inflow = firstInflow[patch]; inflow < firstInflow[patch + 1]; inflow++) {
          // Warm air over cool is stable, and they do not mix.
          if (inflowClimb[inflow] * (now[inflowFrom[inflow]] - now[patch]) >= 0) {
            heat += inflowKwPerK[inflow] * next[inflowFrom[inflow]];
            perK += inflowKwPerK[inflow];
          }
        }
        // Denormal numbers are slow, and fires here never cool.
        next[patch] = heat < 1e-6 ? 0 : Math.max(now[patch], (float) (heat / perK));
      }
    }
    return next;
  }

  private void joinCells(List<Map<Integer, Double>> inflows) {
    double sizeM = space.building.cellSizeM();
    double sideM = cellsPerSide() * sizeM;
    for (int cell = 0; cell < patchOf.length; cell++) {
      addArea(patchOf[cell], sizeM * sizeM);
      if (space.isExit(cell)) {
        drain[patchOf[cell]] += DOOR_KW_PER_K_M * Math.min(sizeM, WIDEST_DOOR_M);
      }
      for (Compass way : Compass.values()) {
        int other = space.beside(cell, way.dx(), way.dy());
        if (other >= 0 && patchOf[other] != patchOf[cell]) {
          // A doorway has two faces, through which its heat passes in turn.
          double perM =
              doorway[cell] || doorway[other]
                  ? 2 * DOOR_KW_PER_K_M
                  : KJ_PER_K_M2 * MIXING_M2_PER_S / sideM;
          carry(inflows, cell, other, perM * sizeM);
        }
      }
    }
  }

  private void joinFlights(List<Map<Integer, Double>> inflows) {
    for (WalkableSpots.Flight flight : space.flights) {
      carry(inflows, flight.lower(), flight.upper(), STAIR_KW_PER_K_M * flight.widthM());
      carry(inflows, flight.upper(), flight.lower(), STAIR_KW_PER_K_M * flight.widthM());
      addArea(patchOf[flight.upper()], flight.lengthM() * flight.widthM());
    }
  }

  private void carry(List<Map<Integer, Double>> inflows, int from, int to, double kwPerK) {
    inflows.get(patchOf[to]).merge(patchOf[from], kwPerK, Double::sum);
  }

  private void addArea(int patch, double m2) {
    capacity[patch] += KJ_PER_K_M2 * m2;
    drain[patch] += LOSS_KW_PER_K_M2 * m2;
  }

  private void grow(int seed, int patch) {
    int side = cellsPerSide();
    ArrayDeque<Integer> open = new ArrayDeque<>(List.of(seed));
    patchOf[seed] = patch;
    while (!open.isEmpty()) {
      int cell = open.poll();
      for (Compass way : Compass.values()) {
        int other = space.beside(cell, way.dx(), way.dy());
        if (other >= 0
            && patchOf[other] < 0
            && doorway[other] == doorway[seed]
            && space.column(other) / side == space.column(seed) / side
            && space.row(other) / side == space.row(seed) / side) {
          patchOf[other] = patch;
          open.add(other);
        }
      }
    }
  }

  private int cellsPerSide() {
    return (int) Math.max(1, Math.round(SIDE_M / space.building.cellSizeM()));
  }

  /** A narrow gap in a wall, with more room on both sides of it. */
  private boolean isDoorway(int cell, Compass along, Compass through) {
    int gap = run(cell, along);
    return gap * space.building.cellSizeM() <= WIDEST_DOOR_M
        && run(space.beside(cell, through.dx(), through.dy()), along) > gap
        && run(space.beside(cell, -through.dx(), -through.dy()), along) > gap;
  }

  /** How many cells lie in a line with this one between walls, counted only as far as matters. */
  private int run(int cell, Compass along) {
    if (cell < 0) {
      return 0;
    }
    int length = 1;
    for (int sign = -1; sign <= 1; sign += 2) {
      for (int i = sign;
          Math.abs(i) <= 1 + WIDEST_DOOR_M / space.building.cellSizeM()
              && space.beside(cell, i * along.dx(), i * along.dy()) >= 0;
          i += sign) {
        length++;
      }
    }
    return length;
  }
}
