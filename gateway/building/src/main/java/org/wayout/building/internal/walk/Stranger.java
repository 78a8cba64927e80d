package org.wayout.building.internal.walk;

import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.walk.Landmark.Face;
import org.wayout.building.internal.walk.Landmark.Flight;
import org.wayout.building.internal.walk.Landmark.Way;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Stairs;
import org.wayout.planner.internal.building.CellKind;

/**
 * Someone who has never been in the building and cannot see the fire. They remember only the way
 * they are heading, and whether the last sign said up or down. docs/signs.md has their rules.
 */
final class Stranger {
  /** This near, something is noticed beside the way too. */
  private static final double PASSING_M = 2;

  /** How far to the side they look for an opening in what blocks the way. */
  private static final double OPENING_M = 4;

  private final Premises premises;
  private final IntFunction<Aspect> aspects;
  private final IntPredicate mayGoOn;
  private Views views;
  private int x;
  private int y;

  /** The heading; both are 0 while they look round. */
  private int dx;

  private int dy;

  /** 1 for up, -1 for down and 0 for neither. */
  private int climb;

  private @Nullable Fate fate;

  /**
   * @param mayGoOn is told of each cell that they enter, and is false for a closed one
   */
  Stranger(Premises premises, IntFunction<Aspect> aspects, IntPredicate mayGoOn, int start) {
    this.premises = premises;
    this.aspects = aspects;
    this.mayGoOn = mayGoOn;
    views = premises.views(premises.floorOf(start));
    int spot = start - views.level.firstCell;
    enter(spot % views.level.width, spot / views.level.width);
  }

  /** Null while they walk. */
  @Nullable Fate fate() {
    return fate;
  }

  int cell() {
    return views.level.firstCell + views.level.spot(x, y);
  }

  /** All that decides what they do next. */
  long mind() {
    return cell() * 27L + (dx + 1) * 9L + (dy + 1) * 3L + climb + 1;
  }

  /** Acts on what they see now. */
  void act() {
    if (isHeading() && takeStair(climb)) {
      return;
    }
    Landmark noticed = nearestSignOrExit();
    if (noticed != null) {
      goBy(noticed);
    } else if (isHeading()) {
      keepOn();
    } else if (!takeStair(climb) && !takeStair(views.habit)) {
      search();
    }
  }

  private boolean isHeading() {
    return dx != 0 || dy != 0;
  }

  private @Nullable Landmark nearestSignOrExit() {
    for (Landmark landmark : views.signsAndExits(x, y)) {
      premises.effort.spend(1);
      int forward = forward(landmark);
      int aside = Math.abs((landmark.x() - x) * dy + (landmark.y() - y) * dx);
      if (forward >= 0 && (aside <= forward || views.metres(x, y, landmark) <= PASSING_M)) {
        return landmark;
      }
    }
    return null;
  }

  private int forward(Landmark landmark) {
    return (landmark.x() - x) * dx + (landmark.y() - y) * dy;
  }

  private void goBy(Landmark target) {
    if (!(target instanceof Face face)) {
      approach(target, () -> false);
      return;
    }
    Aspect aspect = aspects.apply(face.number());
    Way way = face.wayOf(aspect.arrow());
    if (approach(face, () -> isPast(face, way.dx(), way.dy()))) {
      head(way.dx(), way.dy());
      climb = aspect.stairs() == null ? 0 : aspect.stairs() == Stairs.UP ? 1 : -1;
      if (!takeStair(climb)) {
        keepOn();
      }
    }
  }

  /** Walks toward a sign or exit until it is near enough. False if a nearer one turns up first. */
  private boolean approach(Landmark target, BooleanSupplier nearEnough) {
    Level.Visitor step =
        (toX, toY) -> enter(toX, toY) && !noticesNearerThan(target) && !nearEnough.getAsBoolean();
    return nearEnough.getAsBoolean()
        || Level.line(x, y, target.x(), target.y(), step)
        || (fate == null && !noticesNearerThan(target));
  }

  private boolean noticesNearerThan(Landmark target) {
    Landmark nearest = nearestSignOrExit();
    return nearest != null && views.seemsM(x, y, nearest) < views.seemsM(x, y, target);
  }

  private void head(int towardX, int towardY) {
    dx = towardX;
    dy = towardY;
  }

  /** Whether they are already where a sign sends them: that way from it, and in the same space. */
  private boolean isPast(Face face, int wayX, int wayY) {
    int beyond = (x - face.x()) * wayX + (y - face.y()) * wayY;
    int depth = (x - face.x()) * face.frontX() + (y - face.y()) * face.frontY();
    if (beyond <= 0 || beyond < depth) {
      return false;
    }
    int cornerX = x - beyond * wayX;
    int cornerY = y - beyond * wayY;
    premises.effort.spend(beyond);
    return views.level.inSight(x, y, cornerX, cornerY)
        && views.level.inSight(cornerX, cornerY, face.x(), face.y());
  }

  /** Takes the nearest stair in sight that goes up or down as asked and is not behind them. */
  private boolean takeStair(int way) {
    for (Landmark landmark : views.flights(x, y)) {
      if (way != 0
          && landmark instanceof Flight flight
          && views.climb(flight) == way
          && forward(flight) >= 0) {
        if (walkTo(flight.x(), flight.y())) {
          climb = way;
          cross(flight);
        }
        return true;
      }
    }
    return false;
  }

  private void cross(Flight flight) {
    views = premises.views(flight.toFloor());
    head(0, 0);
    enter(flight.toX(), flight.toY());
  }

  /** One step on: through a link that starts here, straight, or through the nearest opening. */
  private void keepOn() {
    for (Landmark landmark : views.flights(x, y)) {
      if (landmark instanceof Flight link
          && link.x() == x
          && link.y() == y
          && views.climb(link) == 0
          && (link.toX() - x) * dx + (link.toY() - y) * dy > 0) {
        cross(link);
        return;
      }
    }
    Level level = views.level;
    for (int aside = 0; aside * premises.cellM() <= OPENING_M; aside++) {
      for (int side = -1; side <= 1; side += 2) {
        int toX = x + side * aside * Math.abs(dy);
        int toY = y + side * aside * Math.abs(dx);
        if (level.isOpen(toX + dx, toY + dy) && Level.line(x, y, toX, toY, level::isOpen)) {
          if (walkTo(toX, toY)) {
            enter(x + dx, y + dy);
          }
          return;
        }
      }
    }
    head(0, 0);
  }

  private void search() {
    Level level = views.level;
    int next = views.towardView(level.spot(x, y));
    if (next < 0) {
      fate = Fate.LOST;
      return;
    }
    while (next != level.spot(x, y) && enter(next % level.width, next / level.width)) {
      next = views.towardView(next);
    }
  }

  private boolean walkTo(int toX, int toY) {
    return Level.line(x, y, toX, toY, this::enter);
  }

  /** True if the walk goes on from there. */
  private boolean enter(int toX, int toY) {
    x = toX;
    y = toY;
    premises.effort.spend(1);
    if (!mayGoOn.test(cell())) {
      fate = Fate.INTO_FIRE;
    } else if (views.level.kind(x, y) == CellKind.EXIT) {
      fate = Fate.OUT;
    }
    return fate == null;
  }
}
