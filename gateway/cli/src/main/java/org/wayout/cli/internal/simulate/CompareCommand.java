package org.wayout.cli.internal.simulate;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.cli.internal.shared.BuildingFiles;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.compare.Comparison;
import org.wayout.simulator.internal.compare.Fires;
import org.wayout.simulator.internal.physical.Scenario;
import org.wayout.simulator.internal.physical.SensorKit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout study compare}. */
@Command(
    name = "compare",
    description = {
      "Counts who gets out with fixed signs, the paper's TADBFS and WayOut, against an upper bound.",
      "All meet the same seeded fires in the physical model."
    },
    footer = "%nExample:%n  wayout study compare examples/office.yaml --runs 20 --out results")
final class CompareCommand implements Runnable {
  private static final int MAX_RUNS = 10_000;

  @Mixin private final Terminal terminal = new Terminal();
  @Mixin private final StudyOutput output = new StudyOutput();

  @Parameters(
      paramLabel = "FILE",
      description = "Building files. Default: our office, mall and tower.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many fires in each building. Default: 200.")
  private int runs = 200;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first fire's seed; the others count on. Default: 2001.")
  private int seed = 2001;

  @Option(
      names = "--fires",
      paramLabel = "anywhere|stairs",
      description =
          "Where fires start. With stairs, the alarm also comes early. Default: anywhere.")
  private Fires kind = Fires.ANYWHERE;

  @Option(
      names = "--sensors",
      paramLabel = "KIT",
      split = ",",
      description =
          "The sensors to try, with commas between: the file's own, its thermometers alone (probes), or those with detectors, smoke levels or co beside each. Default: own.")
  private List<String> kits = List.of("own");

  @Option(
      names = "--obedience",
      paramLabel = "0..1",
      split = ",",
      description =
          "The shares of people who follow the signs, with commas between. Default: 0.77,1,0.38.")
  private List<Double> obediences = List.of(0.77, 1.0, 0.38);

  @Option(
      names = "--turn-back",
      paramLabel = "METRES",
      description = "People turn back from smoke in which they see less far. Default: 10.")
  private double turnBackM = Scenario.TURN_BACK_M;

  @Override
  public void run() {
    if (!(turnBackM >= 0 && turnBackM <= Scenario.MOST_TURN_BACK_M)) {
      throw new InputException(
          "--turn-back cannot be "
              + turnBackM
              + "; give from 0 to "
              + Words.of(Scenario.MOST_TURN_BACK_M)
              + " metres");
    }
    int fires = Inputs.within("--runs", runs, MAX_RUNS);
    int firstSeed = Inputs.within("--seed", seed, Integer.MAX_VALUE - MAX_RUNS);
    var design =
        new Comparison.Design(
            kind,
            firstSeed,
            fires,
            kits.stream()
                .map(kit -> Inputs.choice("--sensors", kit, SensorKit.OWN))
                .distinct()
                .toList(),
            obediences.stream().map(Inputs::obedience).distinct().toList(),
            turnBackM);
    if (design.kits().isEmpty() || design.obediences().isEmpty()) {
      throw new InputException(
          "--sensors and --obedience each need a value, as in --sensors probes --obedience 0.77");
    }
    List<Building> buildings =
        files.isEmpty()
            ? Stream.of("office", "study/mall", "study/tower").map(CompareCommand::example).toList()
            : files.stream().map(BuildingFiles::load).toList();
    output.present(
        terminal, "compare", progress -> new Comparison(buildings, design, progress).results());
  }

  private static Building example(String name) {
    String path = "/examples/" + name + ".yaml";
    try (InputStream in = CompareCommand.class.getResourceAsStream(path)) {
      return BuildingFile.read(Objects.requireNonNull(in, path).readAllBytes()).building(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
