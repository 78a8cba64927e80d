package org.wayout.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.SensorWatch;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.Changes;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Area;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.message.Fallbacks;
import org.wayout.protocol.internal.message.Latch;
import org.wayout.protocol.internal.message.Sample;
import org.wayout.protocol.internal.message.Setup;
import org.wayout.protocol.internal.message.Values;

/**
 * What the gateway knows of the building: the planner and the ledger, kept in step with each other.
 */
final class KnownHazard {
  private final Ledger ledger;
  private final List<Event> events;
  private final Map<String, ZoneState> hot = new TreeMap<>();
  private final Set<String> everRead = new HashSet<>();
  private final Map<String, String> faultCauses = new HashMap<>();
  private final Map<String, String> misplaced = new TreeMap<>();
  private Planner planner;
  private DeviceIndex roster;
  private String buildingFingerprint;
  private @Nullable List<Closure> applied;
  private @Nullable KnownFire knownFire;
  private Aspect[] calm;
  private long hotRevision;
  private long storedRevision;

  KnownHazard(Planner planner, byte @Nullable [] stored, long nowMs, List<Event> events) {
    this.events = events;
    this.planner = planner;
    roster = new DeviceIndex(planner.building(), nowMs, null);
    buildingFingerprint = KnownFire.fingerprint(planner.building().toString());
    calm = normalAspects();
    Json json = stored == null ? null : Json.parseStored(stored, Ledger.FORMAT);
    ledger = json == null ? new Ledger() : Ledger.from(json);
    storedRevision = ledger.revision();
    restoreLatches();
    if (json != null) {
      Values.zones(json, "zones").forEach((sensor, state) -> assume(nowMs, sensor, state));
    }
  }

  Planner planner() {
    return planner;
  }

  DeviceIndex roster() {
    return roster;
  }

  Ledger ledger() {
    return ledger;
  }

  void reload(long nowMs, Planner other) {
    DeviceIndex next = new DeviceIndex(other.building(), nowMs, roster);
    for (int sensor = 0; sensor < other.building().sensors().size(); sensor++) {
      int earlier = roster.sensorIndex(next.sensor(sensor).id());
      if (earlier >= 0) {
        other.continueFrom(sensor, planner.watch(earlier));
      }
    }
    planner = other;
    roster = next;
    buildingFingerprint = KnownFire.fingerprint(other.building().toString());
    calm = normalAspects();
    applied = null;
    hot.keySet().removeIf(sensor -> next.sensorIndex(sensor) < 0);
    hotRevision++;
    restoreLatches();
  }

  void read(long nowMs, int sensor, Sample sample) {
    if (planner.read(nowMs, sensor, sample.reading())) {
      everRead.add(sample.sensor());
      faultCauses.remove(sample.sensor());
    } else if (sample.reading() instanceof Reading.Fault fault) {
      faultCauses.put(sample.sensor(), fault.cause());
    }
    events.add(new Event.Sampled(sample.sensor(), sample.reading()));
  }

  /** Takes word of heat whose readings this gateway did not see. It counts toward no latch. */
  void assume(long nowMs, String id, ZoneState state) {
    int sensor = roster.sensorIndex(id);
    if (sensor >= 0
        && state.atLeast(ZoneState.RISING)
        && !planner.watch(sensor).state().atLeast(state)) {
      planner.assume(nowMs, sensor, state);
    }
  }

  /** Takes in a latch or a reset from elsewhere. */
  void merge(long nowMs, String id, Latch other) {
    int sensor = roster.sensorIndex(id);
    if (sensor >= 0) {
      ledger.latch(id).merge(other).concedeLoss(nowMs, planner.watch(sensor));
    }
    boolean was = ledger.latch(id).latched();
    apply(id, other);
    if (was && !ledger.latch(id).latched()) {
      events.add(new Event.Noted("sensor " + Words.quote(id) + " was reset at another gateway"));
    }
  }

  void merge(long nowMs, Ledger other) {
    other.latches().forEach((id, latch) -> merge(nowMs, id, latch));
    ledger.mergeClosuresAndResets(other);
  }

  void reset(String id) {
    apply(id, ledger.latch(id).cleared());
  }

