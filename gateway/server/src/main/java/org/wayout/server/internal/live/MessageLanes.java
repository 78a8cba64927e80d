package org.wayout.server.internal.live;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.protocol.internal.message.Channel;

/**
 * Messages that wait for the loop. Each expected topic has a short lane of its own and the lanes
 * take turns, so a flood on one delays another's message by one message at most. A lane that has
 * used its allowance rests until the next second. Safe for any thread.
 */
final class MessageLanes {
  static final int LANE_MESSAGES = 64;
  static final int LANE_BYTES = Channel.MAX_BYTES;

  /** In messages a second, where every full kilobyte counts as one more. */
  static final int ALLOWANCE = 1000;

  record Message(String topic, byte[] payload, boolean retained, long arrivedNs) {}

  private static final class Lane {
    final Deque<Message> messages = new ArrayDeque<>(2);
    int bytes;
    long second;
    int used;

    Message take() {
      Message first = messages.removeFirst();
      bytes -= first.payload().length;
      return first;
    }
  }

  private final Deque<Lane> turns = new ArrayDeque<>();
  private final Deque<Lane> resting = new ArrayDeque<>();
  // Made-up topics share one lane, or inventing them would buy turns.
  private final Lane strangers = new Lane();
  private Map<String, Lane> lanes = Map.of();
  private long second;
  private long received;
  private long oversized;
  private long flooded;

  synchronized void expect(Collection<String> topics) {
    Map<String, Lane> next = new HashMap<>();
    topics.forEach(topic -> next.put(topic, lanes.getOrDefault(topic, new Lane())));
    lanes = next;
  }

  /**
   * Adds a message and says whether the loop has anything to look at. A full lane loses its oldest,
   * since the newest says most about the fire.
   */
  synchronized boolean add(Message message) {
    received++;
    if (message.payload().length > LANE_BYTES) {
      oversized++;
      return waiting();
    }
    Lane lane = lanes.getOrDefault(message.topic(), strangers);
    if (lane.messages.isEmpty()) {
      turns.addLast(lane);
    }
    lane.messages.addLast(message);
    lane.bytes += message.payload().length;
    while (lane.messages.size() > LANE_MESSAGES || lane.bytes > LANE_BYTES) {
      lane.take();
      flooded++;
    }
    return waiting();
  }

  synchronized @Nullable Message poll(long nowMs) {
    if (nowMs / 1000 != second) {
      second = nowMs / 1000;
      turns.addAll(resting);
      resting.clear();
    }
    for (Lane lane = turns.pollFirst(); lane != null; lane = turns.pollFirst()) {
      if (lane.second != second) {
        lane.second = second;
        lane.used = 0;
      }
      if (lane.used >= ALLOWANCE) {
        resting.addLast(lane);
        continue;
      }
      Message message = lane.take();
      lane.used += 1 + message.payload().length / 1024;
      if (!lane.messages.isEmpty()) {
        turns.addLast(lane);
      }
      return message;
    }
    return null;
  }

  /** Whether the loop has anything to look at. */
  synchronized boolean waiting() {
    return !turns.isEmpty();
  }

  synchronized long received() {
    return received;
  }

  /** How many messages never reached the core, by cause. */
  synchronized Map<String, Long> dropped() {
    return Map.of("oversized", oversized, "flood", flooded);
  }
}
