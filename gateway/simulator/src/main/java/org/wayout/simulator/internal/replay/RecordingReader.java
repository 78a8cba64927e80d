package org.wayout.simulator.internal.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.simulator.internal.replay.Pairing.Source;
import org.wayout.simulator.internal.replay.Recording.Channel;

/** Picks each sensor's readings out of a table and puts them in order of time. */
final class RecordingReader {
  private static final int NARROW = 5;

  private final Building building;
  private final Choices choices;
  private final RecordingTable table;
  private final TableHeader header;
  private final List<String> notes = new ArrayList<>();
  private final List<Integer> clockColumns;
  private final Labels labels;
  private final Pairing pairing;
  private final List<Source> sources;

  /** Absent where rows are a fixed step apart. */
  private final @Nullable Times times;

  /** Whether rows belong to different sensors, and so may come in any order. */
  private final boolean byRow;

  RecordingReader(String file, byte[] bytes, Building building, Choices choices) {
    this.building = building;
    this.choices = choices;
    table = new RecordingTable(file, bytes);
    header = table.header();
    Map<Integer, Integer> byHeading = Pairing.byHeading(header, building, choices);
    List<Integer> taken = new ArrayList<>(byHeading.values());
    Clock clock = choices.stepS() == null ? Clock.find(header, choices.time(), taken) : null;
    clockColumns = clock == null ? List.of() : clock.columns();
    taken.addAll(clockColumns);
    List<Integer> candidates = Labels.candidates(header, taken);
    // A narrow table is likely to need every column, and one pass is quicker than two.
    List<Integer> first = header.where(column -> column == 0 || header.names().width() <= NARROW);
    table.load(Stream.of(taken, candidates, first).flatMap(List::stream).toList());
    labels = new Labels(table, candidates);
    pairing = new Pairing(table, labels, clockColumns, building);
    sources = pairing.sources(byHeading, choices);
    table.load(sources.stream().map(Source::column).toList());
    times = clock == null ? null : new Times(table, clock, choices, notes);
    byRow =
        table.isSeveral()
            || header.headings().contains("_time")
            || isHomeAssistants()
            || sources.stream().anyMatch(source -> !source.labels().isEmpty());
  }

