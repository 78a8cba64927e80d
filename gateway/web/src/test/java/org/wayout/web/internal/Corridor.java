package org.wayout.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.wayout.mqtt.internal.connection.Delivery;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.mqtt.internal.connection.MqttConnection;
import org.wayout.server.internal.broker.EmbeddedBroker;
import org.wayout.server.internal.live.GatewayHealth;
import org.wayout.web.internal.http.ApiJson;

/** A gateway for a corridor with one sign, a stand-in for its node, and a client for its API. */
final class Corridor implements AutoCloseable {
  static final String FILE =
      """
      format: 1
      id: corridor
      floors:
        - id: G
          map: |
            ###########
            E.........E
            E.........E
            ###########
      sensors:
        - {id: west, floor: G, at: [2, 1], node: n, range: 1.5}
        - {id: east, floor: G, at: [8, 1], node: n, range: 1.5}
      signs:
        - {id: hall, floor: G, at: [4, 1], faces: south, node: n}
      """;

  private static final HttpClient HTTP = HttpClient.newHttpClient();

  final Path file;
  final Path data;
  final List<String> story = new CopyOnWriteArrayList<>();
  final List<JsonNode> commands = new CopyOnWriteArrayList<>();
  private final EmbeddedBroker broker = EmbeddedBroker.onLoopback(0);
  private final MqttConnection node;
  private Gateway gateway;
  private int seq;

  Corridor(Path folder) {
    file = folder.resolve("corridor.yaml");
    data = folder.resolve("data");
    write(FILE);
    node =
        MqttConnection.open(
            broker.endpoint(),
            "stand-in",
            List.of("wayout/corridor/node/n/signs"),
            (topic, payload, retained) -> commands.add(json(new String(payload, UTF_8))));
    soon().until(node::isConnected);
  }

  static ConditionFactory soon() {
    return Awaitility.await().atMost(Duration.ofSeconds(90)).pollInterval(Duration.ofMillis(20));
  }

  Gateway start() {
    return start(GatewayOptions::withoutLogin);
  }

  /** Stops the gateway if it runs, and starts one on the same files. */
  Gateway start(UnaryOperator<GatewayOptions> more) {
    stop();
    commands.clear();
    // Only its address, or the gateway would close the broker when it stops.
    Endpoint address = broker.endpoint();
    var options = new GatewayOptions(file, data).broker(() -> () -> address).story(story::add);
    gateway = Gateway.start(more.apply(options));
    soon().until(() -> !gateway.site().problems().containsKey(GatewayHealth.Part.BROKER));
    return gateway;
  }

  void stop() {
    if (gateway != null) {
      gateway.close();
    }
  }

  void write(String building) {
    try {
      Files.writeString(file, building);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Corridor reads(String sensor, double... celsius) {
    for (double value : celsius) {
      String payload =
          "{\"boot\":\"a\",\"seq\":%s,\"readings\":[{\"sensor\":\"%s\",\"celsius\":%s}]}"
              .formatted(++seq, sensor, value);
      node.publish(
          "wayout/corridor/node/n/readings", payload.getBytes(UTF_8), Delivery.AT_MOST_ONCE);
    }
    return this;
  }

  /** Waits until the latest command is this one. */
  Corridor shows(String arrow, boolean flashing) {
    soon()
        .until(
            () ->
                List.copyOf(commands).stream().reduce((earlier, later) -> later).orElse(json("{}")),
            last ->
                last.at("/signs/hall/arrow").asText().equals(arrow)
                    && last.path("alarm").asBoolean() == flashing);
    return this;
  }

  /**
   * The answer to a request such as {@code POST /api/v1/reset}, whose JSON may use single quotes.
   */
  HttpResponse<String> send(String request, String body, String... headers) {
    String[] words = request.split(" ", 2);
    var builder =
        HttpRequest.newBuilder(URI.create(gateway.httpAddress() + words[1]))
            .method(words[0], HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
    if (headers.length > 0) {
      builder.headers(headers);
    }
    return HTTP.sendAsync(builder.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  String text(String request) {
    return send(request, "").body();
  }

  JsonNode get(String path) {
    return json(text("GET " + path));
  }

  static JsonNode json(String text) {
    try {
      return ApiJson.MAPPER.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    stop();
    node.close();
    broker.close();
  }
}
