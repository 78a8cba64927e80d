package org.wayout.simulator.internal.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.graph.CellGraph;

/** The fire of the paper's section 6. It spreads in four directions, and never leaves its floor. */
final class PaperFire {
  private static final double BURNING_C = 100;
  private static final double BURNING_GAIN_C = 40;
  private static final double BESIDE_BURNING_GAIN_C = 50;
  private static final double BESIDE_WARM_GAIN_C = 10;
  private static final Compass[] WAYS = Compass.values();

  private final CellGraph cells;
  private final List<PaperScenario.Ignition> ignitions;
  private final BitSet floorsAlight = new BitSet();
  private double[] celsius;
  private double[] before;
  private int slot;

  PaperFire(CellGraph cells, List<PaperScenario.Ignition> ignitions) {
    this.cells = cells;
    this.ignitions = ignitions;
    celsius = new double[cells.size()];
    Arrays.fill(celsius, PaperScenario.AMBIENT_C);
    before = celsius.clone();
  }

  /** Moves on one slot, and returns every cell's temperature, valid until the next call. */
  double[] nextSlot() {
    slot++;
    double[] spare = before;
    before = celsius;
    celsius = spare;
    floorsAlight.stream().forEach(this::spread);
    for (PaperScenario.Ignition ignition : ignitions) {
      if (ignition.slot() == slot) {
        int cell = cells.cell(ignition.at());
        celsius[cell] = Math.max(celsius[cell], BURNING_C);
        floorsAlight.set(ignition.at().floor());
      }
    }
    return celsius;
  }

  private void spread(int floor) {
    for (int cell = cells.firstCell(floor); cell < cells.firstCell(floor + 1); cell++) {
      celsius[cell] = before[cell] + gain(cell);
    }
  }

  private double gain(int cell) {
    if (before[cell] >= BURNING_C) {
      return BURNING_GAIN_C;
    }
    double hottest = PaperScenario.AMBIENT_C;
    for (Compass way : WAYS) {
      int neighbour = cells.neighbour(cell, way);
      hottest = neighbour < 0 ? hottest : Math.max(hottest, before[neighbour]);
    }
    if (hottest >= BURNING_C) {
      return BESIDE_BURNING_GAIN_C;
    }
    return hottest > PaperScenario.AMBIENT_C ? BESIDE_WARM_GAIN_C : 0;
  }
}
