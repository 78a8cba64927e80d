package org.wayout.planner.internal.graph;

/**
 * A stair on one floor.
 *
 * @param cells in order: its room if it has one, otherwise its steps. Callers must not change them
 * @param step a cell at which a flight starts or ends
 */
public record Landing(int floor, int[] cells, int step, Enclosure enclosure) {
  /** What parts a stair from the rest of its floor. */
  public enum Enclosure {
    /** A room of its own, with a door in every opening. */
    DOORS,
    /** A room of its own, with an open doorway. */
    DOORWAY,
    /** It stands in a corridor or a hall. */
    NONE,
    /** The floor has nothing else that it could be parted from. */
    NEEDLESS
  }

  /** Whether the stair has a room of its own here. */
  public boolean enclosed() {
    return enclosure == Enclosure.DOORS || enclosure == Enclosure.DOORWAY;
  }
}
