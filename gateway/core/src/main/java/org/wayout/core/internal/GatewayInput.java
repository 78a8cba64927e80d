package org.wayout.core.internal;

/** Something that happened to a gateway. */
public sealed interface GatewayInput {
  /** A message, as it came from the broker. */
  record Received(String topic, byte[] payload, boolean retained) implements GatewayInput {}

  /** The gateway has connected to its broker and subscribed. */
  record Connected() implements GatewayInput {}

  /** It has lost its broker, and hears nothing until it connects again. */
  record Disconnected() implements GatewayInput {}

  /** No message is waiting, so there is time for one small slice of work that is not urgent. */
  record Idle() implements GatewayInput {}
}
