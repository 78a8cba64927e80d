package org.wayout.tests.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.wayout.tests.rig.Waiting.soon;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.wayout.mqtt.internal.connection.Delivery;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.mqtt.internal.connection.MqttConnection;

/** A node gone wrong, which sends up to 5,000 readings a second until it is closed. */
final class Flood implements AutoCloseable {
  private final MqttConnection connection;
  private final Thread thread;
  private volatile boolean closed;

  Flood(String brokerUrl, String topic, String sensor, long firstSeq) {
    connection =
        MqttConnection.open(Endpoint.of(brokerUrl), "flood", List.of(), (t, payload, kept) -> {});
    soon().until(connection::isConnected);
    thread = new Thread(() -> send(topic, sensor, firstSeq), "flood");
    thread.start();
  }

  private void send(String topic, String sensor, long firstSeq) {
    for (long seq = firstSeq; !closed; seq++) {
      byte[] payload = Passage.reading(seq, sensor, "21").getBytes(UTF_8);
      connection.publish(topic, payload, Delivery.AT_MOST_ONCE);
      if (seq % 100 == 0) {
        LockSupport.parkNanos(20_000_000);
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    soon().until(() -> !thread.isAlive());
    connection.close();
  }
}
