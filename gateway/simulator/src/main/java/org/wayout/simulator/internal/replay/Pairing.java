package org.wayout.simulator.internal.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.simulator.internal.replay.Labels.Label;

/** Finds each sensor's column and, in a table with a row for each reading, its rows. */
record Pairing(RecordingTable table, Labels labels, List<Integer> clock, Building building) {
  private static final Pattern VALUE = Pattern.compile("value( #.)?|state|val|payload|mean|avg");
  private static final Pattern BOOKKEEPING = Pattern.compile("(.* )?id|table|row|index|n|no|#|");

  /**
   * Where a sensor's readings are.
   *
   * @param labels each part chooses the rows that have one of its labels; none for a whole column
   * @param own whether the file itself names the sensor there
   */
  record Source(int sensor, int column, List<List<Label>> labels, boolean own) {}

  /** The columns that the user named or that a sensor's id heads, by sensor. */
  static Map<Integer, Integer> byHeading(TableHeader header, Building building, Choices choices) {
    List<String> ids = building.sensors().stream().map(Sensor::id).toList();
    for (String id : choices.columns().keySet()) {
      if (!ids.contains(id)) {
        throw new InputException(
            "--column: the building has no sensor %s; %s"
                .formatted(Words.quote(id), Words.suggest(id, ids)));
      }
    }
    Map<Integer, Integer> columns = new TreeMap<>();
    for (int sensor = 0; sensor < ids.size(); sensor++) {
      String chosen = choices.columns().get(ids.get(sensor));
      String heading = chosen == null ? ids.get(sensor) : chosen;
      List<Integer> named = header.named(heading);
      String found = named.isEmpty() ? "" : header.name(named.get(0));
      // A sensor "t" must not take the column "T" that tells the time, nor "a" that of sensor "A".
      if (!named.isEmpty()
          && (chosen != null
              || found.equals(heading)
              || !(Clock.isHeading(found) || ids.contains(found)))) {
        columns.put(sensor, header.column(heading));
      }
    }
    return columns;
  }

  List<Source> sources(Map<Integer, Integer> byHeading, Choices choices) {
    List<Source> sources = new ArrayList<>();
    Map<String, List<Integer>> headings = new HashMap<>();
    for (int column : free(byHeading.values())) {
      SeriesName.ids(header().name(column))
          .forEach(id -> headings.computeIfAbsent(id, none -> new ArrayList<>()).add(column));
    }
    for (int index = 0; index < building.sensors().size(); index++) {
      Sensor sensor = building.sensors().get(index);
      String chosen = choices.columns().get(sensor.id());
      Integer column = byHeading.get(index);
      List<Label> own = labels.of(sensor);
      List<List<Label>> ownRows = own.isEmpty() ? List.of() : List.of(own);
      if (column != null) {
        boolean headed = header().named(sensor.id()).contains(column);
        sources.add(
            new Source(index, column, headed ? List.of() : ownRows, headed || !own.isEmpty()));
      } else if (chosen != null) {
        sources.add(chosen(index, chosen));
      } else if (!own.isEmpty() && !isAnothers(own, sensor, choices)) {
        int values = valueColumn(sensor, ownRows);
        if (values >= 0) {
          sources.add(new Source(index, values, ownRows, true));
        } else if (labels.tellsSeries(own.get(0).column()) && byHeading.isEmpty()) {
          throw noReadings(own.get(0).text());
        }
      } else {
        List<Integer> fitting =
            headings.getOrDefault(TableHeader.key(sensor.id()), List.of()).stream()
                .filter(c -> SeriesName.fits(sensor, header().name(c)))
                .toList();
        if (fitting.size() == 1) {
          sources.add(new Source(index, fitting.get(0), List.of(), true));
        }
      }
    }
    return sources;
  }

  /** A sensor "hall" does not take the rows of "hall-2" because their room is the hall. */
  private boolean isAnothers(List<Label> own, Sensor sensor, Choices choices) {
    if (labels.tellsSeries(own.get(0).column())) {
      return false;
    }
    BitSet rows = labels.rows(own);
    return building.sensors().stream()
        .filter(other -> !other.equals(sensor))
        .map(other -> labels.matching(choices.columns().getOrDefault(other.id(), other.id())))
        .anyMatch(theirs -> labels.rows(theirs).intersects(rows));
  }

  private Source chosen(int index, String chosen) {
    Sensor sensor = building.sensors().get(index);
    List<String> parts =
        labels.matching(chosen).isEmpty() ? List.of(chosen.split("\\+", -1)) : List.of(chosen);
    List<List<Label>> rows = new ArrayList<>();
    int column = -1;
    for (String part : parts) {
      if (column < 0 && !header().named(part).isEmpty()) {
        column = header().column(part);
      } else if (!labels.matching(part).isEmpty()) {
        rows.add(labels.matching(part));
      } else {
        List<String> known = new ArrayList<>(header().headings());
        known.addAll(labels.all());
        throw header()
            .problem(
                "no column is headed %s%s; %s"
                    .formatted(
                        Words.quote(part),
                        labels.all().isEmpty() ? "" : ", and no row is labelled so",
                        Words.suggest(part, known)));
      }
    }
    column = column < 0 ? valueColumn(sensor, rows) : column;
    if (column < 0) {
      throw noReadings(chosen);
    }
    return new Source(index, column, rows, false);
  }

  private InputException noReadings(String label) {
    return header()
        .problem(
            "no column has readings in the rows of "
                + Words.quote(label)
                + "; export the values too");
  }

  /** The rows that all parts agree on. */
  BitSet rows(List<List<Label>> parts) {
    var rows = new BitSet();
    rows.set(0, table.size());
    parts.forEach(part -> rows.and(labels.rows(part)));
    return rows;
  }

  /** The column with a sensor's values in its rows; -1 if there is none. */
  private int valueColumn(Sensor sensor, List<List<Label>> parts) {
    BitSet rows = rows(parts);
    List<Integer> free =
        free(List.of()).stream()
            .filter(c -> !BOOKKEEPING.matcher(TableHeader.key(header().name(c))).matches())
            .filter(c -> !Clock.mayTell(header(), c))
            .toList();
    table.load(free);
    List<Integer> filled =
        those(free, c -> rows.stream().anyMatch(row -> !Row.isBlank(table.cells(c).get(row))));
    List<Integer> found =
        Stream.of(
                those(filled, c -> VALUE.matcher(TableHeader.key(header().name(c))).matches()),
                those(filled, c -> Quantities.suits(header().name(c), sensor.measures())),
                those(filled, c -> SeriesName.fits(sensor, header().name(c))),
                filled,
                those(
                    free,
                    c ->
                        free.size() == 1
                            || VALUE.matcher(TableHeader.key(header().name(c))).matches()))
            .filter(columns -> !columns.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.size() > 1) {
      String label = parts.get(0).get(0).text();
      throw header()
          .problem(
              "the rows of %s have values under %s; choose one, as in --column %s"
                  .formatted(
                      Words.quote(label),
                      found.stream()
                          .limit(8)
                          .map(header()::name)
                          .map(Words::quote)
                          .collect(Collectors.joining(", ")),
                      Words.quote(sensor.id() + "=" + label + "+" + header().name(found.get(0)))));
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  private List<Integer> free(Collection<Integer> taken) {
    return header()
        .where(c -> !clock.contains(c) && !labels.columns().contains(c) && !taken.contains(c));
  }

  private static List<Integer> those(List<Integer> columns, Predicate<Integer> test) {
    return columns.stream().filter(test).toList();
  }

  private TableHeader header() {
    return table.header();
  }
}
