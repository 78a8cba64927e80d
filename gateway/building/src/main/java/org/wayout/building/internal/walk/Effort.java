package org.wayout.building.internal.walk;

/** Counts the cells that were looked at, and stops a walk that has looked at too many. */
public final class Effort {
  /** The walk that throws this is of no more use. */
  public static final class SpentException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private long left;

  public Effort(long cells) {
    left = cells;
  }

  public void spend(long cells) {
    left -= cells;
    if (left < 0) {
      throw new SpentException();
    }
  }
}
