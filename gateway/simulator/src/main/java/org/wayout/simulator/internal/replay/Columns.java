package org.wayout.simulator.internal.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.replay.Recording.Channel;

/** Turns the sensors' columns into degrees Celsius and contact states. */
record Columns(TableHeader header, Building building, List<Column> columns, List<String> notes) {
  /** The first heading of the gateway's own export, which is always in °C. */
  private static final String JOURNAL_CLOCK = "time_s";

  private static final double WARMEST_ROOM_C = 50;

  record Column(int sensor, int index, List<String> cells) {}

  List<Channel> channels(@Nullable Scale chosen) {
    List<Channel> channels = new ArrayList<>();
    Scale guessed = null;
    for (Column column : columns) {
      double[] values;
      if (isDetector(column)) {
        values = column.cells().stream().mapToDouble(Columns::contact).toArray();
      } else {
        Scale scale = chosen != null ? chosen : stated(column).orElse(guessed);
        if (scale == null) {
          guessed = guess();
          scale = guessed;
        }
        values =
            Arrays.stream(CellNumbers.numbers(column.cells()))
                .map(scale::toCelsius)
                .map(celsius -> new Reading.Celsius(celsius).plausible() ? celsius : Double.NaN)
                .toArray();
      }
      String heading = header.name(column.index());
      long faults = Arrays.stream(values).filter(Double::isNaN).count();
      if (faults > 0) {
        notes.add(
            faults
                + " of "
                + values.length
                + " cells under "
                + Words.quote(heading)
                + " are blank, not numbers or impossible, and count as faults");
      }
      channels.add(new Channel(column.sensor(), heading, values));
    }
    return channels;
  }

  private boolean isDetector(Column column) {
    return building.sensors().get(column.sensor()).isDetector();
  }

  private Optional<Scale> stated(Column column) {
    String heading = header.name(column.index());
    String unit = header.units().cell(column.index());
    if (!unit.isEmpty() && !unit.matches("[-°]") && Scale.of(unit).isEmpty()) {
      throw header.problem(
          "column "
              + Words.quote(heading)
              + " is in "
              + Words.quote(unit)
              + ", not °C, °F or K;"
              + " choose another column, or add --unit if it is a temperature");
    }
    boolean onlyAnId = heading.equals(building.sensors().get(column.sensor()).id());
    return Scale.of(unit)
        .or(() -> Scale.mentionedIn(onlyAnId ? "" : heading))
        .or(() -> Scale.of(CellNumbers.unit(column.cells().get(0))))
        .or(
            () ->
                header.where(c -> header.name(c).matches("(?i)units?")).stream()
                    .findFirst()
                    .flatMap(c -> Scale.of(header.first().cell(c))))
        .or(
            () ->
                header
                    .title()
                    .lines()
                    .flatMap(line -> Scale.mentionedIn(line).stream())
                    .findFirst());
  }

  /** Goes by the coolest of the first readings, as a recording begins at room temperature. */
  private Scale guess() {
    double coolest =
        columns.stream()
            .filter(column -> !isDetector(column) && stated(column).isEmpty())
            .flatMapToDouble(
                column ->
                    Arrays.stream(CellNumbers.numbers(column.cells()))
                        .filter(degrees -> degrees != 0 && new Reading.Celsius(degrees).plausible())
                        .limit(5))
            .min()
            .orElse(0);
    boolean kelvin = coolest >= 260 && coolest <= 320;
    if (!kelvin && header.name(0).equals(JOURNAL_CLOCK)) {
      return Scale.C;
    }
    if (!kelvin && coolest > WARMEST_ROOM_C) {
      throw header.problem(
          "no unit is given, and the readings start at "
              + Words.of(coolest)
              + ", which could be °C"
              + " or °F; add --unit C, --unit F or --unit K");
    }

    notes.add("no unit is given; read as " + (kelvin ? "kelvin" : "°C") + ", which --unit changes");
    return kelvin ? Scale.K : Scale.C;
  }

  private static double contact(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", "")) {
      case "1", "true", "on", "yes", "active", "alarm" -> 1;
      case "0", "false", "off", "no", "inactive", "normal" -> 0;
      default -> Double.NaN;
    };
  }
}
