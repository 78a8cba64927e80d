package org.wayout.protocol.internal.message;

import org.jspecify.annotations.Nullable;
import org.wayout.protocol.internal.json.Json;

/**
 * A record for a node to keep.
 *
 * @param replaces the seal of the record that the gateway has taken in, if the node had one; a node
 *     that keeps another by now ignores this message, so nothing is ever lost
 */
public record Memory(Sealed sealed, @Nullable String replaces) implements Message {
  static Memory from(Json json) {
    return new Memory(Sealed.from(json), json.textOrNull("replaces"));
  }

  @Override
  public Channel channel() {
    return Channel.MEMORY;
  }

  @Override
  public Json json() {
    return sealed.json().set("replaces", replaces);
  }
}
