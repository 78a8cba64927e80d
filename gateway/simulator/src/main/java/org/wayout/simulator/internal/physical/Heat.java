package org.wayout.simulator.internal.physical;

import java.util.List;
import org.wayout.simulator.internal.physical.Scenario.Fire;

/**
 * The true temperature of every spot in every second of one fire: the hot layer, plus Alpert's
 * ceiling jet wherever the flames are in sight. No spot ever cools.
 */
final class Heat {
  static final double ROOM_C = 20;

  /** Air at head height that nobody enters, and nobody survives. */
  static final double DEADLY_C = 120;

  private static final double HEAD_SHARE = 0.7;
  private static final double CONVECTED_SHARE = 0.7;
  private static final double CEILING_M = 2.7;
  private static final double FLAME_C = 1000;

  /** The second from which each spot is deadly, or the end of the scenario. */
  final int[] deadlyFromS;

  private final WalkableSpots space;
  private final HotLayer layer;
  private final float[][] layerBySecond;
  private final float[][] jetByFireAndCell;
  private final float[][] strengthByFireAndSecond;

  Heat(WalkableSpots space, HotLayer layer, List<Fire> fires, int durationS) {
    this.space = space;
    this.layer = layer;
    layerBySecond = new float[durationS + 1][];
    jetByFireAndCell = fires.stream().map(this::jet).toArray(float[][]::new);
    strengthByFireAndSecond = new float[fires.size()][durationS + 1];
    layerBySecond[0] = new float[layer.patches()];
    for (int second = 1; second <= durationS; second++) {
      double[] sourceKw = new double[layer.patches()];
      for (int i = 0; i < fires.size(); i++) {
        double kw = fires.get(i).kilowatts(second);
        sourceKw[layer.patchOf(space.cell(fires.get(i).at()))] += CONVECTED_SHARE * kw;
        strengthByFireAndSecond[i][second] = (float) StrictMath.cbrt(kw * kw);
      }
      layerBySecond[second] =
          layer.next(layerBySecond[Math.max(0, second - 2)], layerBySecond[second - 1], sourceKw);
    }
    deadlyFromS = new int[space.spots()];
    for (int spot = 0; spot < deadlyFromS.length; spot++) {
      deadlyFromS[spot] = firstSecondAt(spot, DEADLY_C);
    }
  }

  /** What a probe hangs in. */
  double ceilingC(int cell, int second) {
    double rise = layerBySecond[second][layer.patchOf(cell)];
    for (int fire = 0; fire < jetByFireAndCell.length; fire++) {
      rise += jetByFireAndCell[fire][cell] * strengthByFireAndSecond[fire][second];
    }
    return Math.min(FLAME_C, ROOM_C + rise);
  }

  /** What a person breathes. A flight is midway between its landings. */
  double headC(int spot, int second) {
    double ceilingC;
    if (space.isFlight(spot)) {
      WalkableSpots.Flight flight = space.flight(spot);
      ceilingC = (ceilingC(flight.lower(), second) + ceilingC(flight.upper(), second)) / 2;
    } else {
      ceilingC = ceilingC(spot, second);
    }
    return ROOM_C + HEAD_SHARE * (ceilingC - ROOM_C);
  }

  /** When the air at head height first reaches a temperature, or the end of the scenario. */
  int firstSecondAt(int spot, double celsius) {
    int low = 0;
    int high = layerBySecond.length - 1;
    if (headC(spot, high) < celsius) {
      return high;
    }
    while (low < high) {
      int middle = (low + high) / 2;
      if (headC(spot, middle) >= celsius) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Degrees for each unit of kilowatts to the power of two thirds. */
  private float[] jet(Fire fire) {
    int seat = space.cell(fire.at());
    float[] jet = new float[space.cells()];
    for (int cell = 0; cell < jet.length; cell++) {
      if (space.inSight(seat, cell)) {
        double radiusM = space.straightM(seat, cell);
        jet[cell] =
            (float)
                (radiusM <= 0.18 * CEILING_M
                    ? 16.9 / StrictMath.pow(CEILING_M, 5.0 / 3)
                    : 5.38 / StrictMath.cbrt(radiusM * radiusM) / CEILING_M);
      }
    }
    return jet;
  }
}
