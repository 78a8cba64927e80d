package org.wayout.cli.internal.operate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.Words;
import picocli.CommandLine.Mixin;

/** A command that makes one request of the running gateway and prints its answer. */
abstract class OperatorCommand implements Runnable {
  @Mixin private RunningGateway gateway = new RunningGateway();
  @Mixin private Terminal terminal = new Terminal();

  @Mixin private JsonOption json = new JsonOption();

  abstract JsonNode ask(RunningGateway gateway);

  /** The answer for a person. */
  Stream<String> lines(JsonNode answer) {
    return Stream.of(answer.path("message").asText());
  }

  @Override
  public final void run() {
    JsonNode answer = ask(gateway);
    if (json.wanted()) {
      terminal.json(answer);
    } else {
      lines(answer).map(Words::printable).forEach(terminal.out()::println);
    }
  }
}
