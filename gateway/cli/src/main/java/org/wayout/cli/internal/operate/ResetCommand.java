package org.wayout.cli.internal.operate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout reset}. */
@Command(
    name = "reset",
    description = {
      "Clears latched alarms once the building is known to be safe.",
      "A sensor that is still in alarm stays latched. While one is, sensors that died in the fire are reset only by name."
    },
    footer = "%nExamples:%n  wayout reset%n  wayout reset g-west g-east")
public final class ResetCommand extends OperatorCommand {
  @Parameters(paramLabel = "SENSOR", description = "The sensors to reset. Default: all.")
  private List<String> sensors = List.of();

  @Option(names = "--preview", description = "Only say what it would do.")
  private boolean preview;

  @Override
  JsonNode ask(RunningGateway gateway) {
    return gateway.post(
        "/api/v1/reset" + (preview ? "/preview" : ""),
        sensors.isEmpty() ? Map.of() : Map.of("sensors", sensors));
  }
}
