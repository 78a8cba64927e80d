package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.wayout.planner.internal.building.Compass;

/**
 * The layer of hot gas under the ceilings. It mixes along rooms and corridors, spills slowly under
 * lintels, leaks round shut doors, climbs stairs and never descends them, and leaves by the exits.
 * The same flows carry its heat and its smoke. Only the heat is lost to the structure, which is why
 * smoke gets so much farther.
 */
final class HotLayer {
  private static final double CONVECTED_SHARE = 0.7;
  private static final double FUEL_KJ_PER_G = 20;
  private static final double AIR_KJ_PER_M3_K = 1.2;

  /** The burnt fuel in gas that has lost no heat yet, for each degree that it has warmed. */
  static final double FRESH_G_PER_M3_K = AIR_KJ_PER_M3_K / (CONVECTED_SHARE * FUEL_KJ_PER_G);

  /** With this much fuel burnt in it, air has lost half its oxygen and feeds no flame. */
  private static final double MOST_G_PER_M3 = 90;

  /** Air to a depth of 1.25 m. */
  private static final double KJ_PER_K_M2 = 1.5;

  private static final double LOSS_KW_PER_K_M2 = 0.03;

  /** With the loss above, the rise in temperature halves every 15 m along a bare corridor. */
  private static final double MIXING_M2_PER_S = 10;

  private static final double DOOR_KW_PER_K_M = 1.5;

  /** The gaps round a shut door, as a share of its opening. */
  private static final float LEAK = 0.01f;

  /** Each landing then rises about half as far as the one below, as in the NRCC's tower fire. */
  private static final double STAIR_KW_PER_K_M = 3;

  private static final int SWEEPS = 4;

  /** Each patch's rise over room temperature, and the fuel whose smoke it holds. */
  static final class Gas {
    final float[] riseC;
    final float[] burntGPerM3;

    private Gas(int patches) {
      riseC = new float[patches];
      burntGPerM3 = new float[patches];
    }
  }

  private final WalkableSpots space;
  private final AirPatches patches;
  private final double[] capacity;
  private final double[] toStructure;
  private final double[] toOutside;
  private final int[] firstInflow;
  private final int[] inflowFrom;
  private final float[] inflowKwPerK;

  /** 1 for an inflow from the floor below, -1 for one from above, and 0 on the level. */
  private final byte[] inflowClimb;

  HotLayer(WalkableSpots space, AirPatches patches) {
    this.space = space;
    this.patches = patches;
    int count = patches.count();
    capacity = new double[count];
    toStructure = new double[count];
    toOutside = new double[count];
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
    int next = 0;
    for (int patch = 0; patch < count; patch++) {
      for (var inflow : inflows.get(patch).entrySet()) {
        inflowFrom[next] = inflow.getKey();
        inflowClimb[next] = (byte) Integer.signum(floor(patch) - floor(inflow.getKey()));
        inflowKwPerK[next++] = inflow.getValue().floatValue();
      }
      firstInflow[patch + 1] = next;
    }
  }

  Gas clean() {
    return new Gas(capacity.length);
  }

  /**
   * The gas one second later. The step is implicit, as small patches would otherwise need tiny
   * ones; the last second's change is the first guess.
   *
   * @param fireKw what burns in each patch
   * @param open whether the door in a patch stands open
   */
  Gas next(Gas before, Gas now, double[] fireKw, IntPredicate open) {
    float[] flows = flows(now, open);
    Gas next = clean();
    float[] rise = next.riseC;
    float[] burnt = next.burntGPerM3;
    for (int patch = 0; patch < rise.length; patch++) {
      rise[patch] = 2 * now.riseC[patch] - before.riseC[patch];
      burnt[patch] = Math.max(0, 2 * now.burntGPerM3[patch] - before.burntGPerM3[patch]);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < rise.length; i++) {
        int patch = sweep % 2 == 0 ? i : rise.length - 1 - i;
        double convectedKw = CONVECTED_SHARE * fireKw[patch];
        double heat = capacity[patch] * now.riseC[patch] + convectedKw;
        double smoke = capacity[patch] * now.burntGPerM3[patch] + FRESH_G_PER_M3_K * convectedKw;
        double perK = capacity[patch] + toOutside[patch];
        for (int inflow = firstInflow[patch]; inflow < firstInflow[patch + 1]; inflow++) {
          heat += flows[inflow] * rise[inflowFrom[inflow]];
          smoke += flows[inflow] * burnt[inflowFrom[inflow]];
          perK += flows[inflow];
        }
        // Denormal numbers are slow, and fires here never cool.
        rise[patch] =
            heat < 1e-6
                ? 0
                : Math.max(now.riseC[patch], (float) (heat / (perK + toStructure[patch])));
        burnt[patch] = smoke < 1e-6 ? 0 : (float) Math.min(MOST_G_PER_M3, smoke / perK);
      }
    }
    return next;
  }

  private float[] flows(Gas now, IntPredicate open) {
    boolean[] shut = new boolean[capacity.length];
    for (int door : patches.doors) {
      shut[door] = !open.test(door);
    }
    float[] flows = new float[inflowFrom.length];
    for (int patch = 0; patch < shut.length; patch++) {
      for (int inflow = firstInflow[patch]; inflow < firstInflow[patch + 1]; inflow++) {
        int from = inflowFrom[inflow];
        // Warm air over cool is stable, and they do not mix.
        if (inflowClimb[inflow] * (now.riseC[from] - now.riseC[patch]) >= 0) {
          flows[inflow] = inflowKwPerK[inflow] * (shut[patch] || shut[from] ? LEAK : 1);
        }
      }
    }
    return flows;
  }

  private void joinCells(List<Map<Integer, Double>> inflows) {
    double sizeM = space.building.cellSizeM();
    for (int cell = 0; cell < space.cells(); cell++) {
      int patch = patches.of(cell);
      addArea(patch, sizeM * sizeM);
      if (space.isExit(cell)) {
        toOutside[patch] += DOOR_KW_PER_K_M * Math.min(sizeM, AirPatches.WIDEST_DOOR_M);
      }
      for (Compass way : Compass.values()) {
        int other = space.beside(cell, way.dx(), way.dy());
        if (other >= 0 && patches.of(other) != patch) {
          // A doorway has two faces, through which its heat passes in turn.
          double perM =
              patches.isInWall(patch) || patches.isInWall(patches.of(other))
                  ? 2 * DOOR_KW_PER_K_M
                  : KJ_PER_K_M2 * MIXING_M2_PER_S / patches.sideM();
          carry(inflows, cell, other, perM * sizeM);
        }
      }
    }
  }

  private void joinFlights(List<Map<Integer, Double>> inflows) {
    for (WalkableSpots.Flight flight : space.flights) {
      carry(inflows, flight.lower(), flight.upper(), STAIR_KW_PER_K_M * flight.widthM());
      carry(inflows, flight.upper(), flight.lower(), STAIR_KW_PER_K_M * flight.widthM());
      addArea(patches.of(flight.upper()), flight.lengthM() * flight.widthM());
    }
  }

  private void carry(List<Map<Integer, Double>> inflows, int from, int to, double kwPerK) {
    inflows.get(patches.of(to)).merge(patches.of(from), kwPerK, Double::sum);
  }

  private void addArea(int patch, double m2) {
    capacity[patch] += KJ_PER_K_M2 * m2;
    toStructure[patch] += LOSS_KW_PER_K_M2 * m2;
  }

  private int floor(int patch) {
    return space.floor(patches.middle(patch));
  }
}
