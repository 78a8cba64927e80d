package org.wayout.server.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MessageLanesTest {
  private final MessageLanes inbox = new MessageLanes();
  private long sent;
  private long nowMs;

  @BeforeEach
  void twoNodes() {
    inbox.expect(List.of("noisy", "burning"));
  }

  @Test
  void aFloodDelaysAnotherNodeByOneMessage() {
    send("noisy", 10_000, 10);
    send("burning", 1, 10);
    assertThat(drain()).extracting(MessageLanes.Message::topic).startsWith("noisy", "burning");
    assertThat(inbox.dropped()).containsEntry("flood", 10_000L - MessageLanes.LANE_MESSAGES);
  }

  @Test
  void aLaneOverItsAllowanceRestsUntilTheNextSecondAndThenGivesItsNewest() {
    int heard = 0;
    for (int i = 0; i < 5000; i++) {
      send("noisy", 1, 10);
      heard += drain().size();
    }
    assertThat(heard).isEqualTo(MessageLanes.ALLOWANCE);
    assertThat(inbox.waiting()).isFalse();
    send("burning", 1, 10);
    assertThat(drain()).extracting(MessageLanes.Message::topic).containsExactly("burning");
    nowMs = 1000;
    assertThat(drain())
        .extracting(MessageLanes.Message::arrivedNs)
        .hasSize(MessageLanes.LANE_MESSAGES)
        .endsWith(4999L);
  }

  @Test
  void madeUpTopicsShareOneTurn() {
    for (int i = 0; i < 1000; i++) {
      send("made-up-" + i, 1, 10);
    }
    send("burning", 1, 10);
    assertThat(drain())
        .hasSize(MessageLanes.LANE_MESSAGES + 1)
        .element(1)
        .extracting("topic")
        .isEqualTo("burning");
  }

  @Test
  void aFullLaneKeepsTheNewestInOrder() {
    send("noisy", 5, MessageLanes.LANE_BYTES / 2);
    assertThat(drain()).extracting(MessageLanes.Message::arrivedNs).containsExactly(3L, 4L);
  }

  @Test
  void anOversizedMessageIsCountedAndPushesNothingOut() {
    send("noisy", 1, 10);
    send("noisy", 1, MessageLanes.LANE_BYTES + 1);
    assertThat(drain()).extracting(MessageLanes.Message::arrivedNs).containsExactly(0L);
    assertThat(inbox.dropped()).containsEntry("oversized", 1L).containsEntry("flood", 0L);
  }

  @Test
  void aReloadLosesNoWaitingMessage() {
    send("burning", 2, 10);
    inbox.expect(List.of("burning", "new"));
    send("burning", 1, 10);
    assertThat(drain()).extracting(MessageLanes.Message::arrivedNs).containsExactly(0L, 1L, 2L);
  }

  private void send(String topic, int count, int bytes) {
    for (int i = 0; i < count; i++) {
      inbox.add(new MessageLanes.Message(topic, new byte[bytes], false, sent++));
    }
  }

  private List<MessageLanes.Message> drain() {
    return Stream.generate(() -> inbox.poll(nowMs)).takeWhile(Objects::nonNull).toList();
  }
}
