package org.wayout.tests.faults;

import org.wayout.protocol.internal.message.Message;

/**
 * A message on its way, with the truth about it that its receiver cannot see.
 *
 * @param life how often its sender had started
 * @param number its place among all letters ever sent
 * @param knowledge of its sender, if that is a gateway
 */
record SentMessage(
    int gateway,
    String node,
    String topic,
    byte[] payload,
    boolean retained,
    Message message,
    int life,
    long number,
    Knowledge knowledge) {

  boolean toGateway() {
    return message.channel().fromNode();
  }

  SentMessage asRetained() {
    return new SentMessage(gateway, node, topic, payload, true, message, life, number, knowledge);
  }
}
