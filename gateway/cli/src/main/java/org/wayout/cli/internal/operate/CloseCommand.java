package org.wayout.cli.internal.operate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout close}. */
@Command(
    name = "close",
    description = "Closes an exit or an area for works. Signs lead round it until it is reopened.",
    footer = {
      "%nExamples:",
      "  wayout close G:0,1 --id west-door --reason \"new lock\"",
      "  wayout close 1:4,2 1:9,3"
    })
public final class CloseCommand extends OperatorCommand {
  @Parameters(
      index = "0",
      paramLabel = "FLOOR:X,Y",
      description = "A place in metres. Alone, a place on an exit closes the whole exit.")
  private String from = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "CORNER",
      description = "The opposite corner of an area, as FLOOR:X,Y.")
  private @Nullable String to;

  @Option(names = "--id", description = "The name to reopen it by. Default: works-1, works-2, ...")
  private @Nullable String id;

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for other operators.")
  private @Nullable String reason;

  @Option(
      names = "--passable",
      description = "People can get through in an emergency, so signs may use it as a last resort.")
  private boolean passable;

  @Option(names = "--preview", description = "Only say which signs would lose their way out.")
  private boolean preview;

  @Override
  JsonNode ask(RunningGateway gateway) {
    Map<String, @Nullable Object> closure = new HashMap<>();
    closure.put("id", id);
    closure.put("from", from);
    closure.put("to", to);
    closure.put("reason", reason);
    closure.put("passable", passable);
    return gateway.post("/api/v1/closures" + (preview ? "/preview" : ""), closure);
  }
}
