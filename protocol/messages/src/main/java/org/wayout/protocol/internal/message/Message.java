package org.wayout.protocol.internal.message;

import org.wayout.protocol.internal.json.Json;

/** The payload of one MQTT message. */
public sealed interface Message permits Readings, Status, Recall, Signs, Config, Memory {
  Channel channel();

  Json json();

  default byte[] payload() {
    return json().bytes();
  }
}
