package org.wayout.simulator.internal.replay;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wayout.common.internal.InputException;

/**
 * The rows of data under a header, by column. A column is parsed when it is first asked for. Where
 * a file holds several tables, as InfluxDB writes them, their columns are matched by heading.
 */
final class RecordingTable {
  private final Rows rows;
  private final TableHeader header;

  /** From the line of each later header on, where its columns belong. */
  private final NavigableMap<Long, List<Integer>> layouts = new TreeMap<>();

  private final Map<Integer, List<String>> loaded = new HashMap<>();
  private final List<Long> lines = new ArrayList<>();
  private final List<Integer> filled = new ArrayList<>();

  RecordingTable(String file, byte[] bytes) {
    rows = new Rows(file, bytes);
    TableHeader first = TableHeader.find(file, rows);
    List<String> names = new ArrayList<>(first.names().cells());
    names.stream()
        .filter(Clock::isHeading)
        .findFirst()
        .filter(rows::mentionsTwice)
        .ifPresent(time -> findLayouts(first, time, names));
    header = first.withNames(names);
  }

  private void findLayouts(TableHeader first, String time, List<String> names) {
    rows.visit(
        row -> {
          boolean heads =
              row.line() > first.first().line()
                  && row.cells().contains(time)
                  && row.cells().stream().noneMatch(TableHeader::isValue);
          if (heads && (!layouts.isEmpty() || !row.cells().equals(first.names().cells()))) {
            row.cells().stream().filter(name -> !names.contains(name)).forEach(names::add);
            layouts.put(row.line(), row.cells().stream().map(names::indexOf).toList());
          }
          return true;
        });
  }

  char delimiter() {
    return rows.delimiter();
  }

  TableHeader header() {
    return header;
  }

  /** Whether a later table has other headings than the first. */
  boolean isSeveral() {
    return !layouts.isEmpty();
  }

  /** Known once any column is loaded. */
  int size() {
    return lines.size();
  }

  long line(int row) {
    return lines.get(row);
  }

  /** How many of a row's cells are not blank. */
  int filled(int row) {
    return filled.get(row);
  }

  List<String> cells(int column) {
    load(List.of(column));
    return Objects.requireNonNull(loaded.get(column));
  }

  /** Parses these columns in one pass. */
  void load(Collection<Integer> columns) {
    Map<Integer, List<String>> fresh = new HashMap<>();
    columns.stream()
        .filter(column -> !loaded.containsKey(column))
        .forEach(column -> fresh.put(column, new ArrayList<>()));
    if (fresh.isEmpty()) {
      return;
    }
    boolean firstPass = loaded.isEmpty();
    // Labels and values repeat, and one copy of each keeps a long table small.
    Map<String, String> known = new HashMap<>();
    rows.visit(
        row -> {
          if (isData(row)) {
            Row placed = placed(row);
            if (known.size() > 100_000) {
              known.clear();
            }
            fresh.forEach(
                (column, cells) -> cells.add(known.computeIfAbsent(placed.cell(column), c -> c)));
            if (firstPass) {
              lines.add(row.line());
              filled.add((int) row.cells().stream().filter(c -> !Row.isBlank(c)).count());
            }
          }
          return true;
        });
    loaded.putAll(fresh);
  }

  InputException problem(int row, String text) {
    return new InputException(header.file() + ":" + line(row) + ": " + text);
  }

  private boolean isData(Row row) {
    return row.line() >= header.first().line()
        && !row.cell(0).startsWith("#")
        && !layouts.containsKey(row.line())
        && !row.cells().equals(header.units().cells())
        && !repeatsNames(row);
  }

  private boolean repeatsNames(Row row) {
    return IntStream.range(0, row.width()).allMatch(c -> row.cell(c).equals(header.name(c)));
  }

  private Row placed(Row row) {
    var layout = layouts.floorEntry(row.line());
    int width = layout == null ? header.names().width() : layout.getValue().size();
    if (row.width() > width && CellNumbers.isNumber(row.cell(width))) {
      throw new InputException(
          ("%s:%s: this row has %s cells under %s headings; if its numbers have decimal commas,"
                  + " quote them or save the file with semicolons")
              .formatted(header.file(), row.line(), row.width(), width));
    }
    if (layout == null) {
      return row;
    }
    List<String> cells = new ArrayList<>(Collections.nCopies(header.names().width(), ""));
    for (int i = 0; i < width; i++) {
      cells.set(layout.getValue().get(i), row.cell(i));
    }
    return new Row(row.line(), cells);
  }
}
