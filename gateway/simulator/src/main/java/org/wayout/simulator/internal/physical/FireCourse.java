package org.wayout.simulator.internal.physical;

import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The air of one fire, second by second. */
interface FireCourse {
  /** The fire during one evacuation. */
  interface Unfolding {
    /**
     * The air of the next second, starting with second 0. It is nowhere cooler than {@link
     * FireCourse#undisturbed}, which is what lets one bound serve every evacuation.
     *
     * @param open whether the door in a patch stands open
     */
    Air next(IntPredicate open);
  }

  /** The air if nobody opens a door. */
  Air undisturbed(int second);

  /** The worst of the undisturbed air at head height, up to a second. */
  Air worstBy(int second);

  Unfolding unfold();

  /** The first second before {@code endS} in which the undisturbed air is so bad, or else that. */
  default int firstSecond(int endS, Predicate<Air> bad) {
    if (!bad.test(worstBy(endS))) {
      return endS;
    }
    int low = 0;
    int high = endS;
    while (low < high) {
      int middle = (low + high) / 2;
      if (bad.test(worstBy(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
