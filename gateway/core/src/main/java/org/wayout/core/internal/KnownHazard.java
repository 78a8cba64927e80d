package org.wayout.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.Danger;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.common.internal.hazard.SensorWatch;
import org.wayout.planner.internal.Changes;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Area;
import org.wayout.planner.internal.building.Sign;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.message.Fallbacks;
import org.wayout.protocol.internal.message.Sample;
import org.wayout.protocol.internal.message.Setup;
import org.wayout.protocol.internal.message.Values;

/**
 * What the gateway knows of the building. The planner's watches judge the sensors, and the ledger
 * takes a copy of each record that changes, for the disk and the nodes.
 */
final class KnownHazard {
  private final Ledger ledger;
  private final List<Event> events;
  private final Map<String, ZoneState> hot = new TreeMap<>();
  private final Map<String, ZoneState> verdicts = new TreeMap<>();
  private final Map<String, String> faultCauses = new HashMap<>();
  private final List<Area> closedAreas = new ArrayList<>();
  private final Map<String, String> misplaced = new TreeMap<>();
  private Planner planner;
  private DeviceIndex devices;
  private String buildingFingerprint;
  private @Nullable List<Closure> applied;
  private @Nullable KnownFire knownFire;
  private Aspect[] calm;
  private long verdictRevision;
  private long storedRevision;

  KnownHazard(Planner planner, byte @Nullable [] stored, long nowMs, List<Event> events) {
    this.events = events;
    this.planner = planner;
    devices = new DeviceIndex(planner.building(), nowMs, null);
    buildingFingerprint = KnownFire.fingerprint(planner.building());
    calm = normalAspects();
    Json json = stored == null ? null : Json.parseStored(stored, Ledger.FORMAT);
    ledger = json == null ? new Ledger() : Ledger.from(json);
    storedRevision = ledger.revision();
    restoreRecords();
    if (json != null) {
      Values.zones(json, "zones").forEach((sensor, state) -> assume(nowMs, sensor, state));
    }
  }

  Planner planner() {
    return planner;
  }

  DeviceIndex devices() {
    return devices;
  }

  Ledger ledger() {
    return ledger;
  }

  void reload(long nowMs, Planner other) {
    DeviceIndex next = new DeviceIndex(other.building(), nowMs, devices);
    for (int sensor = 0; sensor < other.building().sensors().size(); sensor++) {
      int earlier = devices.sensorIndex(next.sensor(sensor).id());
      if (earlier >= 0) {
        other.hazard().continueFrom(sensor, planner.watch(earlier));
      }
    }
    planner = other;
    devices = next;
    buildingFingerprint = KnownFire.fingerprint(other.building());
    calm = normalAspects();
    applied = null;
    hot.keySet().removeIf(sensor -> next.sensorIndex(sensor) < 0);
    verdicts.keySet().removeIf(sensor -> next.sensorIndex(sensor) < 0);
    verdictRevision++;
    restoreRecords();
  }

  void read(long nowMs, int sensor, Sample sample) {
    if (planner.read(nowMs, sensor, sample.reading())) {

      faultCauses.remove(sample.sensor());
    } else if (sample.reading() instanceof Reading.Fault fault) {
      faultCauses.put(sample.sensor(), fault.cause());
    }
    events.add(new Event.Sampled(sample.sensor(), sample.reading()));
  }

  /** Takes word of heat whose readings this gateway did not see. It counts toward no latch. */
  void assume(long nowMs, String id, ZoneState verdict) {
    int sensor = devices.sensorIndex(id);
    if (sensor >= 0) {
      planner.hazard().assume(nowMs, sensor, verdict);
    }
  }

  /** Takes in a record from a node or another gateway. */
  void merge(String id, SensorRecord other) {
    boolean was = record(id).latched();
    apply(id, other);
    if (was && !record(id).latched()) {
      events.add(new Event.Noted("sensor " + Words.quote(id) + " was reset at another gateway"));
    }
  }

  void merge(Ledger other) {
    other.latches().forEach(this::merge);
    ledger.mergeClosuresAndResets(other);
  }

  void reset(String id) {
    apply(id, record(id).cleared());
    ledger.put(id, record(id));
  }

  /** A sensor that has left the building file has no watch, but keeps its record. */
  SensorRecord record(String id) {
    int sensor = devices.sensorIndex(id);
    return sensor < 0 ? ledger.record(id) : planner.watch(sensor).record();
  }

  private void apply(String id, SensorRecord other) {
    int sensor = devices.sensorIndex(id);
    if (sensor < 0) {
      ledger.put(id, ledger.record(id).merge(other));
    } else {
      planner.hazard().merge(sensor, other);
    }
  }

