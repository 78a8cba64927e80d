package org.wayout.node.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.drivers.internal.bluetooth.BackEnd;
import org.wayout.mqtt.internal.enrollment.Enrollment;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The flags that say which node this is. They go before or after a subcommand. */
final class NodeOptions {
  private static final String PACKAGED_ENROLLMENT = "/etc/wayout-node/enrollment.json";

  @Option(
      names = "--enrollment",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "The file from \"wayout enroll\". Default: " + PACKAGED_ENROLLMENT)
  @Nullable Path enrollment;

  @Option(
      names = "--broker",
      paramLabel = "URL",
      scope = ScopeType.INHERIT,
      description = "A broker, in place of an enrollment. A second one is the standby's.")
  List<String> brokers = new ArrayList<>();

  @Option(
      names = "--building",
      paramLabel = "ID",
      scope = ScopeType.INHERIT,
      description = "With --broker: the building's id.")
  @Nullable String building;

  @Option(
      names = "--node",
      paramLabel = "ID",
      scope = ScopeType.INHERIT,
      description = "With --broker: this node's id in the building file.")
  @Nullable String node;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "The folder for stored state. Default: ${DEFAULT-VALUE}")
  Path data = Path.of("/var/lib/wayout-node");

  @Option(
      names = "--bluetooth",
      paramLabel = "LIBRARY",
      scope = ScopeType.INHERIT,
      description = "tinyb (the default, where its native code loads) or dbus.")
  BackEnd bluetooth = BackEnd.TINYB;

  NodeSettings settings() {
    if (brokers.isEmpty() && building == null && node == null) {
      return new NodeSettings(readEnrollment(), data).through(bluetooth);
    }
    if (enrollment != null) {
      throw new InputException(
          "the enrollment names the brokers, building and node; give either it or those flags");
    }
    if (brokers.isEmpty() || building == null || node == null) {
      throw new InputException("--broker, --building and --node go together; give all three");
    }
    if (building.isBlank() || node.isBlank()) {
      throw new InputException("--building and --node need the ids from the building file");
    }
    var settings = NodeSettings.plain(building, node, brokers, data);
    long distinct = settings.enrollment().gateways().stream().distinct().count();
    if (distinct < brokers.size() || distinct > Enrollment.MAX_GATEWAYS) {
      throw new InputException("give --broker once, or a second time for a standby's own broker");
    }
    return settings.through(bluetooth);
  }

  private Enrollment readEnrollment() {
    Path file = Objects.requireNonNullElse(enrollment, Path.of(PACKAGED_ENROLLMENT));
    if (Files.notExists(file)) {
      throw new InputException(
          file
              + ": no such file; run \"wayout enroll NODE\" on the gateway and copy its file here,"
              + " or give --broker, --building and --node");
    }
    return Enrollment.read(file);
  }
}
