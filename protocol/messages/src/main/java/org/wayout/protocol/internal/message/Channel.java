package org.wayout.protocol.internal.message;

import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.json.MalformedException;

/** The last part of a topic. Nothing is ever retained, and everything goes at QoS 0. */
public enum Channel {
  READINGS,
  STATUS,
  RECALL,
  SIGNS,
  CONFIG,
  MEMORY;

  /** The largest payload on any channel, which a broker must let through. */
  public static final int MAX_BYTES = 256 * 1024;

  /** Whether the node publishes here and the gateway reads; otherwise it is the other way round. */
  public boolean fromNode() {
    return this == READINGS || this == STATUS || this == RECALL;
  }

  public int maxBytes() {
    return this == READINGS || this == STATUS ? 64 * 1024 : MAX_BYTES;
  }

  /**
   * Reads a payload.
   *
   * @throws MalformedException if it is too large or not what this channel carries
   */
  public Message parse(byte[] payload) {
    if (payload.length > maxBytes()) {
      throw new MalformedException("it is over " + maxBytes() + " bytes");
    }
    Json json = Json.parse(payload);
    return switch (this) {
      case READINGS -> Readings.from(json);
      case STATUS -> Status.from(json);
      case RECALL -> Recall.from(json);
      case SIGNS -> Signs.from(json);
      case CONFIG -> Config.from(json);
      case MEMORY -> Memory.from(json);
    };
  }
}
