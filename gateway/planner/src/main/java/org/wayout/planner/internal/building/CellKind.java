package org.wayout.planner.internal.building;

/** What a map character stands for. */
public enum CellKind {
  OUTSIDE(' '),
  WALL('#'),
  FLOOR('.'),
  EXIT('E'),
  STAIR('S'),
  DOOR('D');

  private final char symbol;

  CellKind(char symbol) {
    this.symbol = symbol;
  }

  /** The kind of a map character; outside for any that is unknown. */
  public static CellKind of(char symbol) {
    return switch (symbol) {
      case '#' -> WALL;
      case '.' -> FLOOR;
      case 'E' -> EXIT;
      case 'S' -> STAIR;
      case 'D' -> DOOR;
      default -> OUTSIDE;
    };
  }

  public char symbol() {
    return symbol;
  }

  public boolean walkable() {
    return this != OUTSIDE && this != WALL;
  }
}
