package org.wayout.drawings.internal.trace;

import java.awt.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.drawings.internal.trace.Basins.Pass;
import org.wayout.drawings.internal.trace.Tracing.Spot;
import org.wayout.planner.internal.building.CellKind;

/**
 * Lays cells over walls. Each floor cell stands for one pixel, its anchor, and two cells side by
 * side are both floor only if one can walk from anchor to anchor within them. So no route crosses a
 * wall, however thin. Where one of two must go, the cell on the way through a door stays.
 */
public final class CellLayout {
  public static final double DEFAULT_SIZE_M = 0.5;
  private static final int MAX_CELLS = 4_000_000;
  private static final int NONE = -1;

  /** An area with no place this far from its walls is a duct or the inside of a hollow wall. */
  private static final double STANDING_ROOM_M = 0.35;

  private final FreeSpace space;
  private final double sizeM;
  private final Spot corner;
  private final int columns;
  private final int rows;
  private final int[] anchors;
  private final boolean[] onWay;

  private CellLayout(Walls walls, double sizeM, Spot corner) {
    if (!(sizeM >= 0.1 && sizeM <= 5)) {
      throw new InputException("a traced floor needs a cell size from 0.1 to 5 m");
    }
    this.sizeM = sizeM;
    this.corner = corner;
    double pixelM = walls.metresPerPixel();
    // One more than the drawing needs, for a wall along its very edge.
    columns = 1 + (int) Math.ceil((corner.x() + walls.mask().width() * pixelM) / sizeM);
    rows = 1 + (int) Math.ceil((corner.y() + walls.mask().height() * pixelM) / sizeM);
    if (columns < 1 || rows < 1 || (long) columns * rows > MAX_CELLS || sizeM < pixelM) {
      throw new InputException(
          "cells of %s m make a map of %d by %d, which is too fine to trace; choose a larger cell size"
              .formatted(Words.of(sizeM), columns, rows));
    }
    space = new FreeSpace(walls);
    anchors = new int[columns * rows];
    onWay = new boolean[anchors.length];
  }

  /**
   * The map of walls whose drawing has its top left corner at a spot on that map. Areas with no way
   * to the largest one stay floor, unless they are to be filled.
   */
  public static Tracing over(Walls walls, double sizeM, Spot corner, boolean fillSealed) {
    return new CellLayout(walls, sizeM, corner).trace(walls, fillSealed);
  }

  private Tracing trace(Walls walls, boolean fillSealed) {
    Arrays.setAll(anchors, this::middleIfRoomy);
    List<Pass> ways = space.ways();
    for (Pass way : ways) {
      space.climb(way.pixel(), this::keepOpen);
      space.climb(way.otherPixel(), this::keepOpen);
    }
    for (int cell = 0; cell < anchors.length; cell++) {
      if (onWay[cell] && middleIfRoomy(cell) != NONE && joined(cell, cell, middleIfRoomy(cell))) {
        anchors[cell] = middleIfRoomy(cell);
      } else if (!onWay[cell] && (cell < columns || cell % columns == 0)) {
        // There is no cell further north or west to be the wall.
        anchors[cell] = NONE;
      }
    }
    separate();
    int[] areaOf = new int[anchors.length];
    List<List<Integer>> areas = numberAreas(areaOf);
    if (areas.isEmpty()) {
      throw new InputException(
          "found no walls that enclose a floor; check the scale, and the layers or the wall style");
    }
    List<Spot> narrow = apart(ways.stream().filter(way -> lost(way, areaOf)).toList());
    List<Spot> sealed = areas.stream().skip(1).map(area -> spotOf(mostOpen(area))).toList();
    if (fillSealed) {
      areas.stream().skip(1).flatMap(List::stream).forEach(cell -> anchors[cell] = NONE);
    }
    return new Tracing(text(walls.exits()), walls.style(), apart(space.openings()), sealed, narrow);
  }

  private int pixelX(double column) {
    return space.lineAt(column * sizeM - corner.x());
  }

  private int pixelY(double row) {
    return space.lineAt(row * sizeM - corner.y());
  }

  private int rowOf(int cell) {
    return cell / columns;
  }

  private int middleIfRoomy(int cell) {
    int x = pixelX(cell % columns + 0.5);
    int y = pixelY(rowOf(cell) + 0.5);
    return space.roomy(x, y) ? y * space.width() + x : NONE;
  }

  private Spot spotOf(int pixel) {
    return new Spot(corner.x() + space.xM(pixel), corner.y() + space.yM(pixel));
  }

  private int cellOf(int pixel) {
    Spot spot = spotOf(pixel);
    int column = (int) Math.floor(spot.x() / sizeM);
    int row = (int) Math.floor(spot.y() / sizeM);
    return column < 0 || row < 0 || column >= columns || row >= rows
        ? NONE
        : row * columns + column;
  }

