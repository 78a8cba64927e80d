package org.wayout.tests.rig;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.wayout.mqtt.internal.connection.Delivery;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.mqtt.internal.connection.MqttConnection;

/** A client that hears all on a test's broker, and can speak there too. */
public final class Wiretap implements AutoCloseable {
  /** One message. */
  public record Heard(String topic, String payload) {}

  private final Queue<Heard> heard = new ConcurrentLinkedQueue<>();
  private final MqttConnection connection;

  public Wiretap(String brokerUrl) {
    connection =
        MqttConnection.open(
            Endpoint.of(brokerUrl),
            UUID.randomUUID().toString(),
            List.of("wayout/#"),
            (topic, payload, retained) ->
                heard.add(new Heard(topic, new String(payload, StandardCharsets.UTF_8))));
  }

  /** Oldest first. */
  public List<Heard> all() {
    return List.copyOf(heard);
  }

  /** The payloads on topics with this ending, oldest first. */
  public List<String> on(String topicEnding) {
    return heard.stream().filter(h -> h.topic().endsWith(topicEnding)).map(Heard::payload).toList();
  }

  /** Waits for a payload that contains the text, and returns the latest. */
  public String await(String topicEnding, String text) {
    List<String> found =
        Waiting.soon()
            .alias(text + " on " + topicEnding)
            .until(
                () -> on(topicEnding).stream().filter(payload -> payload.contains(text)).toList(),
                matches -> !matches.isEmpty());
    return found.get(found.size() - 1);
  }

  public void forget() {
    heard.clear();
  }

  /** Waits until the broker is there, and sends. */
  public void publish(String topic, String payload, Delivery delivery) {
    byte[] bytes = payload.getBytes(StandardCharsets.UTF_8);
    Waiting.soon().until(() -> connection.publish(topic, bytes, delivery));
  }

  @Override
  public void close() {
    connection.close();
  }
}
