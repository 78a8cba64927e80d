package org.wayout.drawings.internal.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.wayout.drawings.internal.raster.Mask;
import org.wayout.drawings.internal.trace.Basins.Pass;

/** Where in a drawing a person can be, pixel by pixel, and the ways between those places. */
final class FreeSpace {
  /** Half of the narrowest gap that is a way through. */
  private static final double PASSAGE_M = 0.25;

  /** How near to a wall the middle of a cell may be. */
  private static final double CLEARANCE_M = 0.12;

  private final double pixelM;
  private final int margin;
  private final Basins basins;
  private final Mask outside;
  private final Mask roomy;

  FreeSpace(Walls walls) {
    pixelM = walls.metresPerPixel();
    margin = (int) Math.ceil(Envelope.MARGIN_M / pixelM) + 1;
    boolean laser = walls.style() == WallStyle.LASER;
    Mask blocked =
        laser ? walls.mask().inverted().padded(margin).inverted() : walls.mask().padded(margin);
    basins = new Basins(blocked, pixelM);

    // Growing back by less than the radius leaves a crack in a thin wall shut.
    Mask wide =
        blocked
            .like(i -> basins.clearanceM(i) > PASSAGE_M)
            .grown((PASSAGE_M - CLEARANCE_M) / pixelM);
    outside = laser ? wide.inverted() : Envelope.outside(blocked, basins, pixelM);
    roomy = wide.and(outside.inverted());
  }

  int width() {
    return roomy.width();
  }

  /** The column or row of pixels at a distance from the drawing's corner; it may lie beyond. */
  int lineAt(double metres) {
    return (int) Math.floor(metres / pixelM) + margin;
  }

  double xM(int pixel) {
    return (pixel % width() - margin + 0.5) * pixelM;
  }

  double yM(int pixel) {
    int row = pixel / width();
    return (row - margin + 0.5) * pixelM;
  }

  boolean roomy(int x, int y) {
    return roomy.has(x, y);
  }

  boolean outside(int x, int y) {
    return x < 0 || y < 0 || x >= width() || y >= outside.height() || outside.has(x, y);
  }

  double clearanceM(int pixel) {
    return basins.clearanceM(pixel);
  }

  /** The doors and windows of the outer wall. */
  List<Pass> openings() {
    return basins.passes().stream()
        .filter(pass -> pass.clearanceM() > PASSAGE_M)
        .filter(pass -> outside.has(pass.pixel()) != outside.has(pass.otherPixel()))
        .toList();
  }

  /** The passes inside that lead somewhere: all but those on a spur into a corner. */
  List<Pass> ways() {
    List<Pass> all =
        basins.passes().stream()
            .filter(pass -> pass.clearanceM() > PASSAGE_M)
            .filter(pass -> roomy.has(pass.pixel()) && roomy.has(pass.otherPixel()))
            .toList();
    List<List<Pass>> byBasin = new ArrayList<>();
    IntStream.range(0, basins.count()).forEach(basin -> byBasin.add(new ArrayList<>()));
    for (Pass pass : all) {
      byBasin.get(basins.of(pass.pixel())).add(pass);
      byBasin.get(basins.of(pass.otherPixel())).add(pass);
    }
    Deque<Integer> ends = new ArrayDeque<>(IntStream.range(0, basins.count()).boxed().toList());
    while (!ends.isEmpty()) {
      int basin = ends.pop();
      List<Pass> own = byBasin.get(basin);
      if (own.size() == 1 && basins.peakM(basin) < own.get(0).clearanceM() + pixelM) {
        Pass spur = own.remove(0);
        int other = basins.of(spur.pixel()) + basins.of(spur.otherPixel()) - basin;
        byBasin.get(other).remove(spur);
        ends.push(other);
      }
    }
    return all.stream()
        .filter(pass -> byBasin.get(basins.of(pass.pixel())).contains(pass))
        .toList();
  }

  /** Visits the middle of the way from a pixel to its peak, in steps that are never diagonal. */
  void climb(int start, IntConsumer visit) {
    int pixel = start;
    while (roomy.has(pixel)) {
      visit.accept(pixel);
      int next = basins.uphill(pixel);
      if (next == pixel) {
        return;
      }
      int corner = pixel - pixel % width() + next % width();
      visit.accept(roomy.has(corner) ? corner : next - next % width() + pixel % width());
      pixel = next;
    }
  }

  /** Whether one can walk between two pixels without leaving a box; its far sides are exclusive. */
  boolean joined(int from, int to, int left, int top, int right, int bottom) {
    if (inSight(from, to)) {
      return true;
    }
    int across = right - left;
    boolean[] seen = new boolean[across * (bottom - top)];
    Deque<Integer> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty()) {
      int pixel = open.pop();
      int x = pixel % width();
      int y = pixel / width();
      if (pixel == to) {
        return true;
      }
      boolean inBox = x >= left && x < right && y >= top && y < bottom;
      if (inBox && roomy.has(x, y) && !seen[(y - top) * across + x - left]) {
        seen[(y - top) * across + x - left] = true;
        open.addAll(List.of(pixel - 1, pixel + 1, pixel - width(), pixel + width()));
      }
    }
    return false;
  }

  private boolean inSight(int from, int to) {
    int x = from % width();
    int y = from / width();
    while (roomy.has(x, y)) {
      int dx = to % width() - x;
      int dy = to / width() - y;
      if (dx == 0 && dy == 0) {
        return true;
      } else if (Math.abs(dx) > Math.abs(dy)) {
        x += Integer.signum(dx);
      } else {
        y += Integer.signum(dy);
      }
    }
    return false;
  }
}
