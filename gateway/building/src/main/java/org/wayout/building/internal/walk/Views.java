package org.wayout.building.internal.walk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.walk.Landmark.ExitDoor;
import org.wayout.building.internal.walk.Landmark.Face;
import org.wayout.building.internal.walk.Landmark.Flight;

/** What can be seen from each spot of a floor. No fire changes it. */
final class Views {
  private static final double EXIT_SEEN_M = 20;
  private static final double STAIR_SEEN_M = 10;

  /** How far someone who sees nothing walks to find something. */
  private static final double SEARCH_M = 15;

  /** A sign is read up to 76° off its axis: this many cells to the side for one in depth. */
  private static final int WIDEST_VIEW = 4;

  /** A sign this much further away than an exit still comes first, as one that hangs over it. */
  private static final double SIGN_BEFORE_EXIT_M = 3;

  private static final Landmark[] NOTHING = {};

  final Level level;

  /** The way that people take a stair unless told: 1 for up, -1 for down, 0 for not at all. */
  final int habit;

  private final double cellM;
  private final Effort effort;
  private final Landmark[][] signsAndExits;
  private final Landmark[][] flights;
  private final Map<Integer, int[]> readers = new HashMap<>();
  private int @Nullable [] towardView;

  Views(Level level, List<Flight> starting, int habit, double cellM, Effort effort) {
    this.level = level;
    this.habit = habit;
    this.cellM = cellM;
    this.effort = effort;
    signsAndExits = new Landmark[level.spots()][];
    Arrays.fill(signsAndExits, NOTHING);
    flights = signsAndExits.clone();
    for (int exit : level.exits()) {
      var door = new ExitDoor(exit % level.width, exit / level.width);
      show(door, signsAndExits, EXIT_SEEN_M / cellM, spot -> true);
    }
    starting.forEach(flight -> show(flight, flights, STAIR_SEEN_M / cellM, spot -> true));
  }

  /** What seems nearest comes first. Callers must not change it. */
  Landmark[] signsAndExits(int x, int y) {
    return signsAndExits[level.spot(x, y)];
  }

  /** The nearest comes first. Callers must not change it. */
  Landmark[] flights(int x, int y) {
    return flights[level.spot(x, y)];
  }

  double metres(int x, int y, Landmark landmark) {
    double across = landmark.x() - x;
    double along = landmark.y() - y;
    return Math.sqrt(across * across + along * along) * cellM;
  }

  /** How far away something seems, which is what someone chooses by. */
  double seemsM(int x, int y, Landmark landmark) {
    return metres(x, y, landmark) + (landmark instanceof ExitDoor ? SIGN_BEFORE_EXIT_M : 0);
  }

  void hang(Face face) {
    boolean facesWall = !level.isOpen(face.x() + face.frontX(), face.y() + face.frontY());
    readers.put(
        face.number(),
        facesWall
            ? new int[0]
            : show(face, signsAndExits, face.legibleCells(), spot -> isInFront(face, spot)));
    towardView = null;
  }

  /** The spots from which a sign can be read. */
  int[] readers(int sign) {
    return readers.getOrDefault(sign, new int[0]);
  }

  void takeDown(int sign) {
    for (int spot : readers(sign)) {
      Landmark[] all = signsAndExits[spot];
      int at = 0;
      while (!(all[at] instanceof Face face && face.number() == sign)) {
        at++;
      }
      Landmark[] rest = Arrays.copyOf(all, all.length - 1);
      System.arraycopy(all, at + 1, rest, at, rest.length - at);
      signsAndExits[spot] = rest;
    }
    readers.remove(sign);
    towardView = null;
  }

  private Landmark[] inserted(Landmark[] sorted, Landmark landmark, int x, int y) {
    double metres = seemsM(x, y, landmark);
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      double other = seemsM(x, y, sorted[middle]);
      if (other < metres || (other == metres && rank(sorted[middle]) <= rank(landmark))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    Landmark[] more = Arrays.copyOf(sorted, sorted.length + 1);
    System.arraycopy(sorted, low, more, low + 1, sorted.length - low);
    more[low] = landmark;
    effort.spend(more.length);
    return more;
  }

  /** Settles a tie, so that the order of the signs in the file does not. */
  private long rank(Landmark landmark) {
    int side = landmark instanceof Face face ? 2 + face.frontX() + 2 * face.frontY() : 5;
    return level.spot(landmark.x(), landmark.y()) * 6L + side;
  }

  private boolean isInFront(Face face, int spot) {
    int dx = spot % level.width - face.x();
    int dy = spot / level.width - face.y();
    int depth = dx * face.frontX() + dy * face.frontY();
    return Math.abs(dx * face.frontY() + dy * face.frontX()) <= WIDEST_VIEW * depth;
  }

  /** Spreads from a landmark over the spots that see it. */
  private int[] show(Landmark landmark, Landmark[][] seen, double range, IntPredicate faced) {
    int[] spots = {level.spot(landmark.x(), landmark.y())};
    int size = 1;
    var tried = new BitSet();
    tried.set(spots[0]);
    for (int i = 0; i < size; i++) {
      int spot = spots[i];
      seen[spot] = inserted(seen[spot], landmark, spot % level.width, spot / level.width);
      for (int side = 0; side < 4; side++) {
        int next = level.beside(spot, side);
        if (next >= 0 && !tried.get(next)) {
          tried.set(next);
          if (faced.test(next) && sees(next, landmark, range)) {
            spots = size < spots.length ? spots : Arrays.copyOf(spots, 4 * size);
            spots[size++] = next;
          }
        }
      }
    }
    return Arrays.copyOf(spots, size);
  }

  private boolean sees(int spot, Landmark landmark, double range) {
    int x = spot % level.width;
    int y = spot / level.width;
    long dx = (long) x - landmark.x();
    long dy = (long) y - landmark.y();
    effort.spend(Math.abs(dx) + Math.abs(dy));
    return dx * dx + dy * dy <= range * range && level.inSight(x, y, landmark.x(), landmark.y());
  }

  /** 1 if it leads up, -1 if down, and 0 if it stays on this floor. */
  int climb(Flight flight) {
    return Integer.signum(flight.toFloor() - level.number);
  }

  /**
   * The next spot on the way to the nearest one with a sign, an exit or a stair of habit in view:
   * the spot itself if it is such, and -1 if there is none near.
   */
  int towardView(int spot) {
    if (offersWay(spot)) {
      return spot;
    }
    if (towardView == null) {
      towardView = search();
    }
    return towardView[spot];
  }

  private int[] search() {
    int[] toward = new int[level.spots()];
    int[] queue = new int[level.spots()];
    int size = 0;
    for (int spot = 0; spot < level.spots(); spot++) {
      toward[spot] = offersWay(spot) ? spot : -1;
      if (toward[spot] >= 0) {
        queue[size++] = spot;
      }
    }
    for (int steps = 0, done = 0; steps * cellM < SEARCH_M; steps++) {
      for (int end = size; done < end; done++) {
        for (int side = 0; side < 4; side++) {
          int next = level.beside(queue[done], side);
          if (next >= 0 && toward[next] < 0) {
            toward[next] = queue[done];
            queue[size++] = next;
          }
        }
      }
    }
    effort.spend(level.spots());
    return toward;
  }

  private boolean offersWay(int spot) {
    for (Landmark landmark : flights[spot]) {
      if (habit != 0 && landmark instanceof Flight flight && climb(flight) == habit) {
        return true;
      }
    }
    return signsAndExits[spot].length > 0;
  }
}
