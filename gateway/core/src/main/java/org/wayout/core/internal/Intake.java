package org.wayout.core.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.wayout.common.internal.Reading;
import org.wayout.protocol.internal.json.MalformedException;
import org.wayout.protocol.internal.message.Message;
import org.wayout.protocol.internal.message.Readings;
import org.wayout.protocol.internal.message.Recall;
import org.wayout.protocol.internal.message.Sample;
import org.wayout.protocol.internal.message.Status;
import org.wayout.protocol.internal.message.Topic;

/** Lets into the picture only what a node may say, and counts the rest. */
final class Intake {
  /** Far above any real count, and far below where adding to it would break a message. */
  static final long LARGEST_COUNT = 1_000_000_000;

  private final KnownHazard picture;
  private final LedgerExchange courier;
  private final CommandSchedule dispatch;
  private final Map<Drop, Long> drops = new EnumMap<>(Drop.class);

  Intake(KnownHazard picture, LedgerExchange courier, CommandSchedule dispatch) {
    this.picture = picture;
    this.courier = courier;
    this.dispatch = dispatch;
    Arrays.stream(Drop.values()).forEach(cause -> drops.put(cause, 0L));
  }

  Map<Drop, Long> drops() {
    return new EnumMap<>(drops);
  }

  void receive(long nowMs, GatewayInput.Received received) {
    Topic topic = picture.roster().inbound(received.topic());
    NodeLink peer = topic == null ? null : picture.roster().peer(topic.node());
    if (topic == null || peer == null) {
      boolean stranger =
          Topic.parse(received.topic())
              .filter(other -> other.channel().fromNode())
              .filter(other -> other.building().equals(picture.roster().building().id()))
              .isPresent();
      drops.merge(stranger ? Drop.UNKNOWN_NODE : Drop.UNKNOWN_TOPIC, 1L, Long::sum);
    } else if (received.retained()) {
      drop(peer, Drop.RETAINED);
    } else if (received.payload().length > topic.channel().maxBytes()) {
      drop(peer, Drop.OVERSIZED);
    } else {
      try {
        hear(nowMs, peer, topic.channel().parse(received.payload()));
      } catch (MalformedException bad) {
        drop(peer, Drop.MALFORMED);
      }
    }
  }

  private void hear(long nowMs, NodeLink peer, Message message) {
    if (message instanceof Readings readings && peer.accept(nowMs, readings)) {
      take(nowMs, peer, readings);
    } else if (message instanceof Status status && peer.accept(nowMs, status)) {
      dispatch.review(peer);
    } else if (message instanceof Recall recall) {
      courier
          .open(recall.sealed())
          .ifPresentOrElse(
              other -> picture.merge(nowMs, other), () -> peer.noteForeign(recall.sealed()));
      dispatch.review(peer);
    } else {
      drop(peer, Drop.OLD);
    }
  }

  private void take(long nowMs, NodeLink peer, Readings readings) {
    for (Sample sample : readings.samples()) {
      int sensor = own(peer, sample.sensor());
      if (sensor < 0) {
        continue;
      }
      if (sample.reading() instanceof Reading.Celsius celsius && !celsius.plausible()) {
        drop(peer, Drop.IMPOSSIBLE_VALUE);
      } else {
        picture.read(nowMs, sensor, sample);
      }
    }
    readings
        .latches()
        .forEach(
            (sensor, latch) -> {
              if (latch.highest() > LARGEST_COUNT) {
                drop(peer, Drop.IMPOSSIBLE_VALUE);
              } else if (own(peer, sensor) >= 0) {
                picture.merge(nowMs, sensor, latch);
              }
            });
    readings
        .zones()
        .forEach(
            (sensor, state) -> {
              if (own(peer, sensor) >= 0) {
                picture.assume(nowMs, sensor, state);
              }
            });
  }

  /** The index of the node's sensor; -1, and a counted drop, for any other. */
  private int own(NodeLink peer, String id) {
    int sensor = picture.roster().sensorIndex(id);
    if (sensor >= 0 && peer.id().equals(picture.roster().sensor(sensor).node())) {
      return sensor;
    }
    drop(peer, sensor < 0 ? Drop.UNKNOWN_SENSOR : Drop.FOREIGN_SENSOR);
    return -1;
  }

  private void drop(NodeLink peer, Drop cause) {
    peer.countDrop();
    drops.merge(cause, 1L, Long::sum);
  }
}
