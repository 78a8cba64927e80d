package org.wayout.server.internal.broker;

import java.util.List;
import java.util.Map;
import org.wayout.mqtt.internal.connection.Endpoint;

/** The broker that a gateway uses: its own, or one that the site runs. */
public interface Broker extends AutoCloseable {
  /** Where the gateway itself connects. */
  Endpoint endpoint();

  /** Who can connect where, in a line each. */
  default List<String> describe() {
    return List.of("Broker: " + endpoint());
  }

  /** How many logins and messages were refused since the start, by reason. */
  default Map<String, Long> refusals() {
    return Map.of();
  }

  @Override
  default void close() {}
}
