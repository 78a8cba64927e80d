package org.wayout.planner.internal.foresight;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.HeldCosts;
import org.wayout.planner.internal.foresight.Queues.Estimate;
import org.wayout.planner.internal.steering.Steering;

/**
 * Spreads the occupants over the stairs and exits that remain, by a toll on those that would have
 * the longest queues. All signs still read off one field, so they cannot form a circle.
 *
 * <p>When heat or works change the ways, new tolls are sought a little in each step. They take
 * effect only if they gain clearly, and still do at the next review.
 */
public final class ExitSharing implements Steering {
  private static final long REVIEW_MS = HeldCosts.HOLD_MS;
  private static final double CLEAR_GAIN_S_EACH = 3;

  /** A step makes trials until they have covered this many posts, and at least one. */
  private static final int POSTS_PER_STEP = 1500;

  private final Controls controls;
  private final Skeleton skeleton;
  private final Queues queues;
  private final double clearGainS;
  private final int[] calmTollsM;
  private final ZoneState[] states;
  private int[] tollsM;
  private @Nullable TollSearch search;
  private boolean searching;
  private boolean alarm;
  private long reviewMs = Long.MIN_VALUE;

  /** Does nothing in a building without occupants, so that its routes stay the shortest. */
  public static Steering of(Controls controls) {
    return controls.graph().building().occupants().stream().allMatch(group -> group.count() == 0)
        ? (nowMs, touched) -> {}
        : new ExitSharing(controls);
  }

  private ExitSharing(Controls controls) {
    this.controls = controls;
    skeleton = new Skeleton(controls.graph());
    queues = new Queues(skeleton, controls.terrain());
    clearGainS = CLEAR_GAIN_S_EACH * Arrays.stream(skeleton.people).sum();
    states = new ZoneState[controls.graph().building().sensors().size()];
    Arrays.fill(states, ZoneState.NORMAL);
    tollsM = new int[skeleton.openings.size()];
    var calm = new TollSearch(queues, queues.estimate(tollsM));
    while (calm.advance()) {
      // The normal routes must be known before the first sign is lit.
    }
    chargeIfClearlyBetter(calm.best().tollsM());
    calmTollsM = tollsM;
  }

  @Override
  public void advise(long nowMs, int[] touched) {
    boolean wasReset = alarm && !controls.alarm();
    alarm = controls.alarm();
    if (wasReset) {
      reviewMs = nowMs;
      searching = false;
    }
    // A step that has new danger to pass on does nothing else.
    if (anyStateChanged(touched) || wasReset) {
      return;
    }
    if (searching && search != null) {
      for (int posts = 0; searching && posts < POSTS_PER_STEP; posts += skeleton.posts()) {
        searching = search.advance();
      }
    } else if (nowMs >= reviewMs) {
      reviewMs = nowMs + REVIEW_MS;
      review();
    }
  }

  private void review() {
    boolean changed = queues.survey();
    if (changed && queues.clear()) {
      charge(calmTollsM);
      search = null;
      return;
    }
    if (search != null) {
      chargeIfClearlyBetter(search.best().tollsM());
    }
    search = changed ? new TollSearch(queues, queues.estimate(tollsM)) : null;
    searching = changed;
  }

  private void chargeIfClearlyBetter(int[] otherM) {
    if (!Arrays.equals(otherM, tollsM)) {
      Estimate now = queues.estimate(tollsM);
      if (queues.estimate(otherM).beats(now, clearGainS)) {
        charge(otherM);
      }
    }
  }

  private void charge(int[] otherM) {
    for (int opening = 0; opening < otherM.length; opening++) {
      if (otherM[opening] != tollsM[opening]) {
        for (int cell : skeleton.openings.get(opening).cells()) {
          controls.toll(cell, otherM[opening]);
        }
      }
    }
    tollsM = otherM;
  }

  private boolean anyStateChanged(int[] touched) {
    boolean changed = false;
    for (int sensor : touched) {
      ZoneState state = controls.watch(sensor).state();
      changed |= state != states[sensor];
      states[sensor] = state;
    }
    return changed;
  }
}
