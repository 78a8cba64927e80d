package org.wayout.simulator.internal.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayout.planner.internal.building.Sensor;

/**
 * The columns that say whose reading a row is, in a table with a row for each reading. A label is a
 * cell of such a column.
 */
final class Labels {
  private static final Pattern OF_SOURCE =
      Pattern.compile(
          "((sensor|entity|device|mote|node|probe|logger|channel|series|tag|point|item|metadata)"
              + "( ?(id|name|no))?|statistic id|id|topic|tags|labels|serial|address)");
  private static final Pattern OF_QUANTITY =
      Pattern.compile(
          "field|metric( name)?|name|measurement|measure( name)?|measures|quantity|parameter"
              + "|variable|key|type|kind|device class");
  private static final Pattern OF_ROW = Pattern.compile("id|key");
  private static final Pattern OF_PLACE =
      Pattern.compile("location|room|zone|place|site|station|host|instance|source");
  private static final Pattern OF_UNIT = Pattern.compile("units?|unit of measurement|uom");
  private static final Pattern OF_VALUE = Pattern.compile("value|state|reading|val|payload");
  private static final int MOST_IN_A_COLUMN = 50_000;

  private final RecordingTable table;
  private final Map<Integer, Map<String, List<Integer>>> rowsByLabel = new LinkedHashMap<>();
  private final Map<String, List<Label>> byId = new HashMap<>();

  record Label(int column, String text) {}

  /** {@code candidates} are from {@link #candidates}. */
  Labels(RecordingTable table, List<Integer> candidates) {
    this.table = table;
    for (int column : candidates) {
      Map<String, List<Integer>> rows = new LinkedHashMap<>();
      List<String> cells = table.cells(column);
      for (int row = 0; row < cells.size() && rows.size() <= MOST_IN_A_COLUMN; row++) {
        if (!Row.isPadding(cells.get(row))) {
          rows.computeIfAbsent(cells.get(row), label -> new ArrayList<>()).add(row);
        }
      }
      if (rows.size() <= MOST_IN_A_COLUMN && areLabels(column, rows.keySet())) {
        rowsByLabel.put(column, rows);
        rows.keySet().forEach(text -> index(new Label(column, text)));
      }
    }
  }

  /** Sensors may go by numbers, but so do a database's rows, each by its own. */
  private boolean areLabels(int column, Set<String> distinct) {
    if (!tellsSeries(column)) {
      return distinct.stream().filter(Labels::isText).count() * 2 > distinct.size();
    }
    boolean repeat = distinct.size() * 4L <= table.size() * 3L;
    return distinct.stream().allMatch(CellNumbers::isNumber)
        ? repeat && isHeaded(OF_SOURCE, column)
        : repeat || !isHeaded(OF_ROW, column);
  }

  private void index(Label label) {
    if (!isHeaded(OF_UNIT, label.column())) {
      SeriesName.ids(label.text())
          .forEach(id -> byId.computeIfAbsent(id, none -> new ArrayList<>()).add(label));
    }
  }

  /** The columns that may hold labels, going by their headings and first cells. */
  static List<Integer> candidates(TableHeader header, Collection<Integer> taken) {
    return header.where(
        column -> {
          String key = TableHeader.key(header.name(column));
          String sample = header.sample(column);
          return !taken.contains(column)
              && !OF_VALUE.matcher(key).matches()
              && (Stream.of(OF_SOURCE, OF_QUANTITY, OF_UNIT)
                      .anyMatch(of -> of.matcher(key).matches())
                  || sample.isEmpty()
                  || isText(sample));
        });
  }

  private static boolean isText(String cell) {
    return !TableHeader.isValue(cell)
        && Double.isNaN(CellNumbers.contact(cell))
        && !cell.matches("(?i)unavailable|unknown|err(or)?");
  }

  Set<Integer> columns() {
    return rowsByLabel.keySet();
  }

  List<String> all() {
    return rowsByLabel.values().stream().flatMap(rows -> rows.keySet().stream()).toList();
  }

  /** The labels of a column that none of these rows has. */
  List<String> unused(int column, BitSet used) {
    return rowsIn(column).entrySet().stream()
        .filter(label -> label.getValue().stream().noneMatch(used::get))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The labels that are exactly this text, or else those that hold it as an id. */
  List<Label> matching(String text) {
    List<Label> exact =
        columns().stream()
            .filter(column -> rowsIn(column).containsKey(text))
            .map(column -> new Label(column, text))
            .toList();
    return inBestColumn(exact.isEmpty() ? holding(text) : exact);
  }

  /** The labels that hold a sensor's id. A remark in a few rows of a wide table is none. */
  List<Label> of(Sensor sensor) {
    List<Label> found =
        holding(sensor.id()).stream()
            .filter(label -> tellsSeries(label.column()) || isFilled(label.column()))
            .filter(label -> SeriesName.fits(sensor, label.text()))
            .toList();
    List<Label> exact = found.stream().filter(label -> label.text().equals(sensor.id())).toList();
    return inBestColumn(exact.isEmpty() ? found : exact);
  }

  private List<Label> holding(String id) {
    return byId.getOrDefault(TableHeader.key(id), List.of());
  }

  private List<Label> inBestColumn(List<Label> labels) {
    int best =
        labels.stream()
            .map(Label::column)
            .min(Comparator.comparing(column -> !isHeaded(OF_SOURCE, column)))
            .orElse(-1);
    return labels.stream().filter(label -> label.column() == best).toList();
  }

  BitSet rows(List<Label> labels) {
    var rows = new BitSet();
    for (Label label : labels) {
      rowsIn(label.column()).getOrDefault(label.text(), List.of()).forEach(rows::set);
    }
    return rows;
  }

  private Map<String, List<Integer>> rowsIn(int column) {
    return rowsByLabel.getOrDefault(column, Map.of());
  }

  private boolean isFilled(int column) {
    return rowsIn(column).values().stream().mapToLong(List::size).sum() * 10 >= table.size() * 8L;
  }

  /** Whether its heading says that two labels in this column are two series. */
  boolean tellsSeries(int column) {
    return isHeaded(OF_SOURCE, column) || tellsQuantity(column) || tellsUnit(column);
  }

  boolean tellsPlace(int column) {
    return isHeaded(OF_PLACE, column);
  }

  boolean tellsQuantity(int column) {
    return isHeaded(OF_QUANTITY, column);
  }

  boolean tellsUnit(int column) {
    return isHeaded(OF_UNIT, column);
  }

  private boolean isHeaded(Pattern headings, int column) {
    return headings.matcher(TableHeader.key(table.header().name(column))).matches();
  }
}
