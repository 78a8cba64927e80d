package org.wayout.building.internal.walk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;

/**
 * Strangers' walks by the signs of one moment. Walks that meet share their end, so this holds only
 * for one set of signs.
 */
public final class Walks {
  /**
   * How and where a walk ends.
   *
   * @param cell for a circle, one of its cells
   */
  public record End(Fate fate, int cell) {}

  private final Premises premises;
  private final IntFunction<Aspect> aspects;
  private final IntPredicate clear;
  private final Map<Long, End> ends = new HashMap<>();

  /**
   * @param shown what a sign shows, by its number
   * @param closed whether a cell is in a closed zone, which judges a walk and does not steer it
   */
  public Walks(Premises premises, IntFunction<Aspect> shown, IntPredicate closed) {
    this.premises = premises;
    aspects = shown;
    clear = closed.negate();
  }

  public End from(int start) {
    var stranger = new Stranger(premises, aspects, clear, start);
    List<Long> minds = new ArrayList<>();
    End end = null;
    while (end == null) {
      if (stranger.fate() == null) {
        stranger.act();
      }
      Fate fate = stranger.fate();
      if (fate != null) {
        end = new End(fate, stranger.cell());
      } else {
        // Only this walk can come upon what it puts here, and then it has gone in a circle.
        Long mind = stranger.mind();
        end = ends.putIfAbsent(mind, new End(Fate.CIRCLE, stranger.cell()));
        if (end == null) {
          minds.add(mind);
        }
      }
    }
    for (Long mind : minds) {
      ends.put(mind, end);
    }
    return end;
  }

  /** Every cell of a walk, up to its end or once round its circle. */
  public int[] trail(int start) {
    IntStream.Builder cells = IntStream.builder();
    var stranger =
        new Stranger(
            premises,
            aspects,
            cell -> {
              cells.add(cell);
              return clear.test(cell);
            },
            start);
    Set<Long> minds = new HashSet<>();
    while (stranger.fate() == null && minds.add(stranger.mind())) {
      stranger.act();
    }
    return cells.build().toArray();
  }
}
