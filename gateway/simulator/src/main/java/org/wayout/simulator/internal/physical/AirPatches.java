package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.Compass;

/**
 * The floors, cut into patches of a few metres. A door or doorway is a patch of its own. Gas moves
 * from patch to patch, and people remember by patch where they met it.
 */
final class AirPatches {
  static final double WIDEST_DOOR_M = 2.2;
  private static final double SIDE_M = 4;

  private enum Kind {
    ROOM,
    DOORWAY,
    DOOR
  }

  /** The patches that are doors which shut. */
  final int[] doors;

  private final WalkableSpots space;
  private final int[] patchOf;
  private final Kind[] kindOfCell;
  private final List<int[]> cells = new ArrayList<>();
  private final int[] middles;

  AirPatches(WalkableSpots space) {
    this.space = space;
    patchOf = new int[space.cells()];
    kindOfCell = new Kind[space.cells()];
    Arrays.fill(patchOf, -1);
    Arrays.setAll(kindOfCell, this::kind);
    for (int cell = 0; cell < patchOf.length; cell++) {
      if (patchOf[cell] < 0) {
        cells.add(grow(cell, cells.size()));
      }
    }
    middles = cells.stream().mapToInt(this::middleOf).toArray();
    doors = IntStream.range(0, count()).filter(this::isDoor).toArray();
  }

  int count() {
    return middles.length;
  }

  int of(int cell) {
    return patchOf[cell];
  }

  int[] cells(int patch) {
    return cells.get(patch);
  }

  /** The cell nearest to a patch's middle. */
  int middle(int patch) {
    return middles[patch];
  }

  boolean isDoor(int patch) {
    return kindOfCell[middles[patch]] == Kind.DOOR;
  }

  /** Whether it is a door or an open doorway. */
  boolean isInWall(int patch) {
    return kindOfCell[middles[patch]] != Kind.ROOM;
  }

  double sideM() {
    return cellsPerSide() * space.building.cellSizeM();
  }

  private Kind kind(int cell) {
    if (space.isDoor(cell)) {
      return Kind.DOOR;
    }
    return isDoorway(cell, Compass.EAST, Compass.SOUTH)
            || isDoorway(cell, Compass.SOUTH, Compass.EAST)
        ? Kind.DOORWAY
        : Kind.ROOM;
  }

  private int[] grow(int seed, int patch) {
    int side = cellsPerSide();
    List<Integer> found = new ArrayList<>(List.of(seed));
    patchOf[seed] = patch;
    for (int i = 0; i < found.size(); i++) {
      for (Compass way : Compass.values()) {
        int other = space.beside(found.get(i), way.dx(), way.dy());
        if (other >= 0
            && patchOf[other] < 0
            && kindOfCell[other] == kindOfCell[seed]
            && space.column(other) / side == space.column(seed) / side
            && space.row(other) / side == space.row(seed) / side) {
          patchOf[other] = patch;
          found.add(other);
        }
      }
    }
    return found.stream().mapToInt(cell -> cell).toArray();
  }

  private int middleOf(int[] patch) {
    double column = Arrays.stream(patch).map(space::column).average().orElseThrow();
    double row = Arrays.stream(patch).map(space::row).average().orElseThrow();
    return Arrays.stream(patch)
        .boxed()
        .min(
            Comparator.comparingDouble(
                cell -> Math.hypot(space.column(cell) - column, space.row(cell) - row)))
        .orElseThrow();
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
