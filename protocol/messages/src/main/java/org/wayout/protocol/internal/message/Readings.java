package org.wayout.protocol.internal.message;

import java.util.List;
import java.util.Map;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.protocol.internal.json.Json;

/**
 * What a node has sensed since its last such message.
 *
 * @param zones the node's own verdict on sensors that are hotter than their latch, or were lost
 *     while rising, for a gateway that missed the readings behind it
 * @param latches the record of each of the node's sensors that has one
 */
public record Readings(
    Stamp stamp,
    List<Sample> samples,
    Map<String, ZoneState> zones,
    Map<String, SensorRecord> latches)
    implements Message {
  /** Samples alone, as a stand-in for a node sends them. */
  public Readings(Stamp stamp, List<Sample> samples) {
    this(stamp, samples, Map.of(), Map.of());
  }

  static Readings from(Json json) {
    return new Readings(
        Stamp.from(json),
        json.require("readings").list("readings", Sample::from),
        Values.zones(json, "zones"),
        json.objects("latches", Values::record));
  }

  @Override
  public Channel channel() {
    return Channel.READINGS;
  }

  @Override
  public Json json() {
    return stamp
        .json()
        .set("readings", samples.stream().map(Sample::json).toList())
        .setMap("zones", zones, Words::of)
        .setMap("latches", latches, Values::json);
  }
}
