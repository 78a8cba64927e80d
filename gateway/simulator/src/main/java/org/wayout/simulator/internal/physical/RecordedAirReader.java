package org.wayout.simulator.internal.physical;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.file.Fields;
import org.wayout.building.internal.file.PlaceFields;
import org.wayout.building.internal.file.Yaml;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.Words;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.simulator.internal.paper.ScenarioFile;
import org.wayout.simulator.internal.physical.RecordedAir.Point;
import org.wayout.simulator.internal.physical.RecordedAir.Quantity;
import org.wayout.simulator.internal.physical.RecordedAir.Series;
import org.wayout.simulator.internal.replay.Choices;
import org.wayout.simulator.internal.replay.LevelUnit;
import org.wayout.simulator.internal.replay.Recording;
import org.wayout.simulator.internal.replay.Recording.Channel;
import org.wayout.simulator.internal.replay.Scale;

/** Reads a scenario's {@code recording}, and through {@link Recording} the table that it names. */
final class RecordedAirReader {
  private static final int MAX_MEGABYTES = 64;
  private static final int MAX_POINTS = 500;

  /** In a heading, it stands for a point's name. */
  private static final String NAME = "$";

  private record Wanted(Place at, Map<Quantity, String> headings) {}

  private final Fields fields;
  private final Building building;
  private final Map<Quantity, String> patterns;
  private final @Nullable String time;
  private final @Nullable Scale scale;
  private final Map<Measure, LevelUnit> units = new EnumMap<>(Measure.class);
  private final List<Wanted> listed = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final String name;

  /** Takes the keys, and leaves their mistakes with the scenario file. */
  RecordedAirReader(ScenarioFile file, Yaml item, Building building) {
    this.building = building;
    fields =
        file.item(
            item, "a recording", keys("file", "points", "time", "unit", "smoke_unit", "co_unit"));
    name = fields.require("file", "office_devc.csv").text("file").orElse("");
    time = fields.text("time").orElse(null);
    scale = fields.choice("unit", Scale.class).orElse(null);
    readUnit("smoke_unit", Measure.SMOKE);
    readUnit("co_unit", Measure.CO);
    patterns = headings(fields, Map.of(Quantity.TEMPERATURE, NAME));
    var places = new PlaceFields(building);
    for (Yaml each : fields.list("points", MAX_POINTS)) {
      Fields point = file.item(each, "a point", keys("floor", "at", "name"));
      Map<Quantity, String> own = headings(point, patterns);
      if (own.values().stream().anyMatch(heading -> heading.contains(NAME))) {
        point.require("name", "hall");
      }
      String pointName = point.text("name").orElse("");
      places.read(point, "the point").ifPresent(at -> listed.add(wanted(at, pointName, own)));
    }
  }