  private void restoreRecords() {
    Map.copyOf(ledger.latches()).forEach(this::apply);
  }

  /** Brings the routes up to date, and notes what has changed. */
  Changes step(long nowMs) {
    if (!ledger.closures().equals(applied)) {
      applyClosures();
    }
    planner
        .hazard()
        .alarmElsewhere(ledger.latched().stream().anyMatch(id -> devices.sensorIndex(id) < 0));
    Changes changes = planner.step(nowMs);
    for (int sensor : changes.touched()) {
      String id = devices.sensor(sensor).id();
      SensorWatch watch = planner.watch(sensor);
      ledger.put(id, watch.record());
      if (update(verdicts, id, watch.verdict())) {
        verdictRevision++;
      }
      if (update(hot, id, Danger.state(watch.danger()))) {
        knownFire = null;
      }
    }
    for (int sensor : changes.zones()) {
      SensorWatch watch = planner.watch(sensor);
      events.add(
          new Event.ZoneChanged(
              devices.sensor(sensor).id(), watch.state(), watch.latched(), value(sensor)));
    }
    return changes;
  }

  /** Keeps any state but normal in the map, and returns whether it is new. */
  private static boolean update(Map<String, ZoneState> states, String id, ZoneState state) {
    return state == ZoneState.NORMAL ? states.remove(id) != null : states.put(id, state) != state;
  }

  private void applyClosures() {
    if (applied != null || !ledger.closures().isEmpty()) {
      events.add(new Event.ClosuresChanged(ledger.closures()));
    }
    applied = ledger.closures();
    misplaced.clear();
    closedAreas.clear();
    List<Area> passable = new ArrayList<>();
    for (Closure closure : ledger.closures()) {
      try {
        (closure.passable() ? passable : closedAreas).add(area(closure));
      } catch (InputException gone) {
        misplaced.put(closure.id(), String.valueOf(gone.getMessage()));
      }
    }
    planner.close(closedAreas);
    planner.avoid(passable);
    knownFire = null;
  }

  List<String> signsCutOffBy(Closure closure) {
    List<Area> more = Stream.concat(closedAreas.stream(), Stream.of(area(closure))).toList();
    if (closure.passable()) {
      return List.of();
    }
    List<String> lost = new ArrayList<>(signsWithWayOut(closedAreas));
    lost.removeAll(new HashSet<>(signsWithWayOut(more)));
    signsWithWayOut(closedAreas);
    return lost;
  }

  /** Leaves the routes repaired for these areas. */
  private List<String> signsWithWayOut(List<Area> closed) {
    planner.close(closed);
    return planner.whatIf(
        Map.of(),
        () ->
            devices.building().signs().stream()
                .filter(sign -> planner.hasWayOut(planner.graph().cell(sign.at())))
                .map(Sign::id)
                .toList());
  }

  /** The area of a closure, or an {@link InputException} if nobody could walk there. */
  Area area(Closure closure) {
    Area area = closure.area(devices.building());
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

  Setup setup(NodeLink node, Fallbacks fallbacks) {
    boolean works = !ledger.closures().isEmpty();
    return devices.setup(node, sign -> works ? calm[sign] : planner.normalAspect(sign), fallbacks);
  }

  /** A sensor's last good reading, in its own unit. A detector has none. */
  @Nullable Double value(int sensor) {
    double value =
        switch (devices.sensor(sensor).measures()) {
          case TEMPERATURE -> planner.watch(sensor).celsius();
          case SMOKE, CO -> planner.watch(sensor).level();
          case DETECTOR -> Double.NaN;
        };
    return Double.isNaN(value) ? null : value;
  }

  /** What has ended the calm, as the start of a sentence. */
  String realDanger() {
    return hot.keySet().stream()
        .map(id -> devices.sensor(devices.sensorIndex(id)).measures())
        .filter(measure -> measure != Measure.DETECTOR)
        .min(Comparator.naturalOrder())
        .map(measure -> "real " + measure.danger())
        .orElse("a real alarm");
  }

  /** The cause that came with a sensor's last sample, if that was a fault. */
  @Nullable String faultCause(String sensor) {
    return faultCauses.get(sensor);
  }

  /** The state to store, if it has changed. Heat that has not latched is kept too, for rule 4. */
  byte @Nullable [] takeStore() {
    if (storedRevision == ledger.revision() + verdictRevision) {
      return null;
    }
    storedRevision = ledger.revision() + verdictRevision;
    return ledger.json().setMap("zones", verdicts, Words::of).bytes();
  }

  private Aspect[] normalAspects() {
    return IntStream.range(0, planner.building().signs().size())
        .mapToObj(planner::normalAspect)
        .toArray(Aspect[]::new);
  }
}
