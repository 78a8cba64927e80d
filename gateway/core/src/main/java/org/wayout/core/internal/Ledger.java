package org.wayout.core.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.message.Values;

/**
 * The sensors' records, resets and closures on which a gateway and its standby must agree. Two
 * ledgers merge to the same result in any order, however often, so neither needs a clock or the
 * other to be up.
 */
final class Ledger {
  static final int FORMAT = 1;
  private static final int MOST_CLOSURES = 100;
  private static final int MOST_ENTRIES = 200;
  private static final int LONGEST_CLOSURE_TEXT = 200;

  /** A closure as it was last closed or reopened. The later wins; at a tie, the closed one. */
  private record Entry(Closure closure, long version, boolean closed) {
    static final Comparator<Entry> ORDER =
        Comparator.comparingLong(Entry::version)
            .thenComparing(Entry::closed)
            .thenComparing(entry -> entry.closure().toString());

    static Entry from(Json json) {
      var closure =
          new Closure(
              json.text("id"),
              json.text("from"),
              json.text("to"),
              json.text("reason"),
              json.flag("passable"));
      return new Entry(closure, json.count("version"), json.flag("closed"));
    }

    Json json() {
      return new Json()
          .set("id", closure.id())
          .set("from", closure.from())
          .set("to", closure.to())
          .set("reason", closure.reason())
          .setFlag("passable", closure.passable())
          .set("version", version)
          .set("closed", closed);
    }
  }

  private final Map<String, SensorRecord> latches = new TreeMap<>();
  private final Set<String> latched = new TreeSet<>();
  private final Map<String, Entry> entries = new TreeMap<>();
  private List<Closure> closures = List.of();
  private long resets;
  private long revision;

  static Ledger from(Json json) {
    Ledger ledger = new Ledger();
    json.objects("latches", Values::record).forEach(ledger::put);
    json.list("closures", Entry::from).forEach(ledger::merge);
    ledger.countResets(json.count("resets"));
    return ledger;
  }

  Json json() {
    return json(latches.size());
  }

  /** With no more than so many latches, those in force first. */
  Json json(int mostLatches) {
    Map<String, SensorRecord> kept = new LinkedHashMap<>();
    Stream.concat(latched.stream(), latches.keySet().stream())
        .distinct()
        .limit(mostLatches)
        .forEach(sensor -> kept.put(sensor, record(sensor)));
    return new Json()
        .set("format", FORMAT)
        .set("resets", resets)
        .setMap("latches", kept, Values::json)
        .setList("closures", entries.values(), Entry::json);
  }

  /** Counts up at every change; 0 while nothing has ever happened. */
  long revision() {
    return revision;
  }

  SensorRecord record(String sensor) {
    return latches.getOrDefault(sensor, SensorRecord.EMPTY);
  }

  Map<String, SensorRecord> latches() {
    return Collections.unmodifiableMap(latches);
  }

  /** The sensors whose latch is in force, in the building file or not. */
  Set<String> latched() {
    return Collections.unmodifiableSet(latched);
  }

  void put(String sensor, SensorRecord record) {
    if (record.equals(record(sensor))) {
      return;
    }
    latches.put(sensor, record);
    latches.remove(sensor, SensorRecord.EMPTY);
    latched.remove(sensor);
    if (record.latched()) {
      latched.add(sensor);
    }
    revision++;
  }

  long resets() {
    return resets;
  }

  void countResets(long atLeast) {
    if (atLeast > resets) {
      resets = atLeast;
      revision++;
    }
  }

  List<Closure> closures() {
    return closures;
  }

  void close(Closure closure) {
    if (closure.id().isBlank()
        || Stream.of(closure.id(), closure.from(), closure.to(), closure.reason())
            .anyMatch(text -> text.length() > LONGEST_CLOSURE_TEXT)) {
      throw new InputException(
          "a closure needs an id, and none of its texts may be over "
              + LONGEST_CLOSURE_TEXT
              + " characters");
    }

    if (closures.size() >= MOST_CLOSURES) {
      throw new InputException(
          "there are " + MOST_CLOSURES + " closures already; reopen one first");
    }
    merge(new Entry(closure, nextVersion(), /* closed= */ true));
  }

  void reopen(String id) {
    Entry entry = entries.get(id);
    if (entry == null || !entry.closed()) {
      List<String> ids = closures.stream().map(Closure::id).toList();
      throw new InputException(
          "there is no closure " + Words.quote(id) + "; " + Words.suggest(id, ids));
    }
    merge(new Entry(entry.closure(), nextVersion(), /* closed= */ false));
  }

  /** Takes in another ledger but for its sensors' records, which go through their watches. */
  void mergeClosuresAndResets(Ledger other) {
    other.entries.values().forEach(this::merge);
    countResets(other.resets);
  }

  private long nextVersion() {
    return entries.values().stream().mapToLong(Entry::version).max().orElse(0) + 1;
  }

  private void merge(Entry entry) {
    Entry known = entries.get(entry.closure().id());
    if (known != null && Entry.ORDER.compare(entry, known) <= 0) {
      return;
    }
    entries.put(entry.closure().id(), entry);
    if (entries.size() > MOST_ENTRIES) {
      entries.values().stream()
          .filter(old -> !old.closed())
          .min(Entry.ORDER)
          .ifPresent(oldest -> entries.remove(oldest.closure().id()));
    }
    closures = entries.values().stream().filter(Entry::closed).map(Entry::closure).toList();
    revision++;
  }
}
