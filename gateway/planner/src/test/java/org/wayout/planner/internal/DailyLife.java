package org.wayout.planner.internal;

import java.util.List;
import java.util.Random;

/** What the probes of a building without a fire read, second by second, from 1 January on. */
final class DailyLife {
  private static final int DAY_S = 86_400;

  /** Where a probe hangs. */
  enum Site {
    BY_A_DOOR,
    IN_THE_SUN,
    INSIDE
  }

  private static final class Probe {
    double celsius = 16;
    double pullC;
    double lagS = 60;
    long untilS;
  }

  private final Random random;
  private final List<Site> sites;
  private final List<Probe> probes;
  private double roomC = 16;
  private long gapUntilS;
  int draughts;
  int sunnySpells;
  int gaps;

  DailyLife(long seed, List<Site> sites) {
    random = new Random(seed);
    this.sites = sites;
    probes = sites.stream().map(site -> new Probe()).toList();
  }

  /** Moves on to this second, and returns whether the network carries its readings. */
  boolean advance(long second) {
    double hour = second % DAY_S / 3600.0;
    double outsideC =
        9
            - 13 * Math.cos(2 * Math.PI * second / (365.0 * DAY_S))
            - 4 * Math.cos(2 * Math.PI * (hour - 3) / 24);
    boolean open = hour >= 6 && hour < 19 && second / DAY_S % 7 < 5;
    // Warm-air heating brings the morning's air up in ten minutes or so. The night cools slowly.
    double wantedC = Math.max(open ? 22 : 12, outsideC + 4);
    roomC += (wantedC - roomC) / (wantedC > roomC ? 300 : 10_800);
    for (int i = 0; i < probes.size(); i++) {
      Probe probe = probes.get(i);
      if (second >= probe.untilS) {
        probe.pullC = 0;
        if (sites.get(i) == Site.BY_A_DOOR && open && random.nextInt(900) == 0) {
          draught(probe, second, outsideC);
        } else if (sites.get(i) == Site.IN_THE_SUN
            && hour > 9
            && hour < 16
            && random.nextInt(3600) == 0) {
          sunshine(probe, second);
        }
      }
      probe.celsius += (roomC + probe.pullC - probe.celsius) / probe.lagS;
    }
    if (random.nextInt(DAY_S / 6) == 0) {
      gaps++;
      gapUntilS = second + 11 + random.nextInt(120);
    }
    return second >= gapUntilS;
  }

  /** A door stands open for up to two minutes, and one time in twenty for up to half an hour. */
  private void draught(Probe probe, long second, double outsideC) {
    draughts++;
    probe.pullC = (outsideC - roomC) * (0.3 + 0.5 * random.nextDouble());
    probe.lagS = 20 + random.nextInt(30);
    probe.untilS = second + 10 + random.nextInt(random.nextInt(20) == 0 ? 1800 : 110);
  }

  private void sunshine(Probe probe, long second) {
    sunnySpells++;
    probe.pullC = 4 + random.nextInt(15);
    probe.lagS = 120 + random.nextInt(280);
    probe.untilS = second + 120 + random.nextInt(5400);
  }

  /** In a DS18B20's steps. */
  double celsius(int probe) {
    return Math.round(probes.get(probe).celsius * 16) / 16.0;
  }
}
