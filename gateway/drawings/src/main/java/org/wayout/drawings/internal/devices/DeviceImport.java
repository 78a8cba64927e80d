package org.wayout.drawings.internal.devices;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wayout.building.internal.file.BuildingEdit;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.building.internal.file.Finding;
import org.wayout.building.internal.file.ListItem;
import org.wayout.building.internal.file.Trees;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.drawings.internal.devices.Sheet.Row;
import org.wayout.host.internal.files.Delimited;

/**
 * Brings a CSV file's rows into a building file. A row updates the device with its id, or adds one.
 * An empty cell clears a value, and a column that the file does not have changes nothing.
 */
public final class DeviceImport {
  public static final int MAX_MEGABYTES = 16;
  private static final int PROBLEMS_SHOWN = 50;

  /** The building file with the devices, and what was done to it. */
  public record Result(String text, int added, int changed, int removed, List<String> notes) {
    public String summary() {
      return "%d added, %d changed, %d removed".formatted(added, changed, removed);
    }
  }

  private final String fileName;
  private final Map<String, Object> tree;
  private final Collection<String> floors;
  private final Map<String, Map<String, Object>> devices = new LinkedHashMap<>();
  private final Map<List<String>, Long> lines = new HashMap<>();
  private final SortedMap<Long, List<String>> problems = new TreeMap<>();
  private int added;
  private int changed;

  private DeviceImport(String buildingText, String fileName) {
    this.fileName = fileName;
    tree = BuildingEdit.tree(buildingText);
    floors = Trees.parts(tree.get("floors")).keySet();
    DeviceTable.KINDS.forEach(kind -> devices.put(kind, Trees.parts(tree.get(kind + "s"))));
  }

  /**
   * The result, or an {@link InputException} that lists what is wrong with the rows.
   *
   * @param replace whether to remove the devices that have no row
   */
  public static Result of(String buildingText, byte[] csv, String fileName, boolean replace) {
    Sheet sheet = Sheet.read(csv, fileName);
    if (sheet.rows().isEmpty()) {
      throw new InputException(
          fileName + ": there are headings and no devices; add a row for each");
    }
    var edit = new DeviceImport(buildingText, fileName);
    sheet.rows().forEach(edit::take);
    int removed = 0;
    for (var kind : edit.devices.entrySet()) {
      int before = kind.getValue().size();
      kind.getValue()
          .keySet()
          .removeIf(id -> replace && !edit.lines.containsKey(List.of(kind.getKey(), id)));
      removed += before - kind.getValue().size();
      if (before > 0) {
        edit.tree.put(kind.getKey() + "s", List.copyOf(kind.getValue().values()));
      }
    }
    String text = BuildingEdit.withTree(buildingText, edit.tree);
    edit.check(text);
    return new Result(text, edit.added, edit.changed, removed, sheet.notes());
  }

  private void take(Row row) {
    if (row.cells().values().stream().anyMatch(cell -> !cell.equals(Words.printable(cell)))) {
      problem(
          row.line(), "a cell holds a line break, a tab or another control character; remove it");
      return;
    }
    String kind = kind(row);
    Map<String, Object> known = devices.get(kind);
    if (known == null) {
      problem(
          row.line(),
          "the kind is " + Words.quote(kind) + "; " + Words.suggest(kind, devices.keySet()));
      return;
    }
    if (row.get(Column.ID).isEmpty()) {
      problem(row.line(), "this row has no id; give it one, or remove it");
      return;
    }
    String id = spelledAs(row.get(Column.ID), known.keySet());
    Long earlier = lines.putIfAbsent(List.of(kind, id), row.line());
    if (earlier != null) {
      problem(
          row.line(), kind + " " + Words.quote(id) + " is also on line " + earlier + "; keep one");
      return;
    }
    Map<String, Object> device = Trees.parts(known.get(id));
    Column.ID.set(device, id);
    for (Column column : Column.ALL) {
      if (row.cells().containsKey(column)
          && !column.equals(Column.KIND)
          && !column.equals(Column.ID)) {
        String value = value(row, column, column.get(device));
        if (!value.equals(column.get(device))) {
          column.set(device, value);
        }
      }
    }
    Object before = known.put(id, device);
    added += before == null ? 1 : 0;
    changed += before == null || before.equals(device) ? 0 : 1;
  }

