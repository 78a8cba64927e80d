package org.wayout.building.internal.smoke;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Stairs;

/** The office as CFAST divides it, and how someone walks through it by its signs alone. */
final class OfficeSpaces {
  /** The spaces that someone passes, in order, and whether they reach the street. */
  record Way(List<String> spaces, boolean out) {}

  /** A sign in the corridor, its space, and the stair that opens there. */
  private record Post(String sign, String space, @Nullable String stair) {}

  private static final List<String> FLOORS = List.of("g", "1", "2");
  private static final List<Post> POSTS =
      List.of(
          new Post("west-end", "hall-west", "stair-west"),
          new Post("door-1", "hall-west", null),
          new Post("door-2", "hall-mid-west", null),
          new Post("centre", "hall-centre", "stair-south"),
          new Post("door-3", "hall-mid-east", null),
          new Post("door-4", "hall-east", null),
          new Post("east-end", "hall-east", "stair-east"));
  private static final int LAST = POSTS.size() - 1;
  private static final int MOST_STEPS = 60;

  private final Map<String, Set<String>> neighbours = new HashMap<>();

  OfficeSpaces() {
    for (int floor = 0; floor < FLOORS.size(); floor++) {
      for (int at = 0; at <= LAST; at++) {
        Post post = POSTS.get(at);
        join(id(floor, post.space()), id(floor, POSTS.get(Math.max(0, at - 1)).space()));
        if (post.stair() != null) {
          join(id(floor, post.stair()), id(floor, post.space()));
          join(id(floor, post.stair()), id(Math.max(0, floor - 1), post.stair()));
        }
      }
    }
  }

  private void join(String one, String other) {
    neighbours.computeIfAbsent(one, first -> new HashSet<>()).add(other);
    neighbours.computeIfAbsent(other, first -> new HashSet<>()).add(one);
  }

  private static String id(int floor, String name) {
    return FLOORS.get(floor) + "-" + name;
  }

  Set<String> all() {
    return neighbours.keySet();
  }

  /** The spaces from which the street can be reached without entering a bad one. */
  Set<String> withWayAround(Predicate<String> bad) {
    Set<String> reached = new HashSet<>();
    Deque<String> next =
        new ArrayDeque<>(all().stream().filter(space -> space.startsWith("g-stair")).toList());
    while (!next.isEmpty()) {
      String space = next.remove();
      if (!bad.test(space) && reached.add(space)) {
        next.addAll(neighbours.get(space));
      }
    }
    return reached;
  }

  /** The way from each of the 15 lengths of corridor. */
  List<Way> ways(Function<String, Aspect> signs) {
    return IntStream.range(0, FLOORS.size())
        .boxed()
        .flatMap(floor -> IntStream.range(1, LAST).mapToObj(post -> walk(signs, floor, post)))
        .toList();
  }

  private static Way walk(Function<String, Aspect> signs, int floor, int at) {
    Set<String> passed = new LinkedHashSet<>();
    boolean inStair = false;
    for (int step = 0; step < MOST_STEPS; step++) {
      Post post = POSTS.get(at);
      passed.add(id(floor, inStair ? post.stair() : post.space()));
      Aspect sign = signs.apply(id(floor, inStair ? post.stair() + "-sign" : post.sign()));
      Arrow arrow = sign.arrow();
      if (arrow == Arrow.NONE) {
        break;
      } else if (inStair ? arrow == Arrow.BACK : arrow == Arrow.AHEAD && post.stair() != null) {
        inStair = !inStair;
      } else if (inStair && sign.stairs() == null) {
        return new Way(List.copyOf(passed), floor == 0);
      } else if (inStair) {
        floor += sign.stairs() == Stairs.UP ? 1 : -1;
      } else if (at == 0 || at == LAST) {
        at += at == 0 ? 1 : -1;
      } else if (arrow == Arrow.LEFT || arrow == Arrow.RIGHT) {
        // These signs face north, so their readers have east on their left.
        at += arrow == Arrow.LEFT ? 1 : -1;
      } else {
        break;
      }
    }
    return new Way(List.copyOf(passed), false);
  }
}
