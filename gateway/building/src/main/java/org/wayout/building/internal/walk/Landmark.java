package org.wayout.building.internal.walk;

import org.wayout.common.internal.Arrow;

/** Something in a cell that a stranger can see and walk to. */
sealed interface Landmark {
  int x();

  int y();

  record ExitDoor(int x, int y) implements Landmark {}

  /** The start of a stair or link, and where it leads. */
  record Flight(int x, int y, int toFloor, int toX, int toY) implements Landmark {}

  /**
   * A sign.
   *
   * @param number how the walk's caller knows it
   * @param frontX with {@code frontY}, a step from it toward its readers
   */
  record Face(int x, int y, int number, int frontX, int frontY, double legibleCells)
      implements Landmark {
    /** The cross is taken as "not this way". */
    Way wayOf(Arrow arrow) {
      return switch (arrow) {
        case AHEAD -> new Way(-frontX, -frontY);
        case LEFT -> new Way(-frontY, frontX);
        case RIGHT -> new Way(frontY, -frontX);
        case BACK, NONE -> new Way(frontX, frontY);
      };
    }
  }

  /** A step on the map. */
  record Way(int dx, int dy) {}
}
