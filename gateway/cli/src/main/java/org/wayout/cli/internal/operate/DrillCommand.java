package org.wayout.cli.internal.operate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.wayout.common.internal.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout drill}. */
@Command(
    name = "drill",
    description = {
      "Flashes the signs and leads round a pretended fire.",
      "A drill ends by itself, and at once on any real heat, smoke or CO."
    },
    footer = "%nExamples:%n  wayout drill g-west --seconds 300%n  wayout drill --end")
public final class DrillCommand extends OperatorCommand {
  @Parameters(paramLabel = "SENSOR", description = "Where to pretend a fire. Default: nowhere.")
  private List<String> sensors = List.of();

  @Option(names = "--seconds", paramLabel = "N", description = "How long it lasts. Default: 600.")
  private int seconds = 600;

  @Option(
      names = "--expect-panel",
      description =
          "The fire panel will be set off, and must not end the drill. Any other sensor still does.")
  private boolean expectPanel;

  @Option(names = "--end", description = "End the drill now.")
  private boolean end;

  @Override
  JsonNode ask(RunningGateway gateway) {
    if (end && !sensors.isEmpty()) {
      throw new InputException("--end ends the whole drill; leave the sensors out");
    }
    return end
        ? gateway.delete("/api/v1/drill")
        : gateway.post(
            "/api/v1/drill",
            Map.of("sensors", sensors, "seconds", seconds, "expect_panel", expectPanel));
  }
}