  private void keepOpen(int pixel) {
    int cell = cellOf(pixel);
    if (cell != NONE
        && (!onWay[cell] || space.clearanceM(pixel) > space.clearanceM(anchors[cell]))) {
      onWay[cell] = true;
      anchors[cell] = pixel;
    }
  }

  /** Whether a cell's anchor reaches a pixel within the box from that cell to a later one. */
  private boolean joined(int cell, int later, int pixel) {
    return space.joined(
        anchors[cell],
        pixel,
        pixelX(cell % columns),
        pixelY(rowOf(cell)),
        pixelX(later % columns + 1) + 1,
        pixelY(rowOf(later) + 1) + 1);
  }

  /** Of each two neighbours with a wall between them, makes one a wall. */
  private void separate() {
    for (int cell = 0; cell < anchors.length; cell++) {
      for (int next : neighbours(cell)) {
        boolean bothFloor = next > cell && anchors[cell] != NONE && anchors[next] != NONE;
        if (bothFloor && !joined(cell, next, anchors[next])) {
          boolean keepFirst =
              onWay[cell] == onWay[next]
                  ? space.clearanceM(anchors[cell]) > space.clearanceM(anchors[next])
                  : onWay[cell];
          anchors[keepFirst ? next : cell] = NONE;
        }
      }
    }
  }

  private int[] neighbours(int cell) {
    int column = cell % columns;
    return IntStream.of(
            column > 0 ? cell - 1 : NONE,
            column < columns - 1 ? cell + 1 : NONE,
            cell - columns,
            cell + columns)
        .filter(next -> next >= 0 && next < anchors.length)
        .toArray();
  }

  /** Numbers the connected areas, walls up the tiny ones, and lists the rest, largest first. */
  private List<List<Integer>> numberAreas(int[] areaOf) {
    List<List<Integer>> areas = new ArrayList<>();
    for (int seed = 0; seed < anchors.length; seed++) {
      List<Integer> area = new ArrayList<>();
      Deque<Integer> open = new ArrayDeque<>(List.of(seed));
      while (!open.isEmpty()) {
        int cell = open.pop();
        if (anchors[cell] != NONE && areaOf[cell] == 0) {
          areaOf[cell] = seed + 1;
          area.add(cell);
          Arrays.stream(neighbours(cell)).forEach(open::add);
        }
      }
      if (area.size() * sizeM * sizeM > 1 && space.clearanceM(mostOpen(area)) >= STANDING_ROOM_M) {
        areas.add(area);
      } else {
        area.forEach(cell -> anchors[cell] = NONE);
      }
    }
    return areas.stream().sorted(Comparator.comparingInt(area -> -area.size())).toList();
  }

  private int mostOpen(List<Integer> area) {
    return area.stream()
        .map(cell -> anchors[cell])
        .max(Comparator.comparingDouble(space::clearanceM))
        .orElseThrow();
  }

  /** Whether the way through a pass joins areas that the cells do not. */
  private boolean lost(Pass way, int[] areaOf) {
    List<Integer> cells = new ArrayList<>();
    space.climb(way.pixel(), pixel -> cells.add(cellOf(pixel)));
    space.climb(way.otherPixel(), pixel -> cells.add(cellOf(pixel)));
    return cells.stream()
            .filter(cell -> cell != NONE && anchors[cell] != NONE)
            .map(cell -> areaOf[cell])
            .distinct()
            .count()
        > 1;
  }

  /** One spot for each opening, since a long one has several passes. */
  private List<Spot> apart(List<Pass> passes) {
    List<Spot> spots = new ArrayList<>();
    for (Pass pass : passes) {
      Spot spot = spotOf(pass.pixel());
      if (spots.stream().noneMatch(s -> Math.hypot(s.x() - spot.x(), s.y() - spot.y()) < 1)) {
        spots.add(spot);
      }
    }
    return spots;
  }

  private List<String> text(List<Shape> exits) {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      var line = new StringBuilder();
      for (int column = 0; column < columns; column++) {
        line.append(kind(column, row, exits).symbol());
      }
      lines.add(line.toString().stripTrailing());
    }
    while (lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  private CellKind kind(int column, int row, List<Shape> exits) {
    if (anchors[row * columns + column] != NONE) {
      double x = column * sizeM - corner.x();
      double y = row * sizeM - corner.y();
      return exits.stream().anyMatch(exit -> exit.intersects(x, y, sizeM, sizeM))
          ? CellKind.EXIT
          : CellKind.FLOOR;
    }
    for (int y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++) {
      for (int x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++) {
        if (anchors[y * columns + x] != NONE) {
          return CellKind.WALL;
        }
      }
    }
    return space.outside(pixelX(column + 0.5), pixelY(row + 0.5))
        ? CellKind.OUTSIDE
        : CellKind.WALL;
  }
}
