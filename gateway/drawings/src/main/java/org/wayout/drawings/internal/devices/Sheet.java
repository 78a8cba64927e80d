package org.wayout.drawings.internal.devices;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.common.internal.Words;
import org.wayout.host.internal.files.Delimited;

/**
 * A CSV file of devices, as a spreadsheet saved it.
 *
 * @param notes what was guessed or passed over
 */
record Sheet(List<Row> rows, List<String> notes) {
  private static final int MAX_ROWS = 200_000;
  private static final Pattern EDGE_SPACE =
      Pattern.compile("^[\\s\\p{Z}\\p{Cf}]++|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]++$");

  /** The cells of the columns that the file has. */
  record Row(long line, Map<Column, String> cells) {
    String get(Column column) {
      return cells.getOrDefault(column, "");
    }
  }

  private record Line(long number, List<String> cells) {}

  static Sheet read(byte[] bytes, String fileName) {
    SavedText saved = SavedText.decode(bytes);
    if (saved.text().startsWith("PK\3\4") || saved.text().indexOf('\0') >= 0) {
      throw new InputException(
          fileName + ": this is a workbook or another binary file; save the sheet as CSV");
    }
    List<String> notes = new ArrayList<>();
    if (saved.charset().equals(SavedText.WINDOWS)) {
      notes.add(
          "the file is not Unicode, so it was read as Windows-1252; if letters look wrong, save it as CSV UTF-8");
    }
    List<Line> lines = lines(Normalizer.normalize(saved.text(), Normalizer.Form.NFC), fileName);
    Line header =
        lines.stream()
            .filter(
                line ->
                    line.cells.stream()
                        .anyMatch(c -> Column.headed(c).equals(Optional.of(Column.ID))))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        fileName
                            + ": no row of headings has a column \"id\"; start from the table that \"wayout devices\" prints"));
    List<Optional<Column>> columns = columns(header, fileName, notes);
    List<Row> rows = new ArrayList<>();
    for (Line line : lines.subList(lines.indexOf(header) + 1, lines.size())) {
      if (line.cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new InputException(
            "%s:%d: this row has more cells than there are headings; put a cell with a comma in quotes"
                .formatted(fileName, line.number));
      }
      Map<Column, String> cells = new LinkedHashMap<>();
      for (int i = 0; i < columns.size(); i++) {
        String cell = i < line.cells.size() ? line.cells.get(i) : "";
        columns
            .get(i)
            .ifPresent(column -> cells.put(column, cell.replaceFirst("^'(?=[-=+@'])", "")));
      }
      if (!line.cells.equals(header.cells) && cells.values().stream().anyMatch(c -> !c.isEmpty())) {
        rows.add(new Row(line.number, cells));
      }
    }
    return new Sheet(rows, notes);
  }

  private static List<Optional<Column>> columns(Line header, String fileName, List<String> notes) {
    List<Optional<Column>> columns = new ArrayList<>();
    var seen = new HashSet<Column>();
    for (String heading : header.cells) {
      Optional<Column> column = Column.headed(heading);
      if (column.isPresent() && !seen.add(column.get())) {
        throw new InputException(
            "%s:%d: there are two columns %s; remove one"
                .formatted(fileName, header.number, Words.quote(heading)));
      }
      if (column.isEmpty() && !heading.isEmpty()) {
        notes.add(
            "the column "
                + Words.quote(heading)
                + " was passed over; "
                + Words.suggest(heading, Column.ALL.stream().map(Column::heading).toList()));
      }
      columns.add(column);
    }
    return columns;
  }

  private static List<Line> lines(String text, String fileName) {
    var format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(Delimited.delimiter(text))
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<Line> lines = new ArrayList<>();
    long next = 1;
    try (CSVParser parser = CSVParser.parse(text.replaceFirst("\u001A$", ""), format)) {
      for (CSVRecord record : parser) {
        if (lines.size() > MAX_ROWS) {
          throw new InputException(
              fileName + ": more than the limit of " + MAX_ROWS + " rows; is this the right file?");
        }
        lines.add(
            new Line(
                next, record.stream().map(c -> EDGE_SPACE.matcher(c).replaceAll("")).toList()));
        next = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          fileName
              + ":"
              + next
              + ": a quote is not closed, or text follows it; save the sheet as CSV again",
          e);
    }
    return lines;
  }
}
