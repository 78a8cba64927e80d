package org.wayout.cli.internal.commission;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.web.internal.commission.CommissioningProgress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout commission bind}. */
@Command(
    name = "bind",
    description = {
      "Give a sensor its probe, or a new one in place of a dead one.",
      "Without PROBE it waits for you to warm the probe in your hand."
    },
    footer =
        "%nExamples:%n  wayout commission bind g-east%n"
            + "  wayout commission bind g-east 28-000006c5aefc")
final class BindCommand extends CommissioningDialog {
  @Parameters(index = "0", paramLabel = "SENSOR", description = "The sensor's id.")
  private String sensor = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PROBE",
      description = "The probe's id, as Linux, ESPHome, Tasmota, OWFS or Arduino prints it.")
  private @Nullable String probe;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long to wait for a probe to warm. Default: 300.")
  private int seconds = 300;

  @Override
  public void run() {
    conclude(post("bind", Map.of("sensor", sensor, "probe", probe == null ? warmed() : probe)));
  }

  private String warmed() {
    CommissioningProgress progress = progress();
    CommissioningProgress.SensorRow row =
        CommissioningProgress.find(
            "sensor", progress.sensors(), CommissioningProgress.SensorRow::id, sensor);
    if (!row.bindable()) {
      throw new InputException("sensor " + Words.quote(sensor) + " has no probe: " + row.wiring());
    }
    if (progress.probes().isEmpty()) {
      say("No node reports an unassigned probe yet. A new one takes some seconds to appear.");
    }
    say("Hold the probe at " + row.place() + " in your hand.");
    long endNs = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    while (System.nanoTime() - endNs < 0) {
      // Another installer may be warming a probe on another node.
      Optional<CommissioningProgress.Probe> warming =
          next().probes().stream()
              .filter(one -> one.warming() && (row.node() == null || one.node().equals(row.node())))
              .findFirst();
      if (warming.isPresent()) {
        return warming.get().probe();
      }
    }
    throw new InputException(
        "no unassigned probe%s warmed by 2 °C, or two did at once; see \"wayout commission probes\""
            .formatted(row.node() == null ? "" : " on node " + Words.quote(row.node())));
  }
}
