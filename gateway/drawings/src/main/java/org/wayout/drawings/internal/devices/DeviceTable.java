package org.wayout.drawings.internal.devices;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.wayout.building.internal.file.BuildingEdit;
import org.wayout.building.internal.file.Trees;
import org.wayout.common.internal.Words;

/** Writes a building file's sensors and signs as CSV. */
public final class DeviceTable {
  static final List<String> KINDS = List.of("sensor", "sign");

  private DeviceTable() {}

  /** With decimal commas the cells are divided by semicolons, as spreadsheets then expect. */
  public static String csv(String buildingText, boolean decimalComma) {
    Map<String, Object> tree = BuildingEdit.tree(buildingText);
    var out = new StringBuilder();
    var format = CSVFormat.DEFAULT.builder().setDelimiter(decimalComma ? ';' : ',').get();
    try (var table = new CSVPrinter(out, format)) {
      table.printRecord(Column.ALL.stream().map(Column::heading));
      for (String kind : KINDS) {
        for (Object item : Trees.parts(tree.get(kind + "s")).values()) {
          Map<String, Object> device = Trees.parts(item);
          device.put(Column.KIND.key(), kind);
          table.printRecord(Column.ALL.stream().map(c -> cell(c, c.get(device), decimalComma)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static String cell(Column column, String value, boolean decimalComma) {
    if (column.numeric() && value.matches("-?[\\d.]+")) {
      return decimalComma ? value.replace('.', ',') : value;
    }
    // The apostrophe keeps a spreadsheet from running the cell as a formula.
    return Words.printable(value).replaceFirst("^(?=[-=+@'])", "'");
  }
}
