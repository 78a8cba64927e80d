package org.wayout.node.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Reading;
import org.wayout.nodecore.internal.NodeInput;

class NodeInboxTest {
  @Test
  void floodFromOneBrokerIsBoundedAndCrowdsOutNothingElse() throws InterruptedException {
    var inbox = new NodeInbox();
    var flood = new NodeInput.Received(0, "topic", new byte[10], false);
    var standby = new NodeInput.Received(1, "topic", new byte[10], false);
    var sample = new NodeInput.Sampled("west", new Reading.Celsius(70));
    for (int i = 0; i < 100_000; i++) {
      inbox.add(flood);
    }
    inbox.add(standby);
    inbox.add(sample);
    assertThat(inbox.take(0)).hasSizeLessThan(300).endsWith(standby, sample);

    inbox.add(flood);
    assertThat(inbox.take(0)).containsExactly(flood);
  }
}
