package org.wayout.drawings.internal.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.review.WalkedFire;
import org.wayout.building.internal.review.WalkedFire.Failure;
import org.wayout.building.internal.walk.Effort;
import org.wayout.building.internal.walk.Premises;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;

/**
 * Walks the building in calm and in each single fire, and hangs a sign where that mends the most
 * walks, until none fails. Then it takes down those that later ones have made needless.
 */
final class SignsForStrangers {
  private static final long MAX_EFFORT = 3_000_000_000L;
  private static final int MAX_ROUNDS = 12;

  /** A place is tried with a smaller sign, which has a quarter of the readers to work out. */
  private static final double TRIAL_HEIGHT_MM = 50;

  /** The failed walks that suggest places. */
  private static final int SUGGESTERS = 3;

  /** The failed walks, and the readers, on which a place is tried. */
  private static final int SAMPLE = 40;

  /**
   * @param sensor where the fire was that it was hung for; -1 for calm
   * @param starts some of the walks that failed without it
   */
  private record Hung(int number, Sign sign, int sensor, int[] starts) {}

  private final Planner planner;
  private final CellGraph graph;
  private final Mounts mounts;
  private final IntPredicate floors;
  private final Premises premises;
  private final List<Hung> hung = new ArrayList<>();

  /**
   * @param proposed signs to take for granted, besides the building's own
   */
  SignsForStrangers(Planner planner, Mounts mounts, IntPredicate floors, List<Sign> proposed) {
    this.planner = planner;
    this.mounts = mounts;
    this.floors = floors;
    graph = planner.graph();
    Building building = graph.building();
    List<Sign> signs = Stream.concat(building.signs().stream(), proposed.stream()).toList();
    premises =
        new Premises(building.withDevices(building.sensors(), signs), new Effort(MAX_EFFORT));
  }

  /**
   * @param likely signs to start with, which are kept only if they are needed
   */
  List<Sign> find(List<Sign> likely) {
    try {
      likely.forEach(sign -> hung.add(new Hung(premises.hang(sign), sign, -1, new int[0])));
      mendAll();
      if (WalkedFire.isThorough(graph) && dropNeedless()) {
        mendAll();
      }
    } catch (Effort.SpentException e) {
      // What has been hung so far is still of use, and the review says where more is needed.
    }
    return hung.stream().map(Hung::sign).toList();
  }

  /** Goes round the fires until it has been through them all without hanging a sign. */
  private void mendAll() {
    int fires = graph.building().sensors().size() + 1;
    for (int turn = 0, quiet = 0; quiet < fires && turn < MAX_ROUNDS * fires; turn++) {
      int sensor = turn % fires - 1;
      quiet = during(sensor, () -> mend(sensor)) ? 1 : quiet + 1;
    }
  }

  private IntStream fires() {
    return IntStream.range(-1, graph.building().sensors().size());
  }

  /** A smoke sensor's zone is closed too, so that the signs keep strangers out of it. */
  private <T> T during(int sensor, Supplier<T> question) {
    return planner.whatIf(sensor < 0 ? Map.of() : Map.of(sensor, ZoneState.CLOSED), question);
  }

  private IntStream cells(int sensor) {
    return WalkedFire.cellsFor(graph, sensor).filter(cell -> floors.test(graph.floor(cell)));
  }

  private WalkedFire walk() {
    return new WalkedFire(planner, premises);
  }

  /** Returns whether it hung a sign. */
  private boolean mend(int sensor) {
    int atFirst = hung.size();
    WalkedFire fire = walk();
    while (true) {
      List<Failure> failures = fire.failures(cells(sensor));
      int before = hung.size();
      for (Failure failure : failures) {
        // A sign for an earlier failure may have mended some of this one.
        var left =
            new Failure(failure.fate(), failure.starts().stream().filter(fire::fails).toList());
        Sign sign = left.starts().isEmpty() ? null : remedy(left, fire);
        if (sign != null) {
          mounts.take(sign);
          hung.add(new Hung(premises.hang(sign), sign, sensor, left.sample(SAMPLE)));
          fire = fire.again();
        }
      }
      if (hung.size() == before) {
        return hung.size() > atFirst;
      }
    }
  }

