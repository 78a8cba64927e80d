package org.wayout.nodecore.internal;

import java.util.Map;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.Danger;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.message.Briefing;
import org.wayout.protocol.internal.message.Signs;
import org.wayout.protocol.internal.message.Values;

/**
 * The part of a gateway's command that outlasts its lease and a power cut.
 *
 * @param boot of the gateway that gave it
 * @param zones the node's own sensors that this gateway knew to be hot
 * @param dangers how hot; empty from a gateway of release 0.1.0
 */
record KeptCommand(
    String boot,
    Briefing.Situation situation,
    String hazard,
    long resets,
    Map<String, ZoneState> zones,
    Map<String, Integer> dangers,
    Map<String, Aspect> signs) {

  static KeptCommand of(Signs message) {
    String boot = message.stamp().boot();
    Briefing briefing = message.briefing();
    if (briefing == null) {
      var situation = message.alarm() ? Briefing.Situation.ALARM : Briefing.Situation.CALM;
      return new KeptCommand(boot, situation, "unknown", 0, Map.of(), Map.of(), message.signs());
    }
    return new KeptCommand(
        boot,
        briefing.situation(),
        briefing.hazard(),
        briefing.resets(),
        briefing.zones(),
        briefing.dangers(),
        message.signs());
  }

  boolean alarm() {
    return situation == Briefing.Situation.ALARM;
  }

  /** The danger that the gateway knew of at one of the node's sensors. */
  int knew(String sensor) {
    return dangers.getOrDefault(sensor, Danger.of(zones.getOrDefault(sensor, ZoneState.NORMAL)));
  }

  static KeptCommand from(Json json) {
    return new KeptCommand(
        json.text("boot"),
        json.word("situation", Briefing.Situation.class),
        json.text("hazard"),
        json.count("resets"),
        Values.zones(json, "zones"),
        json.map("dangers", Values::danger),
        json.objects("signs", Values::aspect));
  }

  Json json() {
    return new Json()
        .set("boot", boot)
        .set("situation", situation)
        .set("hazard", hazard)
        .set("resets", resets)
        .setMap("zones", zones, Words::of)
        .setMap("dangers", dangers, danger -> danger)
        .setMap("signs", signs, Values::json);
  }
}
