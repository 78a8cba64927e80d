package org.wayout.simulator.internal.replay;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Words;

/**
 * Refuses a column that holds something other than what its sensor measures. A unit settles it.
 * Without one, the column's name or the look of its values raises a doubt that the user can answer.
 */
record Mismatch(TableHeader header, Choices choices, List<String> notes) {
  private static final double COOLEST_ROOM_C = 10;
  private static final double WARMEST_ROOM_C = 40;

  /** The option that states a measure's unit. */
  static String option(Measure measure) {
    return switch (measure) {
      case SMOKE -> "--smoke-unit";
      case CO -> "--co-unit";
      case TEMPERATURE, DETECTOR -> "--unit";
    };
  }

  void refuse(SensorColumn column, double[] numbers) {
    Measure wanted = column.sensor().measures();
    double[] good = Arrays.stream(numbers).filter(Double::isFinite).toArray();
    if (wanted == Measure.DETECTOR) {
      if (Arrays.stream(good).filter(n -> n != 0 && n != 1).distinct().limit(3).count() == 3) {
        throw problem(column, "holds levels", "");
      }
      return;
    }
    if (good.length == 0 && column.cells().stream().anyMatch(c -> CellNumbers.contact(c) >= 0)) {
      throw problem(column, "is on or off", "");
    }
    boolean stated = column.unitAndWords().anyMatch(text -> isUnitOf(wanted, text));
    for (String text : stated ? List.of(column.unit()) : column.unitAndWords().toList()) {
      Optional<Measure> other = Quantities.ofUnit(text).filter(m -> !isUnitOf(wanted, text));
      if (other.isPresent()) {
        // FDS writes any species as a fraction, soot too.
        boolean fraction =
            LevelUnit.mentionedIn(Measure.CO, text)
                .filter(unit -> unit == LevelUnit.FRACTION || unit == LevelUnit.MASS_FRACTION)
                .isPresent();
        String what = fraction ? "a fraction of the air" : Quantities.noun(other.get());
        String cause = "is " + what + ", by its unit " + Words.quote(text);
        throw problem(column, cause, "");
      }
    }
    boolean chosen =
        wanted == Measure.TEMPERATURE
            ? choices.scale() != null
            : choices.levelUnits().containsKey(wanted);
    // CO₂ and soot share their units with CO, so there a name counts though the unit fits.
    Optional<String> named =
        stated && wanted == Measure.TEMPERATURE ? Optional.empty() : byName(column);
    Optional<String> doubt =
        named.or(() -> stated || column.hasUnit() ? Optional.empty() : byValues(column, good));
    if (doubt.isPresent() && (chosen || (column.own() && named.isEmpty()))) {
      notes.add(
          column.quoted() + " " + doubt.get() + ", but is read as " + Quantities.noun(wanted));
    } else if (doubt.isPresent()) {
      throw problem(column, doubt.get(), ", or add " + option(wanted) + " if the column is right");
    }
  }

  private static boolean isUnitOf(Measure measure, String text) {
    return measure == Measure.TEMPERATURE
        ? Quantities.ofUnit(text).equals(Optional.of(measure))
        : LevelUnit.mentionedIn(measure, text).isPresent();
  }

  private static Optional<String> byName(SensorColumn column) {
    if (column.words().stream().anyMatch(w -> Quantities.suits(w, column.sensor().measures()))) {
      return Optional.empty();
    }
    for (String text : column.words()) {
      Optional<Measure> named = Quantities.named(text);
      if (named.isPresent() && named.get() != column.sensor().measures()) {
        return Optional.of("is " + Quantities.noun(named.get()) + ", by its name");
      }
      if (Quantities.isForeign(text)) {
        return Optional.of("is something else, by its name " + Words.quote(text));
      }
    }
    return Optional.empty();
  }

  /** Smoke and CO creep up from nothing, and a temperature starts at that of a room. */
  private static Optional<String> byValues(SensorColumn column, double[] good) {
    if (good.length == 0
        || column.words().stream().anyMatch(w -> Quantities.suits(w, column.sensor().measures()))) {
      return Optional.empty();
    }
    String start = "starts at " + Words.of(good[0]);
    if (!column.sensor().isThermometer()) {
      return good[0] >= COOLEST_ROOM_C
              && Arrays.stream(good).min().orElse(0) >= COOLEST_ROOM_C
              && good[0] <= WARMEST_ROOM_C
          ? Optional.of(start + " like a temperature")
          : Optional.empty();
    }
    boolean creeps =
        Math.abs(good[0]) < 1
            && Arrays.stream(good).anyMatch(number -> number != 0)
            && Arrays.stream(good).allMatch(number -> number > -1)
            && Arrays.stream(good).filter(n -> n >= 1).findFirst().orElse(0) < COOLEST_ROOM_C;
    return creeps ? Optional.of(start + " like smoke or CO") : Optional.empty();
  }

  private InputException problem(SensorColumn column, String cause, String otherFix) {
    return header.problem(
        "column %s %s, but sensor %s measures %s; choose another column or correct the sensor's \"measures\"%s"
            .formatted(
                column.quoted(),
                cause,
                Words.quote(column.sensor().id()),
                Quantities.noun(column.sensor().measures()),
                otherFix));
  }
}
