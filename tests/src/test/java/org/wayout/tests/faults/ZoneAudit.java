package org.wayout.tests.faults;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.ZoneState;
import org.wayout.protocol.internal.message.Sample;

/** Rules 4 and 5, for the zones as one node or gateway sees them, through its restarts. */
final class ZoneAudit {
  private static final class Track {
    ZoneState state = ZoneState.NORMAL;
    ZoneState latch = ZoneState.NORMAL;
    ZoneState owedIfLost = ZoneState.NORMAL;
    @Nullable ZoneState justRead;
    long quietSinceMs;
    int drops;
  }

  private final SimulatedSite site;
  private final String who;
  private final Map<String, Track> tracks = new HashMap<>();
  private final Map<String, Thresholds> thresholds = new HashMap<>();

  ZoneAudit(SimulatedSite site, String who) {
    this.site = site;
    this.who = who;
    site.building().sensors().forEach(sensor -> thresholds.put(sensor.id(), sensor.thresholds()));
  }

  void restarted() {
    tracks.values().forEach(track -> track.quietSinceMs = site.nowMs());
  }

  void forget() {
    tracks.clear();
  }

  void heard(Sample sample) {
    if (sample.reading() instanceof Reading.Celsius read) {
      track(sample.sensor()).justRead = limits(sample.sensor()).stateAt(read.celsius());
    } else if (sample.reading() instanceof Reading.Contact contact) {
      track(sample.sensor()).justRead = contact.active() ? ZoneState.ALARM : ZoneState.NORMAL;
    }
  }

  void check(String sensor, ZoneState state, ZoneState latch) {
    Track track = track(sensor);
    if (!latch.atLeast(track.latch) && ++track.drops > site.resets(sensor)) {
      throw new Violation(5, who + " dropped the latch of " + sensor + " with no reset");
    }
    if (track.justRead != null) {
      Violation.unless(state.atLeast(track.justRead), 1, () -> who + " ignored heat at " + sensor);
      track.owedIfLost =
          switch (state) {
            case NORMAL, FAULT -> ZoneState.FAULT;
            case RISING -> ZoneState.ALARM;
            case ALARM, CLOSED -> ZoneState.CLOSED;
          };
    }
    if (track.justRead != null || !track.state.atLeast(state)) {
      track.quietSinceMs = site.nowMs();
    }
    if (site.nowMs() - track.quietSinceMs >= limits(sensor).silenceMs()
        && site.resets(sensor) == 0
        && track.owedIfLost != ZoneState.FAULT
        && !state.atLeast(track.owedIfLost)) {
      throw new Violation(4, who + " lost " + sensor + " while hot, and has it as " + state);
    }
    track.justRead = null;
    track.state = state;
    track.latch = latch;
  }

  private Track track(String sensor) {
    return tracks.computeIfAbsent(sensor, first -> new Track());
  }

  private Thresholds limits(String sensor) {
    return thresholds.getOrDefault(sensor, Thresholds.DEFAULT);
  }
}
