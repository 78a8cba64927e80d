package org.wayout.simulator.internal.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;

/** Picks the sensors' columns out of a table and puts its rows in order of time. */
final class RecordingReader {
  private static final double LONGEST_S = 1e9;

  private final String file;
  private final Building building;
  private final Choices choices;
  private final Rows rows;
  private final TableHeader header;
  private final List<String> notes = new ArrayList<>();

  /** A row of data, cut down to its time and the sensors' cells. */
  private record Sample(long line, String time, List<String> cells) {}

  RecordingReader(String file, byte[] bytes, Building building, Choices choices) {
    this.file = file;
    this.building = building;
    this.choices = choices;
    rows = new Rows(file, bytes);
    header = TableHeader.find(file, rows);
  }

  Recording read() {
    Map<Integer, Integer> columnBySensor = columns();
    List<Integer> columns = List.copyOf(columnBySensor.values());
    Double stepS = choices.stepS();
    Clock clock = stepS == null ? Clock.find(header, choices.time(), columns) : null;
    List<Sample> samples = samples(clock, columns);
    double[] seconds =
        clock == null
            ? IntStream.range(0, samples.size())
                .mapToDouble(row -> row * (stepS == null ? 1 : stepS))
                .toArray()
            : clock.seconds(samples.stream().map(Sample::time).toList(), choices.dates());
    List<Integer> order = order(samples, seconds);

    List<Column> picked = new ArrayList<>();
    columnBySensor.forEach(
        (sensor, column) -> {
          int position = picked.size();
          List<String> cells =
              order.stream().map(row -> samples.get(row).cells().get(position)).toList();
          Sensor own = building.sensors().get(sensor);
          List<String> words = new ArrayList<>();
          if (!header.name(column).equals(own.id())) {
            words.add(header.name(column));
          }
          header.captions().stream().limit(1).forEach(row -> words.add(row.cell(column)));
          String unit = header.units().cell(column);
          unit = unit.isEmpty() ? CellNumbers.unit(cells.get(0)) : unit;
          if (unit.isEmpty() && own.isThermometer() && !header.named("unit").isEmpty()) {
            unit = header.first().cell(header.column("unit"));
          }
          picked.add(new Column(own, header.name(column), unit, words, cells));
        });
    List<double[]> values = new Columns(header, choices, picked, notes).values();
    List<Recording.Channel> channels = new ArrayList<>();
    for (int sensor : columnBySensor.keySet()) {
      int i = channels.size();
      long faults = Arrays.stream(values.get(i)).filter(Double::isNaN).count();
      if (faults > 0) {
        notes.add(
            faults
                + " of "
                + order.size()
                + " cells under "
                + picked.get(i).quoted()
                + " are blank, not numbers or impossible, and count as faults");
      }
      channels.add(new Recording.Channel(sensor, picked.get(i).name(), values.get(i)));
    }
    return new Recording(
        order.stream().mapToLong(row -> Math.round(seconds[row] * 1000)).toArray(),
        clock != null && clock.dated()
            ? order.stream().map(row -> samples.get(row).time()).toList()
            : List.of(),
        channels,
        notes);
  }

  private Map<Integer, Integer> columns() {
    List<String> ids = building.sensors().stream().map(Sensor::id).toList();
    Map<Integer, Integer> columns = new TreeMap<>();
    choices
        .columns()
        .forEach(
            (id, heading) -> {
              if (!ids.contains(id)) {
                throw new InputException(
                    "--column: the building has no sensor "
                        + Words.quote(id)
                        + "; "
                        + Words.suggest(id, ids));
              }
              columns.put(ids.indexOf(id), header.column(heading));
            });
    for (int sensor = 0; sensor < ids.size(); sensor++) {
      String id = ids.get(sensor);
      List<Integer> named = columns.containsKey(sensor) ? List.of() : header.named(id);
      // A sensor "t" must not take the column "T" that tells the time, nor "a" that of sensor "A".
      if (!named.isEmpty()
          && (header.name(named.get(0)).equals(id)
              || !(Clock.isHeading(header.name(named.get(0)))
                  || ids.contains(header.name(named.get(0)))))) {
        columns.put(sensor, header.column(id));
      }
    }
    if (columns.isEmpty()) {
      throw header.problem(
          ids.isEmpty()
              ? "the building has no sensors to take these readings; add some to its file"
              : "no heading is the id of a sensor; pair them with --column SENSOR=HEADING, as in"
                  + " --column "
                  + Words.printable(ids.get(0))
                  + "=HEADING; for a heading, "
                  + Words.suggest("", header.headings()));
    }
    if (columns.size() < ids.size()) {
      notes.add(
          (ids.size() - columns.size())
              + " of the building's "
              + ids.size()
              + " sensors have no column and stay normal");
    }
    return columns;
  }

  private List<Sample> samples(@Nullable Clock clock, List<Integer> columns) {
    List<Sample> samples = new ArrayList<>();
    rows.visit(
        row -> {
          if (row.line() < header.first().line()
              || row.cell(0).startsWith("#")
              || row.cells().equals(header.names().cells())
              || row.cells().equals(header.units().cells())) {
            return true;
          }
          if (row.width() > header.names().width()
              && CellNumbers.isNumber(row.cell(header.names().width()))) {
            throw problem(
                row.line(),
                "this row has "
                    + row.width()
                    + " cells under "
                    + header.names().width()
                    + " headings; if its numbers have decimal commas, quote them or save the file with semicolons");
          }
          return samples.add(
              new Sample(
                  row.line(),
                  clock == null ? "" : clock.text(row),
                  columns.stream().map(row::cell).toList()));
        });
    return samples;
  }

  /** The rows to replay, earliest first. */
  private List<Integer> order(List<Sample> samples, double[] seconds) {
    int end = seconds.length;
    while (end > 1 && Double.isNaN(seconds[end - 1]) && seconds.length - end < 10) {
      end--;
    }
    if (end < seconds.length) {
      notes.add(
          "the rows from line " + samples.get(end).line() + " on have no time and are left out");
    }
    boolean newestFirst =
        IntStream.range(1, end).filter(row -> seconds[row] < seconds[row - 1]).count() * 2 >= end;
    for (int row = 0; row < end; row++) {
      Sample sample = samples.get(row);
      if (!(Math.abs(seconds[row]) < LONGEST_S)) {
        throw problem(
            sample.line(),
            Words.quote(sample.time())
                + " is not a time; write seconds or a date such as"
                + " 2024-03-31 14:05:00, as in the first row, or name another column with --time");
      }
      if (row > 0 && (seconds[row] - seconds[row - 1]) * (newestFirst ? -1 : 1) < 0) {
        throw problem(
            sample.line(),
            "time goes back, from "
                + Words.quote(samples.get(row - 1).time())
                + " to "
                + Words.quote(sample.time())
                + "; sort the rows, or split the file here if it holds"
                + " several loggers or a change of clocks");
      }
    }
    if (Arrays.stream(seconds, 0, end).distinct().count() * 2 <= end - 1) {
      throw header.problem(
          "most rows have the same time as another; export the times with their seconds, give the"
              + " seconds between rows with --step, or split a file that holds several loggers");
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, end).boxed().toList());
    if (newestFirst) {
      Collections.reverse(order);
    }
    return order;
  }

  private InputException problem(long line, String text) {
    return new InputException(file + ":" + line + ": " + text);
  }
}
