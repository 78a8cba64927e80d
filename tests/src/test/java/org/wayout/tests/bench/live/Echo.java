package org.wayout.tests.bench.live;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.wayout.mqtt.internal.connection.Delivery;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.mqtt.internal.connection.MqttConnection;

/** The least that a gateway could do: it sends each message back from Paho's callback. */
final class Echo {
  static final String ASK = "echo/ask";
  static final String ANSWER = "echo/answer";

  private Echo() {}

  public static void main(String[] args) throws IOException {
    var self = new CompletableFuture<MqttConnection>();
    var listener =
        new MqttConnection.Listener() {
          @Override
          public void message(String topic, byte[] payload, boolean retained) {
            self.join().publish(ANSWER, payload, Delivery.AT_MOST_ONCE);
          }

          @Override
          public void connected() {
            System.out.println("ready");
          }
        };
    self.complete(MqttConnection.open(Endpoint.of(args[0]), "echo", List.of(ASK), listener));
    // It ends with the benchmark, which holds the other end.
    System.in.readAllBytes();
  }
}