  /** Reads the table, which is looked for in the scenario's folder. */
  Optional<RecordedAir> read(Path scenario) {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    try {
      Path path = scenario.resolveSibling(name).normalize();
      byte[] bytes = UserFiles.read(path, MAX_MEGABYTES);
      List<Wanted> wanted = listed.isEmpty() ? atSensors(path, bytes) : listed;
      List<Point> points =
          wanted.stream().map(each -> new Point(each.at(), new EnumMap<>(Quantity.class))).toList();
      for (Quantity quantity : Quantity.values()) {
        fill(points, wanted, quantity, path, bytes);
      }
      return Optional.of(
          new RecordedAir(
              path, points, notes.stream().map(RecordedAirReader::inKeys).distinct().toList()));
    } catch (InputException | InvalidPathException e) {
      fields.error("file", inKeys(String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }

  /** Without {@code points}, every sensor that has a column of temperatures is one. */
  private List<Wanted> atSensors(Path path, byte[] bytes) {
    Map<String, Wanted> byHeading = new LinkedHashMap<>();
    for (Sensor sensor : building.sensors()) {
      Wanted each = wanted(sensor.at(), sensor.id(), patterns);
      if (sensor.isThermometer()) {
        byHeading.putIfAbsent(
            Objects.requireNonNull(each.headings().get(Quantity.TEMPERATURE)), each);
      }
    }
    if (byHeading.isEmpty()) {
      throw new InputException(
          "the building has no thermometers whose ids could name the columns; list \"points\"");
    }
    List<Sensor> asked = new ArrayList<>();
    byHeading.forEach(
        (heading, each) -> asked.add(sensor(heading, each.at(), Measure.TEMPERATURE)));
    List<Wanted> all = List.copyOf(byHeading.values());
    List<Channel> found = table(path, bytes, asked, Map.of(), scale).channels();
    if (found.size() > MAX_POINTS) {
      throw new InputException(
          found.size()
              + " sensors have a column, past the limit of "
              + MAX_POINTS
              + "; list fewer under \"points\"");
    }
    return found.stream().map(channel -> all.get(channel.sensor())).toList();
  }

  private void fill(
      List<Point> points, List<Wanted> wanted, Quantity quantity, Path path, byte[] bytes) {
    List<Sensor> sensors = new ArrayList<>();
    List<Point> owners = new ArrayList<>();
    Map<String, String> columns = new LinkedHashMap<>();
    for (int i = 0; i < wanted.size(); i++) {
      String heading = wanted.get(i).headings().get(quantity);
      if (heading != null) {
        String id = quantity.key() + " of point " + (i + 1);
        sensors.add(sensor(id, wanted.get(i).at(), quantity.measure));
        owners.add(points.get(i));
        columns.put(id, heading);
      }
    }
    if (sensors.isEmpty()) {
      if (quantity == Quantity.SMOKE || quantity == Quantity.CO) {
        notes.add("no column is given for \"" + quantity.key() + "\", so sensors find none");
      }
      return;
    }
    boolean metres = quantity == Quantity.LAYER_HEIGHT;
    Recording table = table(path, bytes, sensors, columns, metres ? Scale.C : scale);
    if (!metres) {
      // In a model's output, air that stays clear or stays black is no sign of a broken sensor.
      table.notes().stream().filter(note -> !note.contains("stuck")).forEach(notes::add);
    }
    for (Channel channel : table.channels()) {
      owners.get(channel.sensor()).series().put(quantity, series(path, table, channel));
    }
  }

  private Recording table(
      Path path,
      byte[] bytes,
      List<Sensor> sensors,
      Map<String, String> columns,
      @Nullable Scale in) {
    return Recording.read(
        path.toString(),
        bytes,
        building.withDevices(sensors, List.of()),
        new Choices(columns, time, null, in, null, units, false, null));
  }

  /** Faults are left out. A recording with dates starts at its first row. */
  private static Series series(Path path, Recording table, Channel channel) {
    long[] timesMs = table.timesMs();
    long zeroMs =
        table.stamps().isEmpty() && timesMs[0] < ScenarioReader.MAX_S * 1000L ? 0 : timesMs[0];
    long[] ownMs = channel.held() ? timesMs : channel.samplesMs();
    double[] values = channel.held() ? channel.values() : channel.samples();
    int[] rows =
        IntStream.range(0, ownMs.length).filter(row -> !Double.isNaN(values[row])).toArray();
    if (rows.length == 0) {
      throw new InputException(
          path
              + ": column "
              + Words.quote(channel.heading())
              + " holds no usable value; choose another");
    }
    return new Series(
        Arrays.stream(rows).mapToDouble(row -> (ownMs[row] - zeroMs) / 1000.0).toArray(),
        Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(),
        channel.held());
  }

  private void readUnit(String key, Measure measure) {
    Optional<String> typed = fields.text(key);
    Optional<LevelUnit> unit = typed.flatMap(text -> LevelUnit.of(measure, text));
    unit.ifPresent(known -> units.put(measure, known));
    if (typed.isPresent() && unit.isEmpty()) {
      List<String> known = LevelUnit.all(measure).stream().map(LevelUnit::symbol).toList();
      fields.error(
          key,
          "\""
              + key
              + "\" cannot be "
              + Words.quote(typed.get())
              + "; use one of "
              + String.join(", ", known));
    }
  }

  /** The table's reader advises options of {@code replay}, which here are keys or absent. */
  private static String inKeys(String advice) {
    return advice
        .replaceAll(
            ", which --no-hold changes|, and counts as lost.*|; if the meter has .*--zero", "")
        .replaceAll("--(smoke|co)-unit", "$1_unit:")
        .replaceAll("--(unit|time)\\b", "$1:")
        .replaceAll("--column SENSOR=HEADING, as in[^;]*", "\"points\"")
        .replace(" or correct the sensor's \"measures\"", "");
  }

  private static Map<Quantity, String> headings(Fields given, Map<Quantity, String> otherwise) {
    Map<Quantity, String> headings = new EnumMap<>(otherwise);
    for (Quantity quantity : Quantity.values()) {
      given.text(quantity.key()).ifPresent(heading -> headings.put(quantity, heading));
    }
    return headings;
  }

  private static Wanted wanted(Place at, String name, Map<Quantity, String> patterns) {
    Map<Quantity, String> headings = new EnumMap<>(patterns);
    headings.replaceAll((quantity, pattern) -> pattern.replace(NAME, name));
    return new Wanted(at, headings);
  }

  private static Sensor sensor(String id, Place at, Measure measure) {
    return new Sensor(id, at, measure, Sensor.DEFAULT_RANGE_M, Thresholds.DEFAULT, null, null, 0);
  }

  private static String[] keys(String... own) {
    return Stream.concat(Arrays.stream(own), Arrays.stream(Quantity.values()).map(Quantity::key))
        .toArray(String[]::new);
  }
}