  Recording read() {
    noteMissingSensors();
    int[] order =
        times == null
            ? IntStream.range(0, table.size()).toArray()
            : byRow ? times.sorted() : times.inTurn();
    int[] rank = new int[table.size()];
    Arrays.fill(rank, -1);
    IntStream.range(0, order.length).forEach(i -> rank[order[i]] = i);
    List<int[]> rows = sources.stream().map(source -> rowsOf(source, order, rank)).toList();
    int[] shown = times != null && byRow ? onePerMoment(order, times) : order;
    long[] allMs =
        times == null && byRow
            ? timesMs(new int[rows.stream().mapToInt(own -> own.length).max().orElse(1)])
            : timesMs(shown);
    List<SensorColumn> columns = new ArrayList<>();
    List<long[]> samplesMs = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      int[] own = rows.get(i);
      SensorColumn column = column(sources.get(i), own);
      int[] kept = Pace.samples(column.cells());
      long[] ownMs = Arrays.equals(own, shown) ? allMs : timesMs(own);
      columns.add(column.only(kept));
      samplesMs.add(
          kept.length == own.length
              ? ownMs
              : Arrays.stream(kept).mapToLong(k -> ownMs[k]).toArray());
    }
    var thousands = new Thousands(header, table.delimiter(), notes);
    List<double[]> values = new Columns(header, thousands, choices, columns, notes).values();
    boolean history =
        isHomeAssistants()
            || (byRow
                && samplesMs.stream().anyMatch(Pace::isErratic)
                && columns.stream().noneMatch(column -> Pace.repeats(column.cells())));
    List<Channel> channels = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      long[] ownMs = samplesMs.get(i);
      boolean changes =
          history
              || isSwitched(
                  columns.get(i).sensor(), ownMs, values.get(i), rows.get(i).length < order.length);
      boolean held = Objects.requireNonNullElse(choices.hold(), changes);
      channels.add(
          new Channel(
              sources.get(i).sensor(), columns.get(i).name(), allMs, ownMs, values.get(i), held));
    }
    noteRowsLeftOut(rows);
    noteAssumptions(channels);
    notes.addAll(Symptoms.of(columns, channels, byRow));
    return new Recording(
        order.length, allMs, times == null ? List.of() : times.stamps(shown), channels, notes);
  }

  private void noteMissingSensors() {
    int sensors = building.sensors().size();
    if (sensors == 0) {
      throw header.problem(
          "the building has no sensors to take these readings; add some to its file");
    }
    if (sources.isEmpty()) {
      throw header.problem(
          "no heading is the id of a sensor; pair them with --column SENSOR=HEADING, as in --column "
              + Words.printable(building.sensors().get(0).id())
              + "=HEADING; for a heading, "
              + Words.suggest("", header.headings())
              + (labels.all().isEmpty()
                  ? ""
                  : "; or for the label of its rows, " + Words.suggest("", labels.all())));
    }
    if (sources.size() < sensors) {
      notes.add(
          "%s of the building's %s sensors have no %s and stay normal"
              .formatted(sensors - sources.size(), sensors, byRow ? "rows" : "column"));
    }
  }

  private void noteRowsLeftOut(List<int[]> rows) {
    header.captions().stream()
        .filter(row -> sources.stream().anyMatch(s -> CellNumbers.isNumber(row.cell(s.column()))))
        .forEach(row -> notes.add("line " + row.line() + " has no time and is left out"));
    var used = new BitSet();
    rows.forEach(own -> Arrays.stream(own).forEach(used::set));
    List<String> unused =
        sources.stream()
            .flatMap(source -> source.labels().stream().limit(1))
            .map(part -> part.get(0).column())
            .distinct()
            .flatMap(column -> labels.unused(column, used).stream())
            .toList();
    if (!unused.isEmpty()) {
      notes.add(
          "no sensor takes the rows of %s%s; --column SENSOR=LABEL pairs them"
              .formatted(
                  unused.stream().limit(5).map(Words::quote).collect(Collectors.joining(", ")),
                  unused.size() > 5 ? " and " + (unused.size() - 5) + " more" : ""));
    }
  }

  private void noteAssumptions(List<Channel> channels) {
    long held = channels.stream().filter(Channel::held).count();
    if (held > 0 && choices.hold() == null) {
      notes.add(
          "the file lists changes, so %s holds until its sensor's next row, which --no-hold changes"
              .formatted(held == channels.size() ? "a value" : "a detector's state"));
    }
    if (choices.time() == null && clockColumns.size() == 1) {
      int first = sources.stream().mapToInt(Source::column).min().orElse(0);
      int last = sources.stream().mapToInt(Source::column).max().orElse(0);
      header.where(c -> c > first && c < last && !clockColumns.contains(c)).stream()
          .filter(column -> Clock.mayTell(header, column))
          .limit(1)
          .forEach(
              column ->
                  notes.add(
                      "all columns are timed by %s and none by %s, which --time changes"
                          .formatted(
                              Words.quote(header.name(clockColumns.get(0))),
                              Words.quote(header.name(column)))));
    }
  }

  /** A sensor's rows in order of time. A blank beside other values is another sensor's row. */
  private int[] rowsOf(Source source, int[] order, int[] rank) {
    List<String> cells = table.cells(source.column());
    int[] rows =
        source.labels().isEmpty()
            ? Arrays.stream(order)
                .filter(
                    row ->
                        times == null
                            || !Row.isBlank(cells.get(row))
                            || table.filled(row) <= clockColumns.size())
                .toArray()
            : pairing.rows(source.labels()).stream()
                .map(row -> rank[row])
                .filter(place -> place >= 0)
                .sorted()
                .map(place -> order[place])
                .toArray();
    int[] own = new OneSeries(table, labels, sensor(source), source).of(rows);
    if (times == null) {
      return own;
    }
    Times clock = times;
    // Overlapping exports hold the same row twice, which must not count twice toward a latch.
    int[] distinct =
        IntStream.range(0, own.length)
            .filter(
                i ->
                    !byRow
                        || i == 0
                        || clock.ms(own[i]) != clock.ms(own[i - 1])
                        || !cells.get(own[i]).equals(cells.get(own[i - 1])))
            .map(i -> own[i])
            .toArray();
    int moments = onePerMoment(distinct, clock).length;
    int shared = distinct.length - moments;
    if (byRow ? shared > 1 && shared * 3 > distinct.length : shared > moments) {
      throw header.problem(
          "most rows have the same time as another; export the times with their seconds, give the"
              + " seconds between rows with --step, or choose one logger's rows with --column"
              + " SENSOR=LABEL");
    }
    return distinct;
  }

  private static int[] onePerMoment(int[] rows, Times times) {
    return IntStream.range(0, rows.length)
        .filter(i -> i == 0 || times.ms(rows[i]) != times.ms(rows[i - 1]))
        .map(i -> rows[i])
        .toArray();
  }

  private long[] timesMs(int[] rows) {
    double stepMs = 1000 * Objects.requireNonNullElse(choices.stepS(), 1.0);
    return IntStream.range(0, rows.length)
        .mapToLong(i -> times == null ? Math.round(i * stepMs) : times.ms(rows[i]))
        .toArray();
  }

  private SensorColumn column(Source source, int[] rows) {
    Sensor sensor = sensor(source);
    List<String> all = table.cells(source.column());
    List<String> cells = Arrays.stream(rows).mapToObj(all::get).toList();
    String name = header.name(source.column());
    List<String> words = new ArrayList<>(List.of(name));
    String unit = header.units().cell(source.column());
    unit = unit.isEmpty() ? firstOf(cells.stream().limit(50).map(CellNumbers::unit)) : unit;
    for (int column : labels.columns()) {
      String label = firstOf(Arrays.stream(rows).mapToObj(table.cells(column)::get));
      boolean chooses = source.labels().stream().anyMatch(part -> part.get(0).column() == column);
      name = chooses && source.labels().get(0).get(0).column() == column ? label : name;
      if (labels.tellsUnit(column)) {
        // In a wide table this may be any column's unit, or a flat's number.
        boolean fits =
            sensor.isThermometer()
                ? Scale.of(label).isPresent()
                : LevelUnit.of(sensor.measures(), label).isPresent();
        unit = unit.isEmpty() && (fits || (byRow && Quantities.isUnit(label))) ? label : unit;
      } else if (chooses || (byRow && labels.tellsQuantity(column))) {
        words.add(label);
      }
    }
    if (!source.own()) {
      header.captions().stream().limit(1).forEach(row -> words.add(row.cell(source.column())));
    }
    String id = TableHeader.key(sensor.id());
    words.replaceAll(
        word ->
            source.own() || SeriesName.ids(word).contains(id)
                ? SeriesName.without(sensor.id(), word)
                : word);
    return new SensorColumn(sensor, name, source.own(), unit, words, cells);
  }

  private static String firstOf(Stream<String> cells) {
    return cells.filter(cell -> !Row.isPadding(cell)).findFirst().orElse("");
  }

  /** A detector is logged when it changes, unless its rows show a steady pace. */
  private boolean isSwitched(
      Sensor sensor, long[] timesMs, double[] values, boolean sharesTheTable) {
    if (!sensor.isDetector() || times == null || header.isJournal()) {
      return false;
    }
    boolean repeats = IntStream.range(1, values.length).anyMatch(i -> values[i] == values[i - 1]);
    long steady = Pace.steadySteps(timesMs);
    return repeats
        ? byRow && (steady < 3 || steady * 3 < timesMs.length * 2L - 2)
        : sharesTheTable || byRow || sources.size() == 1;
  }

  private boolean isHomeAssistants() {
    return header.headings().stream()
        .anyMatch(heading -> TableHeader.key(heading).matches("last (changed|updated)( ts)?"));
  }

  private Sensor sensor(Source source) {
    return building.sensors().get(source.sensor());
  }
}
