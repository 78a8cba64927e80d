package org.wayout.simulator.internal.physical;

import java.util.List;
import org.wayout.simulator.internal.physical.Recollection.Sight;

/**
 * What those who have turned back tell the people who stand in their way. Without it, a queue would
 * press on toward a stair against everyone who has seen the smoke in it.
 */
final class Hearsay {
  static final int LASTS_S = 5;
  private static final Sight[] NOTHING = {};

  private final Sight[][] saidIn;
  private final int[] untilS;

  Hearsay(int patches) {
    saidIn = new Sight[patches][0];
    untilS = new int[patches];
  }

  void tell(int patch, Recollection known, int second) {
    var said = new Recollection();
    for (Sight sight : heardIn(patch, second)) {
      said.learn(sight);
    }
    List<Sight> news = known.all().stream().filter(said::isNews).toList();
    if (!news.isEmpty()) {
      news.forEach(said::learn);
      saidIn[patch] = said.all().toArray(Sight[]::new);
    }
    untilS[patch] = second + LASTS_S;
  }

  /** It is the same array for as long as nothing new is said. */
  Sight[] heardIn(int patch, int second) {
    if (second >= untilS[patch]) {
      saidIn[patch] = NOTHING;
    }
    return saidIn[patch];
  }
}
