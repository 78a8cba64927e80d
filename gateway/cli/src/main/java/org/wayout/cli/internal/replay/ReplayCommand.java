package org.wayout.cli.internal.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.shared.BuildingFiles;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Words;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.replay.Choices;
import org.wayout.simulator.internal.replay.LevelUnit;
import org.wayout.simulator.internal.replay.Recording;
import org.wayout.simulator.internal.replay.Replay;
import org.wayout.simulator.internal.replay.Scale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description = {
      "Runs a recorded fire through the gateway's planner and prints a timeline.",
      "Reads test rigs' and loggers' CSV, FDS and CFAST output, databases' exports and the journal's."
    },
    footer = "%nExample:%n  wayout replay examples/office.yaml examples/office-fire.csv --lag 20")
public final class ReplayCommand implements Runnable {
  private static final int MAX_MEGABYTES = 64;

  @Mixin private final Terminal terminal = new Terminal();

  @Parameters(index = "0", paramLabel = "FILE", description = "The building file.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "RECORDING", description = "A table of times and readings.")
  private Path table = Path.of("");

  @Option(
      names = "--column",
      paramLabel = "SENSOR=HEADING",
      description =
          "A sensor's column, or the label of its rows; join several with +. Not needed where the file has the sensor's id.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--time", paramLabel = "HEADING", description = "The column that tells the time.")
  private @Nullable String time;

  @Option(
      names = "--step",
      paramLabel = "SECONDS",
      description = "The time between rows, for a table without times.")
  private @Nullable Double stepS;

  @Option(
      names = "--unit",
      paramLabel = "C|F|K",
      description = "The scale of temperatures, whatever the file says.")
  private @Nullable Scale scale;

  @Option(
      names = "--smoke-unit",
      paramLabel = "UNIT",
      description =
          "The unit of smoke, whatever the file says: %%/m, %%/ft, dB/m, OD (optical density),"
              + " 1/m (extinction), mg/m3, kg/m3, kg/kg or m (visibility).")
  private @Nullable String smokeUnit;

  @Option(
      names = "--co-unit",
      paramLabel = "UNIT",
      description =
          "The unit of CO, whatever the file says: ppm, ppb, %%, mol/mol, kg/kg or mg/m3.")
  private @Nullable String coUnit;

  @Option(
      names = "--zero",
      description = "Take the first readings of smoke and CO for clean air, and subtract them.")
  private boolean zero;

  @Option(
      names = "--hold",
      negatable = true,
      description =
          "The file lists only changes, so a value holds until its sensor's next row. Default: for"
              + " Home Assistant's history, and for detectors that are logged so.")
  private @Nullable Boolean hold;

  @Option(names = "--dates", paramLabel = "dmy|mdy", description = "The order of day and month.")
  private Choices.@Nullable DateOrder dates;

  @Option(
      names = "--lag",
      paramLabel = "SECONDS",
      description = "Read temperatures through a probe with this time constant. Default: 0.")
  private double lagS;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public void run() {
    if (!(lagS >= 0 && lagS <= 3600)) {
      throw new InputException("--lag must be from 0 to 3600 seconds; try --lag 20");
    }
    if (stepS != null && !(stepS >= 0.001 && stepS <= 86_400)) {
      throw new InputException("--step must be from 0.001 to 86400 seconds; try --step 5");
    }
    Building building = BuildingFiles.load(file);
    Recording recording =
        Recording.read(
            table.toString(),
            UserFiles.read(table, MAX_MEGABYTES),
            building,
            new Choices(
                headingsBySensor(building), time, stepS, scale, dates, levelUnits(), zero, hold));
    recording.notes().forEach(note -> terminal.err().println("Note: " + note + "."));
    var timeline = new Timeline(recording, Replay.run(building, recording, lagS));
    if (json.wanted()) {
      terminal.json(timeline.document());
    } else {
      timeline.print(terminal.out());
    }
  }

  private Map<Measure, LevelUnit> levelUnits() {
    Map<Measure, LevelUnit> units = new EnumMap<>(Measure.class);
    if (smokeUnit != null) {
      units.put(Measure.SMOKE, levelUnit("--smoke-unit", Measure.SMOKE, smokeUnit));
    }
    if (coUnit != null) {
      units.put(Measure.CO, levelUnit("--co-unit", Measure.CO, coUnit));
    }
    return units;
  }

  private static LevelUnit levelUnit(String option, Measure measure, String typed) {
    List<String> known = LevelUnit.all(measure).stream().map(LevelUnit::symbol).toList();
    return LevelUnit.of(measure, typed)
        .orElseThrow(
            () ->
                new InputException(
                    option
                        + " "
                        + Words.quote(typed)
                        + " is unknown; write one of "
                        + String.join(", ", known)));
  }

  private Map<String, String> headingsBySensor(Building building) {
    Map<String, String> headings = new LinkedHashMap<>();
    for (String pair : columns) {
      // Both an id and a heading may hold an equals sign.
      int split =
          building.sensors().stream()
              .filter(sensor -> pair.startsWith(sensor.id() + "="))
              .mapToInt(sensor -> sensor.id().length())
              .max()
              .orElse(pair.indexOf('='));
      if (split < 1) {
        throw new InputException(
            "--column "
                + Words.quote(pair)
                + " names no pair; write SENSOR=HEADING, such as --column \"stair=Slot 4\"");
      }
      String sensor = pair.substring(0, split);
      if (headings.put(sensor, pair.substring(split + 1).strip()) != null) {
        throw new InputException(
            "--column: sensor " + Words.quote(sensor) + " has two columns; keep one");
      }
    }
    return headings;
  }
}
