package org.wayout.core.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ZoneState;
import org.wayout.protocol.internal.message.Briefing;
import org.wayout.protocol.internal.message.Config;
import org.wayout.protocol.internal.message.Fallbacks;
import org.wayout.protocol.internal.message.Latch;
import org.wayout.protocol.internal.message.Message;
import org.wayout.protocol.internal.message.Setup;
import org.wayout.protocol.internal.message.Signs;
import org.wayout.protocol.internal.message.Stamp;
import org.wayout.protocol.internal.message.Status;

/** Decides which node gets its command when, and writes the commands. */
final class CommandSchedule {
  private static final long REPEAT_MS = 2_000;

  /** After connecting, every living node's readings arrive within this. */
  private static final long FIRST_READINGS_MS = 1_200;

  /** After connecting, how long to wait for nodes that may only be slow to reconnect. */
  private static final long SETTLE_MS = 10_000;

  /** Caps the routine commands of one step, so that a reading never waits behind a thousand. */
  private static final int ROUTINE_PER_STEP = 64;

  /** The part of a briefing that follows from a node's status. */
  private record Standing(Set<Briefing.Flag> flags, @Nullable String memory) {}

  private final String boot;
  private final KnownHazard picture;
  private final LedgerExchange courier;
  private final Exercises exercises;
  private final Faults faults;
  private final Set<NodeLink> urgent = new LinkedHashSet<>();
  private final Set<NodeLink> routine = new LinkedHashSet<>();
  private final Set<NodeLink> toReview = new LinkedHashSet<>();
  private final Map<NodeLink, Standing> told = new HashMap<>();
  private List<GatewayOutputs.Publish> publishes = new ArrayList<>();
  private boolean connected;
  private boolean settled;
  private long connectedMs;
  private long repeats;
  private long seq;

  CommandSchedule(
      String boot,
      KnownHazard picture,
      LedgerExchange courier,
      Exercises exercises,
      Faults faults) {
    this.boot = boot;
    this.picture = picture;
    this.courier = courier;
    this.exercises = exercises;
    this.faults = faults;
  }

  void connected(long nowMs) {
    connected = true;
    settled = false;
    connectedMs = nowMs;
    repeats = 0;
    soonToAll();
  }

  /** Forgets nodes that have left the building file. */
  void reloaded(long nowMs) {
    urgent.clear();
    routine.clear();
    toReview.clear();
    told.clear();
    repeats = repeatsDue(nowMs);
    soonToAll();
  }

  void atOnce(@Nullable NodeLink peer) {
    if (peer != null) {
      urgent.add(peer);
    }
  }

  void soon(@Nullable NodeLink peer) {
    if (peer != null) {
      routine.add(peer);
    }
  }

  void soonToAll() {
    routine.addAll(picture.roster().peers());
  }

  /** Looks at whether a node needs its setup, or a command with other flags. */
  void review(NodeLink peer) {
    toReview.add(peer);
  }

  boolean backlog(long nowMs) {
    return speaking(nowMs) && !routine.isEmpty();
  }

  /** The work that goes over all nodes, and so is done only a few times a second. */
  void patrol(long nowMs) {
    List<NodeLink> peers = picture.roster().peers();
    if (connected && !settled) {
      settled =
          nowMs - connectedMs >= SETTLE_MS
              || peers.stream().allMatch(p -> p.heardSince(connectedMs) && !courier.wantsRecall(p));
      if (settled) {
        toReview.addAll(peers);
      }
    }
    courier.deliver(nowMs, peers, (peer, memory) -> send(peer, memory, false));
  }

  List<GatewayOutputs.Publish> takePublishes(long nowMs, Briefing.Situation situation) {
    List<GatewayOutputs.Publish> memories = publishes;
    publishes = new ArrayList<>();
    if (connected) {
      urgent.forEach(peer -> send(peer, command(nowMs, peer, situation), true));
      queueRepeats(nowMs);
      routine.removeAll(urgent);
      urgent.clear();
      toReview.forEach(peer -> review(nowMs, peer, situation));
      toReview.clear();
      for (int i = 0; i < ROUTINE_PER_STEP && backlog(nowMs); i++) {
        NodeLink peer = routine.iterator().next();
        routine.remove(peer);
        send(peer, command(nowMs, peer, situation), false);
      }
    }
    List<GatewayOutputs.Publish> all = publishes;
    all.addAll(memories);
    publishes = new ArrayList<>();
    return all;
  }

