package org.wayout.cli.internal.replay;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.simulator.internal.replay.Recording;
import org.wayout.simulator.internal.replay.ReplayEvent;

/** A replay's events, for people and for programs. */
record Timeline(Recording recording, List<ReplayEvent> events) {
  Map<String, Object> document() {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("events", events.stream().map(Timeline::fields).toList());
    document.put("rows", recording.rows());
    document.put("step_s", recording.stepMs() / 1000.0);
    alarm().ifPresent(first -> document.put("alarm_t", first.timeMs() / 1000.0));
    document.put("notes", recording.notes());
    return document;
  }

  void print(PrintWriter out) {
    long[] timesMs = recording.timesMs();
    out.printf(
        "%d rows, %s apart, from %s to %s%n",
        recording.rows(),
        seconds(recording.stepMs()),
        seconds(timesMs[0]),
        seconds(timesMs[timesMs.length - 1]));
    for (ReplayEvent event : events) {
      out.printf("%10s  %s%s%n", seconds(event.timeMs()), stamp(event.timeMs()), describe(event));
    }
    out.println(
        alarm()
                .map(first -> "The building went into alarm at " + seconds(first.timeMs()) + ".")
                .orElse("No alarm was latched.")
            + unlatched());
  }

  /** Too few rows can hide a fire, so a zone that was in alarm and never latched is named. */
  private String unlatched() {
    Map<String, ReplayEvent.Zone> firsts = new LinkedHashMap<>();
    Set<String> latched = new HashSet<>();
    for (ReplayEvent event : events) {
      if (event instanceof ReplayEvent.Zone zone) {
        if (zone.latched()) {
          latched.add(zone.sensor());
        } else if (zone.state().atLeast(ZoneState.ALARM)) {
          firsts.putIfAbsent(zone.sensor(), zone);
        }
      }
    }
    firsts.keySet().removeAll(latched);
    if (firsts.isEmpty()) {
      return "";
    }
    ReplayEvent.Zone first = firsts.values().iterator().next();
    return " Sensor %s reached %s at %s without latching%s. A latch takes three readings%s."
        .formatted(
            Words.printable(first.sensor()),
            Words.of(first.state()),
            seconds(first.timeMs()),
            firsts.size() > 1 ? ", as did " + (firsts.size() - 1) + " more" : "",
            recording.channels().stream().allMatch(Recording.Channel::held)
                ? ", and values already hold as with --hold"
                : "; if the file lists only changes, add --hold");
  }

  private Optional<ReplayEvent> alarm() {
    return events.stream()
        .filter(event -> event instanceof ReplayEvent.Zone zone && zone.latched())
        .findFirst();
  }

  /** The date of the last row at or before a time, in a recording that has dates. */
  private String stamp(long timeMs) {
    int row = Arrays.binarySearch(recording.timesMs(), timeMs);
    return recording.stamps().isEmpty()
        ? ""
        : Words.printable(recording.stamps().get(row >= 0 ? row : -row - 2)) + "  ";
  }

  private static String describe(ReplayEvent event) {
    if (event instanceof ReplayEvent.Zone zone) {
      return "sensor "
          + Words.printable(zone.sensor())
          + ": "
          + Words.of(zone.state())
          + (zone.latched() ? ", latched" : "")
          + (zone.lost() ? ", no reading" : "")
          + (Double.isNaN(zone.value())
              ? ""
              : String.format(Locale.ROOT, ", %.1f %s", zone.value(), zone.measure().unit()));
    }
    var sign = (ReplayEvent.Sign) event;
    Aspect aspect = sign.aspect();
    return "sign "
        + Words.printable(sign.sign())
        + ": "
        + Words.of(aspect.arrow())
        + (aspect.stairs() == null ? "" : ", stairs " + Words.of(aspect.stairs()))
        + (aspect.diverted() ? ", diverted" : "");
  }

  private static Map<String, Object> fields(ReplayEvent event) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("t", event.timeMs() / 1000.0);
    if (event instanceof ReplayEvent.Zone zone) {
      fields.put("sensor", zone.sensor());
      fields.put("state", Words.of(zone.state()));
      fields.put("latched", zone.latched());
      fields.put("lost", zone.lost());
      if (!Double.isNaN(zone.value())) {
        fields.put(zone.measure().key(), Math.round(zone.value() * 100) / 100.0);
      }
    } else if (event instanceof ReplayEvent.Sign sign) {
      fields.put("sign", sign.sign());
      fields.put("arrow", Words.of(sign.aspect().arrow()));
      if (sign.aspect().stairs() != null) {
        fields.put("stairs", Words.of(sign.aspect().stairs()));
      }
      fields.put("diverted", sign.aspect().diverted());
    }
    return fields;
  }

  private static String seconds(long ms) {
    return Words.of(ms / 1000.0) + " s";
  }
}
