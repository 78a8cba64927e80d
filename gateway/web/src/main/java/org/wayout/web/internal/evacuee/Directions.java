package org.wayout.web.internal.evacuee;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.web.internal.console.FloorNames;

/** Puts a route into the few steps that someone in a hurry can keep in mind. */
final class Directions {
  private static final int MOST_LEGS = 3;

  /** A sidestep smaller than this is the grid's doing, and no turn. */
  private static final double SIDESTEP_M = 1.2;

  /**
   * @param icon an arrow, {@code up}, {@code down} or {@code exit}
   */
  record Step(String icon, String text) {}

  private final CellGraph graph;
  private final int[] route;
  private final List<Step> steps = new ArrayList<>();

  private Directions(CellGraph graph, int[] route) {
    this.graph = graph;
    this.route = route;
  }

  /**
   * The steps up to the exit, or to the end of the first stair.
   *
   * @param first the arrow of the sign at the start, which the first step repeats; null with no
   *     sign
   * @param way the direction in which that arrow points
   */
  static List<Step> along(CellGraph graph, int[] route, @Nullable Arrow first, Compass way) {
    var whole = new Directions(graph, route);
    int turn = first == null ? 0 : whole.turnShownEarly(way);
    var directions = new Directions(graph, Arrays.copyOfRange(route, turn, route.length));
    int landing = directions.endOfLevel(0);
    directions.walk(directions.corners(landing, way), first);
    directions.leave(landing);
    if (turn > 0) {
      Step step = directions.steps.get(0);
      String text = step.text() + ", at the opening " + whole.metres(0, turn) + " from the sign";
      directions.steps.set(0, new Step(step.icon(), text));
    }
    return directions.steps;
  }

  /** Where the route turns the arrow's way, if it first runs across it; otherwise 0. */
  private int turnShownEarly(Compass way) {
    int end = endOfLevel(0);
    if (end == 0) {
      return 0;
    }
    List<Integer> corners = new ArrayList<>();
    split(0, end, corners);
    int turn = corners.get(0);
    boolean across = progress(0, 1, way) == 0 && !runs(0, turn, way);
    return across && turn < end && runs(turn, corners.get(1), way) ? turn : 0;
  }

  private int progress(int from, int to, Compass way) {
    return (x(to) - x(from)) * way.dx() + (y(to) - y(from)) * way.dy();
  }

  /** Whether a leg is within 45° of a direction. */
  private boolean runs(int from, int to, Compass way) {
    return progress(from, to, way) >= 0.7 * Math.hypot(x(to) - x(from), y(to) - y(from));
  }

  private void walk(List<Integer> corners, @Nullable Arrow first) {
    int legs = corners.size() - 1;
    for (int leg = 0; leg < legs; leg++) {
      int from = corners.get(leg);
      if (leg == MOST_LEGS - 1 && legs > MOST_LEGS) {
        add(Arrow.AHEAD, "Follow the signs for " + metres(from, corners.get(legs)));
        return;
      }
      String length = metres(from, corners.get(leg + 1));
      if (leg > 0) {
        turn(degrees(corners.get(leg - 1), from, corners.get(leg + 1)), length);
      } else if (first == null) {
        add(Arrow.AHEAD, "Follow the line on the map for " + length);
      } else {
        add(first, opening(first) + " " + length);
      }
    }
  }

  private static String opening(Arrow arrow) {
    return switch (arrow) {
      case LEFT, RIGHT -> "Go " + Words.of(arrow) + " for";
      case BACK -> "Turn round and walk";
      case AHEAD, NONE -> "Go straight on for";
    };
  }

  private void turn(double degrees, String length) {
    Arrow side = degrees < 0 ? Arrow.LEFT : Arrow.RIGHT;
    String verb = Math.abs(degrees) < 55 ? "Bear " : "Turn ";
    add(side, verb + Words.of(side) + " and walk " + length);
  }

  private void leave(int landing) {
    int last = route.length - 1;
    int end = landing;
    boolean down = landing < last && floor(landing + 1) < floor(landing);
    while (end < last && floor(end + 1) != floor(end) && down == floor(end + 1) < floor(end)) {
      end++;
      // A few steps across a landing, to the next flight, are still the same stair.
      int across = endOfLevel(end);
      if (IntStream.rangeClosed(end, across)
          .allMatch(i -> graph.kind(route[i]) == CellKind.STAIR)) {
        end = across;
      }
    }
    if (end > landing) {
      String way = down ? "down" : "up";
      String verb = graph.kind(route[landing]) == CellKind.STAIR ? "Take the stairs " : "Go ";
      steps.add(
          new Step(
              way, verb + way + " to " + FloorNames.of(graph.building().floors().get(floor(end)))));
    }
    steps.add(new Step("exit", end == last ? "Leave by the exit" : "There, follow the signs"));
  }

  private int endOfLevel(int start) {
    int end = start;
    while (end + 1 < route.length && floor(end + 1) == floor(start)) {
      end++;
    }
    return end;
  }

  /** Indexes into the route: its start, each real turn, and the end. */
  private List<Integer> corners(int end, Compass way) {
    List<Integer> corners = new ArrayList<>(List.of(0));
    if (end == 0) {
      return corners;
    }
    split(0, end, corners);
    int first = corners.get(1);
    if (!runs(0, first, way)) {
      // The sign's arrow is good for a short way only, such as through a door: that is a leg too.
      int straight = 1;
      while (straight < first && route[straight + 1] - route[straight] == route[1] - route[0]) {
        straight++;
      }
      if (straight < first) {
        corners.add(1, straight);
      }
    }
    for (int i = corners.size() - 2; i > 0; i--) {
      if (Math.abs(degrees(corners.get(i - 1), corners.get(i), corners.get(i + 1))) < 25) {
        corners.remove(i);
      }
    }
    return corners;
  }

  /** Douglas and Peucker's way to simplify a line. */
  private void split(int from, int to, List<Integer> corners) {
    int farthest = from;
    double most = Math.max(0.75, SIDESTEP_M / graph.building().cellSizeM());
    for (int i = from + 1; i < to; i++) {
      double off = Line2D.ptSegDist(x(from), y(from), x(to), y(to), x(i), y(i));
      if (off > most) {
        most = off;
        farthest = i;
      }
    }
    if (farthest == from) {
      corners.add(to);
    } else {
      split(from, farthest, corners);
      split(farthest, to, corners);
    }
  }

  /** The turn at the middle one of three points; to the right is positive. */
  private double degrees(int a, int b, int c) {
    double before = Math.atan2(y(b) - y(a), x(b) - x(a));
    double after = Math.atan2(y(c) - y(b), x(c) - x(b));
    return Math.IEEEremainder(Math.toDegrees(after - before), 360);
  }

  private String metres(int from, int to) {
    return Math.max(1, Math.round(graph.metresAlong(Arrays.copyOfRange(route, from, to + 1))))
        + " m";
  }

  private void add(Arrow arrow, String text) {
    steps.add(new Step(Words.of(arrow), text));
  }

  private int x(int index) {
    return graph.column(route[index]);
  }

  private int y(int index) {
    return graph.row(route[index]);
  }

  private int floor(int index) {
    return graph.floor(route[index]);
  }
}
