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
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.compare.Comparison;
import org.wayout.simulator.internal.compare.Fires;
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

  @Override
  public void run() {
    int fires = Inputs.within("--runs", runs, MAX_RUNS);
    int firstSeed = Inputs.within("--seed", seed, Integer.MAX_VALUE - MAX_RUNS);
    List<Building> buildings =
        files.isEmpty()
            ? Stream.of("office", "study/mall", "study/tower").map(CompareCommand::example).toList()
            : files.stream().map(BuildingFiles::load).toList();
    output.present(
        terminal,
        "compare",
        progress -> new Comparison(buildings, kind, firstSeed, fires, progress).results());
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