  private String kind(Row row) {
    if (!row.get(Column.KIND).isEmpty()) {
      return row.get(Column.KIND).toLowerCase(Locale.ROOT);
    }
    List<String> having =
        DeviceTable.KINDS.stream()
            .filter(kind -> devices.getOrDefault(kind, Map.of()).containsKey(row.get(Column.ID)))
            .toList();
    return having.size() == 1 ? having.get(0) : row.get(Column.FACES).isEmpty() ? "sensor" : "sign";
  }

  /** A cell as the building file would have it; as it has it now, if that means the same. */
  private String value(Row row, Column column, String now) {
    String cell = row.get(column);
    if (cell.isEmpty()) {
      if (column.key().equals("at")) {
        problem(row.line(), column.heading() + " is empty; give it in metres");
      }
      return cell;
    }
    if (!column.numeric()) {
      return column.word()
          ? (cell.equalsIgnoreCase(now) ? now : cell.toLowerCase(Locale.ROOT))
          : spelledAs(cell, column.equals(Column.FLOOR) ? floors : List.of(now));
    }
    if (column.large()
        && cell.matches("[1-9]\\d{0,2}[.,]\\d{3}")
        && !cell.replace(',', '.').equals(now)) {
      problem(
          row.line(),
          column.heading()
              + " is "
              + Words.quote(cell)
              + ", which may be thousands or a fraction; write it with no thousands mark and at most two decimals");
      return now;
    }
    // Otherwise a lone mark is the decimal one.
    double number =
        Delimited.number(cell, cell.lastIndexOf(',') > cell.lastIndexOf('.') ? ',' : '.');
    if (!Double.isFinite(number)) {
      problem(
          row.line(),
          column.heading() + " is " + Words.quote(cell) + "; write a number with no unit");
      return now;
    }
    return number == Delimited.number(now, '.')
        ? now
        : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** A spreadsheet turns the id 01 into 1; this turns it back where only one id can be meant. */
  private static String spelledAs(String cell, Collection<String> known) {
    if (known.contains(cell) || !cell.matches("\\d+([.,]0+)?")) {
      return cell;
    }
    String digits = cell.replaceFirst("[.,]0+", "");
    List<String> alike =
        known.stream().filter(id -> id.endsWith(digits) && id.matches("0*" + digits)).toList();
    return alike.size() == 1 ? alike.get(0) : cell;
  }

  /** Puts the building file's errors about the rows' devices on those rows. */
  private void check(String text) {
    Map<Integer, ListItem> items = ListItem.byLine(text);
    Map<ListItem, Long> rows = new HashMap<>();
    devices.forEach(
        (kind, known) -> {
          List<String> ids = List.copyOf(known.keySet());
          for (int i = 0; i < ids.size(); i++) {
            rows.put(new ListItem(kind + "s", i), lines.get(List.of(kind, ids.get(i))));
          }
        });
    List<Long> unreadable = List.copyOf(problems.keySet());
    for (Finding error : BuildingFile.read(text).errors()) {
      ListItem item = items.get(error.line());
      if (rows.containsKey(item)) {
        // A device with no row of its own can still clash with one that has.
        long line = rows.get(item) == null ? 0 : rows.get(item);
        if (!unreadable.contains(line)) {
          problem(line, error.message().replaceAll(" on line \\d+", ""));
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(
          problems.values().stream()
                  .flatMap(List::stream)
                  .limit(PROBLEMS_SHOWN)
                  .collect(Collectors.joining("\n"))
              + "\nNothing was changed.");
    }
  }

  private void problem(long line, String message) {
    problems
        .computeIfAbsent(line, l -> new ArrayList<>())
        .add(fileName + (line == 0 ? "" : ":" + line) + ": " + message);
  }
}
