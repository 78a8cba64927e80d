package org.wayout.cli.internal.access;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.shared.BuildingFiles;
import org.wayout.cli.internal.shared.DataFolder;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Building;
import org.wayout.server.internal.access.EnrolledNodes;
import org.wayout.server.internal.store.BuildingSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which gateway and which building a command is about. */
final class SiteOptions {
  @Mixin private DataFolder data = new DataFolder();

  @Option(
      names = "--building",
      paramLabel = "FILE",
      description = "The building file. Default: the one that this gateway last served.")
  private @Nullable Path file;

  Path dataFolder() {
    return data.path();
  }

  EnrolledNodes roll() {
    return new EnrolledNodes(data.path());
  }

  Building building() {
    Optional<Path> found =
        Optional.ofNullable(file)
            .or(() -> BuildingSource.lastServed(data.path()).filter(Files::exists));
    return BuildingFiles.load(
        found
            .or(() -> Optional.of(data.path().resolve("building.yaml")).filter(Files::exists))
            .orElseThrow(
                () ->
                    new InputException(
                        "no building has been served from %s yet; name its file with --building FILE"
                            .formatted(data.path()))));
  }

  /** The building's id, only if a file was named. */
  @Nullable String namedBuilding() {
    return file == null ? null : building().id();
  }

  /** Passes a change of the roll on to Mosquitto's files, at a site that has them. */
  void tellMosquitto(PrintWriter person) {
    if (roll().updateMosquitto()) {
      person.println("Mosquitto applies this only after: sudo systemctl reload mosquitto");
    }
  }
}
