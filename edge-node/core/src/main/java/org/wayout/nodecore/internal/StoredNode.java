package org.wayout.nodecore.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.message.Sealed;
import org.wayout.protocol.internal.message.Setup;
import org.wayout.protocol.internal.message.Values;

/**
 * What a node keeps through a power cut.
 *
 * @param fire the last command, if it was given during a fire
 * @param latches the record of each sensor that has one
 * @param zones the verdict on each sensor that says more than its latch
 */
record StoredNode(
    @Nullable Setup setup,
    @Nullable KeptCommand fire,
    Map<String, SensorRecord> latches,
    Map<String, ZoneState> zones,
    @Nullable Sealed memory) {
  static final StoredNode EMPTY = new StoredNode(null, null, Map.of(), Map.of(), null);
  private static final int FORMAT = 1;

  /** Another node's arrows are worse than none, so a copied card starts empty. */
  static StoredNode read(byte[] bytes, String building, String node) {
    Json json = Json.parseStored(bytes, FORMAT);
    if (!json.text("building").equals(building) || !json.text("node").equals(node)) {
      return EMPTY;
    }
    return new StoredNode(
        json.objectOrNull("setup", Setup::from),
        json.objectOrNull("fire", KeptCommand::from),
        json.objects("latches", Values::record),
        Values.zones(json, "zones"),
        json.objectOrNull("memory", Sealed::from));
  }

  byte[] bytes(String building, String node) {
    return new Json()
        .set("format", FORMAT)
        .set("building", building)
        .set("node", node)
        .set("setup", setup == null ? null : setup.json())
        .set("fire", fire == null ? null : fire.json())
        .setMap("latches", latches, Values::json)
        .setMap("zones", zones, Words::of)
        .set("memory", memory == null ? null : memory.json())
        .bytes();
  }
}
