package org.wayout.simulator.internal.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.simulator.internal.replay.Pairing.Source;

/** Makes sure that a sensor's rows are one series, and not a mixture of sensors or quantities. */
record OneSeries(RecordingTable table, Labels labels, Sensor sensor, Source source) {
  /** Narrows rows, which are in order of time, to those of the sensor's quantity, or refuses. */
  int[] of(int[] rows) {
    // The quantity goes first, since it often settles the other labels.
    List<Integer> columns = new ArrayList<>(labels.columns());
    columns.sort(Comparator.comparing(c -> !labels.tellsQuantity(c) && !labels.tellsUnit(c)));
    int[] kept = rows;
    for (int column : columns) {
      List<String> cells = table.cells(column);
      int[] labelled = Arrays.stream(kept).filter(row -> !Row.isPadding(cells.get(row))).toArray();
      List<String> distinct = Arrays.stream(labelled).mapToObj(cells::get).distinct().toList();
      if (column != source.column()
          && distinct.size() > 1
          && mixes(column, labelled, distinct.size())) {
        String label = choose(column, distinct);
        kept =
            Arrays.stream(kept)
                .filter(row -> cells.get(row).equals(label) || Row.isPadding(cells.get(row)))
                .toArray();
      }
    }
    return kept;
  }

  private boolean mixes(int column, int[] rows, int distinct) {
    long changes = changes(column, rows);
    boolean takeTurns = changes * 2 > rows.length && distinct * 2 <= rows.length;
    // Series that follow each other in the file take turns once they are sorted by time.
    boolean stacked =
        changes >= distinct && changes(column, Arrays.stream(rows).sorted().toArray()) < distinct;
    boolean tells = labels.tellsSeries(column) || labels.tellsPlace(column);
    if (source.own() && source.labels().isEmpty()) {
      return stacked || (tells && takeTurns);
    }
    // A detector's rows may each have a message that goes with its state.
    return tells || stacked || (takeTurns && !sensor.isDetector());
  }

  private long changes(int column, int[] rows) {
    List<String> cells = table.cells(column);
    return IntStream.range(1, rows.length)
        .filter(i -> !cells.get(rows[i]).equals(cells.get(rows[i - 1])))
        .count();
  }

  private String choose(int column, List<String> distinct) {
    boolean ofQuantity =
        labels.tellsQuantity(column)
            || labels.tellsUnit(column)
            || source.labels().stream().anyMatch(part -> part.get(0).column() == column);
    Stream<Predicate<String>> tests =
        Stream.of(
            label -> Quantities.suits(SeriesName.without(sensor.id(), label), sensor.measures()),
            label -> !labels.tellsUnit(column) && SeriesName.fits(sensor, label));
    return tests
        .map(test -> distinct.stream().filter(test).toList())
        .filter(found -> ofQuantity && found.size() == 1)
        .map(found -> found.get(0))
        .findFirst()
        .orElseThrow(() -> mixture(column, distinct));
  }

  private InputException mixture(int column, List<String> distinct) {
    TableHeader header = table.header();
    List<String> parts = new ArrayList<>();
    source.labels().stream()
        .filter(part -> part.get(0).column() != column)
        .forEach(part -> parts.add(part.get(0).text()));
    parts.add(distinct.get(0));
    parts.add(header.name(source.column()));
    return header.problem(
        "the rows for sensor %s mix %s series under %s, such as %s and %s; choose one, as in --column %s"
            .formatted(
                Words.quote(sensor.id()),
                distinct.size(),
                Words.quote(header.name(column)),
                Words.quote(distinct.get(0)),
                Words.quote(distinct.get(1)),
                Words.quote(sensor.id() + "=" + String.join("+", parts))));
  }
}