  // A calm command waits for the first readings, which may tell of a fire.
  private boolean speaking(long nowMs) {
    return connected && (settled || nowMs - connectedMs >= FIRST_READINGS_MS);
  }

  /** Each node has its own moment within the period, which spreads the load evenly. */
  private void queueRepeats(long nowMs) {
    List<NodeLink> peers = picture.roster().peers();
    long due = repeatsDue(nowMs);
    for (repeats = Math.max(repeats, due - peers.size()); repeats < due; repeats++) {
      routine.add(peers.get((int) (repeats % peers.size())));
    }
  }

  private long repeatsDue(long nowMs) {
    return (nowMs - connectedMs) * picture.roster().peers().size() / REPEAT_MS;
  }

  private void review(long nowMs, NodeLink peer, Briefing.Situation situation) {
    Status status = peer.status(nowMs);
    if (status != null && status.config() == null && !peer.hasSetup()) {
      peer.offer(picture.setup(peer, Fallbacks.NONE), null);
    }
    Setup setup = peer.takeConfigTurn(nowMs);
    if (setup != null) {
      send(peer, new Config(stamp(), setup), false);
    }
    // Fallbacks are trusted only beside a command that names the same hazard.
    if (setup != null && speaking(nowMs)) {
      routine.remove(peer);
      send(peer, command(nowMs, peer, situation), false);
    } else if (!standing(nowMs, peer).equals(told.get(peer))) {
      routine.add(peer);
    }
  }

  private Signs command(long nowMs, NodeLink peer, Briefing.Situation situation) {
    DeviceIndex roster = picture.roster();
    Map<String, Aspect> signs = new LinkedHashMap<>();
    Map<String, Aspect> tests = new LinkedHashMap<>();
    List<String> identify = new ArrayList<>();
    for (int sign : roster.signsOf(peer)) {
      String id = roster.sign(sign).id();
      signs.put(id, picture.planner().aspect(sign));
      tests.compute(id, (same, none) -> exercises.test(id));
      if (exercises.identifying(id)) {
        identify.add(id);
      }
    }
    Map<String, ZoneState> zones = new LinkedHashMap<>();
    Map<String, Latch> latches = new LinkedHashMap<>();
    for (int sensor : roster.sensorsOf(peer)) {
      String id = roster.sensor(sensor).id();
      zones.put(id, picture.planner().watch(sensor).state());
      latches.put(id, picture.ledger().latch(id));
    }
    zones.values().removeIf(state -> !state.atLeast(ZoneState.RISING));
    latches.values().removeIf(Latch.NEVER::equals);
    Standing standing = standing(nowMs, peer);
    told.put(peer, standing);
    return new Signs(
        stamp(),
        Signs.LEASE_MS,
        situation == Briefing.Situation.ALARM || situation == Briefing.Situation.DRILL,
        signs,
        new Briefing(
            situation,
            standing.flags(),
            peer.soundFallbacks(nowMs).orElse(picture.knownFire().fingerprint()),
            picture.ledger().resets(),
            standing.memory(),
            zones,
            latches,
            tests,
            identify));
  }

  private Standing standing(long nowMs, NodeLink peer) {
    Set<Briefing.Flag> flags = EnumSet.noneOf(Briefing.Flag.class);
    if (courier.wantsRecall(peer)) {
      flags.add(Briefing.Flag.RECALL);
    }
    if (!settled || peer.status(nowMs) == null) {
      flags.add(Briefing.Flag.UNSURE);
    }
    if (faults.any()) {
      flags.add(Briefing.Flag.FAULT);
    }
    return new Standing(flags, courier.wantsRecall(peer) ? null : peer.memory());
  }

  private Stamp stamp() {
    return new Stamp(boot, ++seq);
  }

  private void send(NodeLink peer, Message message, boolean turnsSign) {
    publishes.add(
        new GatewayOutputs.Publish(peer.topic(message.channel()), message.payload(), turnsSign));
  }
}
