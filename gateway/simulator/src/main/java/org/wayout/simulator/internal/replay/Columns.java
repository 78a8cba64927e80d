package org.wayout.simulator.internal.replay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Words;

/** Turns the sensors' cells into values in each sensor's unit, with NaN for a fault. */
record Columns(
    TableHeader header,
    Thousands thousands,
    Choices choices,
    List<SensorColumn> columns,
    List<String> notes) {
  private static final double WARMEST_ROOM_C = 50;

  /** FDS writes no visibility over this, however clean the air. */
  private static final double CLEAR_FROM_M = 30;

  /** No thermometer reads more, in any scale. */
  private static final double MOST_DEGREES = 2800;

  /** Smoke without a unit that stays under the default alarm may be an optical density. */
  private static final double FAINT_SMOKE = 8;

  private static final int FIRST_READINGS = 5;
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]$");

  List<double[]> values() {
    var mismatch = new Mismatch(header, choices, notes);
    List<double[]> numbers = columns.stream().map(c -> CellNumbers.numbers(c.cells())).toList();
    for (int i = 0; i < columns.size(); i++) {
      mismatch.refuse(columns.get(i), numbers.get(i));
    }
    Scale guessed = choices.scale() == null ? guess(numbers) : choices.scale();
    return IntStream.range(0, columns.size())
        .mapToObj(i -> values(columns.get(i), numbers.get(i), guessed))
        .toList();
  }

  private double[] values(SensorColumn column, double[] numbers, Scale guessed) {
    Measure measure = column.sensor().measures();
    DoubleStream values =
        switch (measure) {
          case DETECTOR -> contacts(column);
          case SMOKE, CO -> levels(column, numbers);
          case TEMPERATURE ->
              Arrays.stream(thousands.settle(column, numbers, MOST_DEGREES))
                  .map(
                      (choices.scale() != null ? guessed : scale(column).orElse(guessed))
                          ::toCelsius);
        };
    return values.map(value -> measure.reading(value).plausible() ? value : Double.NaN).toArray();
  }

  private static DoubleStream contacts(SensorColumn column) {
    // FDS writes the state of a control as -1 or 1.
    boolean fds = column.unit().equals("status");
    return column.cells().stream()
        .mapToDouble(cell -> fds && cell.equals("-1") ? 0 : CellNumbers.contact(cell));
  }

  private DoubleStream levels(SensorColumn column, double[] written) {
    LevelUnit unit = levelUnit(column, written);
    double[] numbers =
        thousands.settle(column, written, unit.reachesThousands() ? Double.MAX_VALUE : 0);
    if (unit == LevelUnit.VISIBILITY) {
      double furthestM = Arrays.stream(numbers).filter(Double::isFinite).max().orElse(0);
      double clearM = Math.max(CLEAR_FROM_M, furthestM);
      return Arrays.stream(numbers).map(metres -> metres >= clearM ? 0 : unit.convert(metres));
    }
    if (!choices.zero()) {
      return Arrays.stream(numbers).map(unit::convert);
    }
    double[] first =
        Arrays.stream(numbers)
            .filter(number -> Double.isFinite(number) && number > -999)
            .limit(FIRST_READINGS)
            .sorted()
            .toArray();
    double clean = first.length == 0 ? 0 : first[(first.length - 1) / 2];
    notes.add(Words.exact(clean) + " is taken off " + column.quoted() + ", as clean air");
    return Arrays.stream(numbers)
        .map(number -> number > -999 ? unit.convert(Math.max(0, number - clean)) : Double.NaN);
  }

  private LevelUnit levelUnit(SensorColumn column, double[] numbers) {
    Measure measure = column.sensor().measures();
    LevelUnit chosen = choices.levelUnits().get(measure);
    if (chosen != null) {
      return chosen;
    }
    Optional<LevelUnit> written = LevelUnit.of(measure, column.unit());
    String unitText = column.unit();
    if (!column.hasUnit()) {
      unitText = first(column, Columns::bracketedUnit).orElse("");
      written = first(column, text -> LevelUnit.mentionedIn(measure, text));
      written = written.isPresent() ? written : LevelUnit.of(measure, unitText);
    }
    if (written.isEmpty() && !unitText.isEmpty()) {
      String known =
          LevelUnit.all(measure).stream().map(LevelUnit::symbol).collect(Collectors.joining(", "));
      throw unknownUnit(column, unitText, "one of " + known);
    }
    Optional<LevelUnit> implied =
        measure == Measure.SMOKE
            ? first(column, Quantities::impliedSmokeUnit)
                .or(
                    () ->
                        column.hasUnit()
                            ? Quantities.impliedSmokeUnit(column.name())
                            : Optional.empty())
            : Optional.empty();
    // Optical density and extinction are both in 1/m, and only a name tells them apart.
    boolean perMetre = written.equals(Optional.of(LevelUnit.EXTINCTION));
    LevelUnit own = LevelUnit.all(measure).get(0);
    LevelUnit unit =
        perMetre && implied.equals(Optional.of(LevelUnit.OPTICAL_DENSITY))
            ? LevelUnit.OPTICAL_DENSITY
            : written.or(() -> implied).orElse(own);
    String changes = ", which " + Mismatch.option(measure) + " changes";
    if (perMetre && implied.isEmpty()) {
      notes.add(
          column.quoted()
              + " is read as extinction in 1/m; if it is optical density, add --smoke-unit OD");
    } else if (unit != own) {
      notes.add(column.quoted() + " is read as " + unit.described() + changes);
    } else if (written.isEmpty() && !(column.own() && header.isJournal())) {
      String read = column.quoted() + " has no unit; read as " + own.described();
      Optional<String> doubt = faint(measure, numbers);
      if (doubt.isPresent() || !column.own()) {
        notes.add(read + doubt.orElse(changes));
      }
    }
    return unit;
  }

  /** In a larger unit than the sensor's, a whole fire passes for clean air. */
  private static Optional<String> faint(Measure measure, double[] numbers) {
    double most = Arrays.stream(numbers).filter(Double::isFinite).max().orElse(0);
    if (most <= 0 || most >= (measure == Measure.SMOKE ? FAINT_SMOKE : 1)) {
      return Optional.empty();
    }
    return Optional.of(
        ", but values of at most "
            + new BigDecimal(most, new MathContext(3)).stripTrailingZeros().toPlainString()
            + (measure == Measure.SMOKE
                ? " look like an optical density; if they are, add --smoke-unit OD"
                : " look like a fraction; if they are, add --co-unit mol/mol, or --co-unit %"));
  }

  private Optional<Scale> scale(SensorColumn column) {
    if (column.hasUnit() && Scale.of(column.unit()).isEmpty()) {
      throw unknownUnit(column, column.unit(), "°C, °F or K");
    }
    Optional<String> percent = first(column, Columns::bracketedUnit).filter(u -> u.contains("%"));
    if (percent.isPresent()) {
      throw unknownUnit(column, percent.get(), "°C, °F or K");
    }
    return Scale.of(column.unit())
        .or(() -> first(column, Scale::mentionedIn))
        .or(
            () ->
                header
                    .title()
                    .lines()
                    .flatMap(line -> Scale.mentionedIn(line).stream())
                    .findFirst());
  }

  private InputException unknownUnit(SensorColumn column, String unit, String known) {
    Measure measure = column.sensor().measures();
    return header.problem(
        "column %s is in %s, not %s; choose another column, or add %s if it is %s"
            .formatted(
                column.quoted(),
                Words.quote(unit),
                known,
                Mismatch.option(measure),
                (column.sensor().isThermometer() ? "a " : "") + Quantities.noun(measure)));
  }

  private static Optional<String> bracketedUnit(String heading) {
    return BRACKETED
        .matcher(heading)
        .results()
        .map(found -> found.group(1))
        .filter(text -> TableHeader.isUnit(text) || text.matches("(?i).+/ ?(m|ft)\\W?\\d?[²³]?"))
        .findFirst();
  }

  private static <T> Optional<T> first(SensorColumn column, Function<String, Optional<T>> find) {
    return column.words().stream().flatMap(text -> find.apply(text).stream()).findFirst();
  }

  /** Goes by the coolest of the first readings, as a recording begins at room temperature. */
  private Scale guess(List<double[]> numbers) {
    int[] unstated =
        IntStream.range(0, columns.size())
            .filter(i -> columns.get(i).sensor().isThermometer() && scale(columns.get(i)).isEmpty())
            .toArray();
    double coolest =
        Arrays.stream(unstated)
            .mapToObj(numbers::get)
            .flatMapToDouble(
                column ->
                    Arrays.stream(column)
                        .filter(degrees -> degrees != 0 && new Reading.Celsius(degrees).plausible())
                        .limit(FIRST_READINGS))
            .min()
            .orElse(0);
    boolean kelvin = coolest >= 260 && coolest <= 320;
    if (unstated.length == 0 || (!kelvin && header.isJournal())) {
      return Scale.C;
    }
    if (!kelvin && coolest > WARMEST_ROOM_C) {
      throw header.problem(
          "no unit is given, and the readings start at "
              + Words.of(coolest)
              + ", which could be °C or °F; add --unit C, --unit F or --unit K");
    }
    notes.add("no unit is given; read as " + (kelvin ? "kelvin" : "°C") + ", which --unit changes");
    return kelvin ? Scale.K : Scale.C;
  }
}