  /**
   * Tries places where walks went wrong or began: first in corridors and halls, then in rooms, and
   * a doorway only if nothing else helps. A sign in a room is also seen from the room opposite.
   */
  private @Nullable Sign remedy(Failure failure, WalkedFire fire) {
    int[] starts = failure.sample(SUGGESTERS);
    int[] cells =
        Arrays.stream(starts)
            .flatMap(
                start ->
                    IntStream.of(
                        fire.slip(start),
                        fire.trail(start).filter(mounts::isOnWay).findFirst().orElse(start),
                        start))
            .distinct()
            .toArray();
    int[] likely =
        IntStream.concat(Arrays.stream(cells).map(mounts::near), Arrays.stream(cells)).toArray();
    int[] around = Arrays.stream(cells).flatMap(mounts::around).toArray();
    IntPredicate inRoom = cell -> !mounts.isOnWay(cell) && !mounts.isDoorway(cell);
    for (IntStream places :
        List.of(
            Arrays.stream(likely).filter(mounts::isOnWay),
            Arrays.stream(around).filter(mounts::isOnWay),
            Arrays.stream(likely).filter(inRoom),
            Arrays.stream(around).filter(inRoom),
            Arrays.stream(cells).filter(mounts::isDoorway))) {
      Sign sign = best(places, failure, fire);
      if (sign != null) {
        return sign;
      }
    }
    return leadingFurther(starts[0], fire);
  }

  private List<Sign> candidates(IntStream cells) {
    return cells
        .distinct()
        .filter(cell -> floors.test(graph.floor(cell)))
        .boxed()
        .flatMap(
            cell ->
                Arrays.stream(Compass.values())
                    .filter(faces -> mounts.isFree(cell, faces))
                    .map(faces -> mounts.sign(cell, faces)))
        .toList();
  }

  /** The sign that mends the most walks, and spoils few of those of its other readers. */
  private @Nullable Sign best(IntStream cells, Failure failure, WalkedFire without) {
    int[] starts = failure.sample(SAMPLE);
    Sign best = null;
    double most = 0;
    for (Sign sign : candidates(cells)) {
      int number = premises.hang(sign.withHeightMm(TRIAL_HEIGHT_MM));
      WalkedFire with = without.again();
      long mended = Arrays.stream(starts).filter(start -> !with.fails(start)).count();
      double gain = (double) mended * failure.starts().size() / starts.length;
      int[] readers = gain > most ? premises.readers(number) : new int[0];
      int[] failed = Arrays.stream(spread(readers, SAMPLE)).filter(with::fails).toArray();
      premises.takeDown(number);
      double spoilt =
          Math.max(1, (double) readers.length / SAMPLE)
              * Arrays.stream(failed).filter(cell -> !without.fails(cell)).count();
      // Spoilt walks never rule a sign out, since the next one can mend them.
      gain /= 1 + spoilt / Math.max(1, gain);
      if (gain > most) {
        most = gain;
        best = sign;
      }
    }
    return best;
  }

  /** Where no one sign mends a walk: one that gets it nearer to the exit before it fails. */
  private @Nullable Sign leadingFurther(int start, WalkedFire without) {
    int slip = without.slip(start);
    Sign best = null;
    long least = planner.costOut(slip);
    for (Sign sign : candidates(IntStream.of(slip, start))) {
      int number = premises.hang(sign);
      long cost = planner.costOut(without.again().slip(start));
      premises.takeDown(number);
      if (cost < least) {
        least = cost;
        best = sign;
      }
    }
    return best;
  }

  /** Judges by a sample of walks, so all must be walked again if it returns true. */
  private boolean dropNeedless() {
    List<WalkedFire> fires = fires().mapToObj(s -> during(s, () -> walk().kept())).toList();
    List<Hung> all = List.copyOf(hung);
    for (int i = all.size() - 1; i >= 0; i--) {
      Hung one = all.get(i);
      int[] readers = spread(premises.readers(one.number()), 3 * SAMPLE);
      premises.takeDown(one.number());
      boolean needed =
          IntStream.concat(IntStream.of(one.sensor()), fires())
              .anyMatch(
                  sensor -> {
                    WalkedFire fire = fires.get(sensor + 1).again();
                    IntStream known =
                        all.stream()
                            .filter(other -> other.sensor() == sensor)
                            .flatMapToInt(other -> Arrays.stream(other.starts()));
                    return known.anyMatch(fire::fails)
                        || Arrays.stream(readers).anyMatch(fire::fails);
                  });
      if (needed) {
        hung.set(i, new Hung(premises.hang(one.sign()), one.sign(), one.sensor(), one.starts()));
      } else {
        mounts.free(hung.remove(i).sign());
      }
    }
    return hung.size() < all.size();
  }

  private static int[] spread(int[] cells, int most) {
    int count = Math.min(most, cells.length);
    return IntStream.range(0, count)
        .map(i -> cells[(int) ((long) i * cells.length / count)])
        .toArray();
  }
}
