package org.wayout.simulator.internal.physical;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.wayout.simulator.internal.physical.HotLayer.Gas;
import org.wayout.simulator.internal.physical.Scenario.Fire;

/**
 * Design fires: the hot layer with its smoke, plus Alpert's ceiling jet wherever the flames are in
 * sight. Soot and CO are fixed shares of the fuel that has burnt. No spot ever cools.
 */
final class ModelledFire implements FireCourse {
  private static final double CEILING_M = 2.7;
  private static final double FLAME_C = 1000;

  /** Grams of soot from a gram of fuel, times the square metres that a gram of soot darkens. */
  private static final double EXTINCTION_M2_PER_G = 0.07 * 8.7;

  /** Grams of CO from a gram of fuel, over the grams in a cubic metre of pure CO. */
  private static final double CO_PPM_M3_PER_G = 0.04 / 1164 * 1e6;

  private final WalkableSpots space;
  private final AirPatches patches;
  private final HotLayer layer;
  private final List<Fire> fires;
  private final float[][] jetByFireAndCell;
  private final Moment[] shut;

  ModelledFire(Venue venue, List<Fire> fires, int durationS) {
    space = venue.space;
    patches = venue.patches;
    layer = venue.layer;
    this.fires = fires;
    jetByFireAndCell = fires.stream().map(this::jet).toArray(float[][]::new);
    shut = new Moment[durationS + 1];
    Gas clean = layer.clean();
    shut[0] = new Moment(clean, clean, new double[fires.size()]);
    for (int second = 1; second <= durationS; second++) {
      Gas gas =
          layer.next(
              shut[Math.max(0, second - 2)].gas,
              shut[second - 1].gas,
              kilowatts(second),
              door -> false);
      double[] strengths = new double[fires.size()];
      for (int i = 0; i < strengths.length; i++) {
        double kw = fires.get(i).kilowatts(second);
        strengths[i] = StrictMath.cbrt(kw * kw);
      }
      shut[second] = new Moment(gas, gas, strengths);
    }
  }

  @Override
  public Air undisturbed(int second) {
    return shut[second];
  }

  @Override
  public Air worstBy(int second) {
    return shut[second];
  }

  @Override
  public Unfolding unfold() {
    return new Unfolding() {
      private Gas before = shut[0].gas;
      private Gas now = before;
      private boolean opened;
      private int second = -1;

      @Override
      public Air next(IntPredicate open) {
        Moment undisturbed = shut[++second];
        opened = opened || (second > 0 && Arrays.stream(patches.doors).anyMatch(open));
        Gas gas = opened ? layer.next(before, now, kilowatts(second), open) : undisturbed.gas;
        before = now;
        now = gas;
        return new Moment(gas, undisturbed.gas, undisturbed.strengths);
      }
    };
  }

  private double[] kilowatts(int second) {
    double[] kw = new double[patches.count()];
    for (Fire fire : fires) {
      kw[patches.of(space.cell(fire.at()))] += fire.kilowatts(second);
    }
    return kw;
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

  private final class Moment implements Air {
    final Gas gas;
    final Gas behindShutDoors;

    /** Each fire's kilowatts to the power of two thirds. */
    final double[] strengths;

    Moment(Gas gas, Gas behindShutDoors, double[] strengths) {
      this.gas = gas;
      this.behindShutDoors = behindShutDoors;
      this.strengths = strengths;
    }

    /** The jet counts at head height too, where it stands for the flames' radiation. */
    @Override
    public double celsius(int cell, Height height) {
      int patch = patches.of(cell);
      double riseC = Math.max(gas.riseC[patch], behindShutDoors.riseC[patch]) + jetC(cell);
      return ROOM_C + Math.min(FLAME_C - ROOM_C, riseC) * (height == Height.HEAD ? HEAD_SHARE : 1);
    }

    @Override
    public double extinction(int cell, Height height) {
      return EXTINCTION_M2_PER_G * burntGPerM3(cell, height);
    }

    @Override
    public double coPpm(int cell, Height height) {
      return CO_PPM_M3_PER_G * burntGPerM3(cell, height);
    }

    private double burntGPerM3(int cell, Height height) {
      double inLayer = gas.burntGPerM3[patches.of(cell)];
      return height == Height.HEAD
          ? HEAD_SHARE * inLayer
          : inLayer + HotLayer.FRESH_G_PER_M3_K * jetC(cell);
    }

    private double jetC(int cell) {
      double riseC = 0;
      for (int fire = 0; fire < strengths.length; fire++) {
        riseC += jetByFireAndCell[fire][cell] * strengths[fire];
      }
      return riseC;
    }
  }
}
