package org.wayout.simulator.internal.replay;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Settles whether 4,150 is about four or about four thousand, where no other cell tells. */
record Thousands(TableHeader header, char delimiter, List<String> notes) {
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");

  /** A column's numbers, given how they read at first sight and the most that its unit allows. */
  double[] settle(SensorColumn column, double[] numbers, double most) {
    List<String> cells = column.cells().stream().map(CellNumbers::bare).toList();
    List<String> marked =
        cells.stream()
            .filter(cell -> cell.contains(",") || cell.contains("."))
            .filter(cell -> !Double.isNaN(CellNumbers.number(cell, '.')))
            .toList();
    if (marked.isEmpty() || !marked.stream().allMatch(EITHER.asMatchPredicate())) {
      return numbers;
    }
    String example = marked.get(0);
    char mark = example.charAt(example.length() - 4);
    double[] small = cells.stream().mapToDouble(cell -> CellNumbers.number(cell, mark)).toArray();
    if (marked.stream().anyMatch(cell -> Math.abs(CellNumbers.number(cell, mark)) * 1000 > most)) {
      return small;
    }
    double[] whole =
        cells.stream().filter(WHOLE.asMatchPredicate()).mapToDouble(Double::parseDouble).toArray();
    boolean hundreds = Arrays.stream(whole).anyMatch(number -> number >= 100 && number < 1000);
    boolean usual = mark == '.' ? delimiter != ';' : delimiter == ';' && whole.length == 0;
    if (usual && !hundreds) {
      return small;
    }
    // Whoever writes 3 without decimals would write 4,15 and not 4,150.
    boolean trimmed =
        Arrays.stream(whole).anyMatch(number -> number > 0)
            && marked.stream().anyMatch(cell -> cell.endsWith("0"));
    String digits = example.replace(String.valueOf(mark), "");
    if (hundreds || trimmed) {
      notes.add("%s under %s is read as %s".formatted(example, column.quoted(), digits));
      char other = mark == '.' ? ',' : '.';
      return cells.stream().mapToDouble(cell -> CellNumbers.number(cell, other)).toArray();
    }
    if (whole.length == 0 && delimiter != ',') {
      return small;
    }
    throw header.problem(
        ("%s under %s may be %s or a thousandth of that; save the column without thousands"
                + " separators and with two or four decimals")
            .formatted(example, column.quoted(), digits));
  }
}
