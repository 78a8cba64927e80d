package org.wayout.protocol.internal.message;

import org.wayout.protocol.internal.json.Json;

/** A node's {@link Setup}, sent whenever its status shows that it has another. */
public record Config(Stamp stamp, Setup setup) implements Message {
  static Config from(Json json) {
    return new Config(Stamp.from(json), Setup.from(json.object("setup")));
  }

  @Override
  public Channel channel() {
    return Channel.CONFIG;
  }

  @Override
  public Json json() {
    return stamp.json().set("setup", setup.json());
  }
}
