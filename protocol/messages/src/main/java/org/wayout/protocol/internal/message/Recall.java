package org.wayout.protocol.internal.message;

import org.wayout.protocol.internal.json.Json;

/** The record that a node keeps, sent to a gateway that asks for it. */
public record Recall(Sealed sealed) implements Message {
  static Recall from(Json json) {
    return new Recall(Sealed.from(json));
  }

  @Override
  public Channel channel() {
    return Channel.RECALL;
  }

  @Override
  public Json json() {
    return sealed.json();
  }
}
