package org.wayout.cli.internal.commission;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.operate.RunningGateway;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.web.internal.commission.CommissionEndpoints;
import org.wayout.web.internal.commission.CommissioningProgress;
import org.wayout.web.internal.http.ApiJson;
import picocli.CommandLine.Mixin;

/** What the commissioning commands share: the gateway on one side, the installer on the other. */
abstract class CommissioningDialog implements Runnable {
  private static final long POLL_MS = 150;

  @Mixin Terminal terminal = new Terminal();
  @Mixin private RunningGateway gateway = new RunningGateway();

  @Mixin JsonOption json = new JsonOption();

  private @Nullable BufferedReader keyboard;

  CommissioningProgress progress() {
    return ApiJson.MAPPER.convertValue(
        gateway.get(CommissionEndpoints.PATH), CommissioningProgress.class);
  }

  /** The progress a moment from now. */
  CommissioningProgress next() {
    try {
      Thread.sleep(POLL_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("interrupted", e);
    }
    return progress();
  }

  JsonNode post(String action, Map<String, ?> body) {
    return gateway.post(CommissionEndpoints.PATH + "/" + action, body);
  }

  JsonNode endTests() {
    return gateway.delete(CommissionEndpoints.PATH + "/walk");
  }

  /** Prints the gateway's answer as this command's outcome. */
  void conclude(JsonNode answer) {
    if (json.wanted()) {
      terminal.json(answer);
    } else {
      say(answer.path("message").asText());
    }
  }

  /** Prints a value as the API would. */
  void printJson(Object value) {
    terminal.json(value);
  }

  /** A line for a person, which stays out of a JSON document. */
  void say(String line) {
    PrintWriter person = json.wanted() ? terminal.err() : terminal.out();
    person.println(Words.printable(line));
    person.flush();
  }

  /** Empty when nobody is there to answer. */
  Optional<String> ask(String question) {
    say(question);
    keyboard =
        Objects.requireNonNullElseGet(
            keyboard,
            () -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
    try {
      return Optional.ofNullable(keyboard.readLine()).map(String::strip);
    } catch (IOException closed) {
      return Optional.empty();
    }
  }
}
