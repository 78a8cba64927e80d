package org.wayout.server.internal.live;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.wayout.common.internal.InputException;
import org.wayout.core.internal.Event;
import org.wayout.core.internal.GatewayCore;
import org.wayout.core.internal.GatewayInput;
import org.wayout.core.internal.GatewayOutputs;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.protocol.internal.json.NewerFormatException;
import org.wayout.protocol.internal.message.Briefing.Situation;
import org.wayout.server.internal.journal.Entry;
import org.wayout.server.internal.store.StateFile;

/** A core with its outputs connected. Once made, it belongs to the loop's thread. */
final class RunningCore {
  private static final Event ALARM_BEGINS = new Event.SituationChanged(Situation.ALARM);
  private static final long STORE_ALARM_MS = 50;

  /** What outlasts a core. */
  record Surroundings(
      byte[] siteKey,
      StateFile state,
      Consumer<GatewayOutputs.Publish> broker,
      EventLog chronicle) {}

  private final Surroundings around;
  private final EventWording narrator;
  private final GatewayCore core;
  private Geometry geometry;

  RunningCore(Building building, Surroundings around) {
    this.around = around;
    core = restore(building);
    geometry = Geometry.of(core.planner());
    narrator = new EventWording(building, around.chronicle());
  }

  static String randomName() {
    byte[] bytes = new byte[6];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  private GatewayCore restore(Building building) {
    StateFile state = around.state();
    var planner = new Planner(building, LiveLoop.nowMs());
    try {
      return new GatewayCore(
          planner, randomName(), around.siteKey(), state.load(), LiveLoop.nowMs());
    } catch (NewerFormatException e) {
      throw new InputException(state.path() + ": " + e.getMessage(), e);
    } catch (InputException e) {
      String text =
          "%s is damaged (%s); %s. Living nodes give their latches back; check the closures"
              .formatted(state.path(), e.getMessage(), state.setAside());
      around.chronicle().tell(Entry.now(Entry.Kind.GATEWAY, "", "note", text));
      // The first planner may have taken in half of the state.
      planner = new Planner(building, LiveLoop.nowMs());
      return new GatewayCore(planner, randomName(), around.siteKey(), null, LiveLoop.nowMs());
    }
  }

  GatewayCore core() {
    return core;
  }

  Geometry geometry() {
    return geometry;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two towers cell by cell would be slow.
  boolean guides(Building building) {
    return geometry.graph().building() == building;
  }

  long readings() {
    return narrator.readings();
  }

  void reload(Planner planner) {
    core.reload(planner);
    geometry = Geometry.of(planner);
    narrator.reloaded(planner.building());
  }

  /** Returns whether the core has work left for an idle moment. */
  boolean step(long nowMs, List<GatewayInput> inputs) {
    GatewayOutputs outputs = core.step(nowMs, inputs);
    outputs.publishes().stream().filter(GatewayOutputs.Publish::urgent).forEach(around.broker());
    if (outputs.store() != null) {
      around.state().save(outputs.store());
      // The arrows have gone. The one short wait in a fire: an alarm that is shown is on the disk.
      if (outputs.events().contains(ALARM_BEGINS)) {
        around.state().awaitWritten(STORE_ALARM_MS);
      }
    }
    outputs.publishes().stream().filter(publish -> !publish.urgent()).forEach(around.broker());
    narrator.follow(nowMs, outputs.events());
    return outputs.idleWork();
  }
}
