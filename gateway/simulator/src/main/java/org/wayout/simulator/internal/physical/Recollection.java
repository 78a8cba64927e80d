package org.wayout.simulator.internal.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The worst that one person has seen of each patch. What they have not seen they take for clear.
 */
final class Recollection {
  private static final Threat[] THREATS = Threat.values();

  /** A patch, as seen in one second. */
  record Sight(int patch, Threat threat) {}

  /** A byte for each patch up to the last one that was not clear. */
  private byte[] worst = {};

  Threat of(int patch) {
    return patch < worst.length ? THREATS[worst[patch]] : Threat.NONE;
  }

  boolean isBlank() {
    return worst.length == 0;
  }

  List<Sight> all() {
    List<Sight> sights = new ArrayList<>();
    for (int patch = 0; patch < worst.length; patch++) {
      if (worst[patch] > 0) {
        sights.add(new Sight(patch, of(patch)));
      }
    }
    return sights;
  }

  boolean isNews(Sight sight) {
    return sight.threat().compareTo(of(sight.patch())) > 0;
  }

  @SuppressWarnings("EnumOrdinal") // Only this class reads it back.
  void learn(Sight sight) {
    if (isNews(sight)) {
      if (sight.patch() >= worst.length) {
        worst = Arrays.copyOf(worst, sight.patch() + 1);
      }
      worst[sight.patch()] = (byte) sight.threat().ordinal();
    }
  }
}
