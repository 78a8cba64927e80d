package org.wayout.simulator.internal.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.host.internal.files.Delimited;

/**
 * The rows of a delimited file. They are parsed on each pass, so that unused columns cost nothing.
 */
final class Rows {
  private static final Pattern PADDING =
      Pattern.compile("^[\\p{Z}\\p{Cf}\\s]+|[\\p{Z}\\p{Cf}\\s\\x1a]+$");

  private static final Pattern FULL_WIDTH_NUMBER = Pattern.compile("[\\uff0b-\\uff1a.,:/ -]+");

  private final String file;
  private final String text;
  private final CSVFormat format;

  Rows(String file, byte[] bytes) {
    this.file = file;
    String saved = SavedText.decode(bytes).text();
    if (saved.startsWith("PK\3\4") || saved.chars().limit(500).filter(c -> c == 0).count() > 10) {
      throw new InputException(
          file + ": this is not text; if it is a workbook, save its sheet as CSV");
    }
    char delimiter = Delimited.delimiter(saved);
    boolean spaced =
        delimiter == ',' && saved.lines().limit(200).filter(l -> l.contains(",")).count() < 2;
    text =
        spaced
            ? saved
                .lines()
                .map(l -> l.strip().replaceAll("\\s+", ","))
                .collect(Collectors.joining("\n"))
            : saved;
    format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
  }

  char delimiter() {
    return format.getDelimiterString().charAt(0);
  }

  boolean mentionsTwice(String word) {
    return text.indexOf(word) != text.lastIndexOf(word);
  }

  /** Visits the rows that are not empty, for as long as the visitor returns true. */
  void visit(Predicate<Row> visitor) {
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.size());
        record.forEach(cell -> cells.add(tidy(cell)));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty() && !visitor.test(new Row(line, cells))) {
          return;
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file + ":" + line + ": a quote opens here and never closes; close or remove it", e);
    }
  }

  private static boolean isPlain(char c) {
    return c < 128 && Character.isLetterOrDigit(c);
  }

  private static String tidy(String cell) {
    if (cell.isEmpty() || (isPlain(cell.charAt(0)) && isPlain(cell.charAt(cell.length() - 1)))) {
      return cell;
    }
    String bare = PADDING.matcher(cell).replaceAll("");
    if (FULL_WIDTH_NUMBER.matcher(bare).matches()) {
      return Normalizer.normalize(bare, Normalizer.Form.NFKC);
    }
    // Both are ways to make a spreadsheet keep a cell as text.
    if (bare.startsWith("=\"") && bare.endsWith("\"") && bare.length() > 2) {
      return bare.substring(2, bare.length() - 1);
    }
    return bare.startsWith("'") && bare.matches("'[-=+@\\d].*") ? bare.substring(1) : bare;
  }
}