  private void apply(String id, Latch other) {
    Latch known = ledger.latch(id);
    Latch merged = known.merge(other);
    int sensor = roster.sensorIndex(id);
    if (sensor >= 0) {
      ZoneState watched = planner.watch(sensor).latchedState();
      // A latching that the ledger has not noted yet is news that no reset can have covered.
      if (!known.state().worse(merged.state()).atLeast(watched)) {
        merged = merged.raised(watched);
      }
      if (!merged.state().atLeast(watched)) {
        planner.reset(sensor);
      }
      planner.latch(sensor, merged.state());
    }
    ledger.put(id, merged);
  }

  private void restoreLatches() {
    List.copyOf(ledger.latched()).forEach(id -> apply(id, Latch.NEVER));
  }

  /** Brings the routes up to date, and notes what has latched. */
  Changes step(long nowMs) {
    if (!ledger.closures().equals(applied)) {
      applyClosures();
    }
    Changes changes = planner.step(nowMs);
    for (int sensor : changes.zones()) {
      String id = roster.sensor(sensor).id();
      apply(id, Latch.NEVER);
      SensorWatch watch = planner.watch(sensor);
      ZoneState state = watch.state().atLeast(ZoneState.RISING) ? watch.state() : null;
      if (hot.get(id) != state) {
        hot.compute(id, (same, before) -> state);
        hotRevision++;
        knownFire = null;
      }
      events.add(new Event.ZoneChanged(id, watch.state(), watch.latched(), celsius(sensor)));
    }
    return changes;
  }

  private void applyClosures() {
    if (applied != null || !ledger.closures().isEmpty()) {
      events.add(new Event.ClosuresChanged(ledger.closures()));
    }
    applied = ledger.closures();
    misplaced.clear();
    List<Area> areas = new ArrayList<>();
    for (Closure closure : ledger.closures()) {
      try {
        areas.add(area(closure));
      } catch (InputException gone) {
        misplaced.put(closure.id(), String.valueOf(gone.getMessage()));
      }
    }
    planner.close(areas);
    knownFire = null;
  }

  /** The area of a closure, or an {@link InputException} if nobody could walk there. */
  Area area(Closure closure) {
    Area area = closure.area(roster.building());
    if (planner.graph().cells(area).length == 0) {
      throw new InputException(
          "there is no floor to close between "
              + Words.quote(closure.from())
              + " and "
              + Words.quote(closure.to())
              + "; positions are metres from the map's top left corner");
    }
    return area;
  }

  /** Why each closure that no longer fits the building does not. */
  Map<String, String> misplacedClosures() {
    return misplaced;
  }

  boolean alarm() {
    return !ledger.latched().isEmpty();
  }

  boolean fire() {
    return alarm() || !hot.isEmpty();
  }

  /** Whether anything bars a way, without which no place can be cut off. */
  boolean anyClosed() {
    return hot.containsValue(ZoneState.CLOSED) || !ledger.closures().isEmpty();
  }

  KnownFire knownFire() {
    if (knownFire == null) {
      knownFire = KnownFire.of(buildingFingerprint, ledger.closures(), hot);
    }
    return knownFire;
  }

  /** Takes what the signs show now as their routes for calm with the present closures. */
  void noteCalm() {
    Arrays.setAll(calm, planner::aspect);
  }

  Setup setup(NodeLink peer, Fallbacks fallbacks) {
    boolean works = !ledger.closures().isEmpty();
    return roster.setup(peer, sign -> works ? calm[sign] : planner.normalAspect(sign), fallbacks);
  }

  @Nullable Double celsius(int sensor) {
    double celsius = planner.watch(sensor).celsius();
    return Double.isNaN(celsius) ? null : celsius;
  }

  boolean everRead(String sensor) {
    return everRead.contains(sensor);
  }

  /** The cause that came with a sensor's last sample, if that was a fault. */
  @Nullable String faultCause(String sensor) {
    return faultCauses.get(sensor);
  }

  /** The state to store, if it has changed. Heat that has not latched is kept too, for rule 4. */
  byte @Nullable [] takeStore() {
    if (storedRevision == ledger.revision() + hotRevision) {
      return null;
    }
    storedRevision = ledger.revision() + hotRevision;
    return ledger.json().setMap("zones", hot, Words::of).bytes();
  }

  private Aspect[] normalAspects() {
    return IntStream.range(0, planner.building().signs().size())
        .mapToObj(planner::normalAspect)
        .toArray(Aspect[]::new);
  }
}
