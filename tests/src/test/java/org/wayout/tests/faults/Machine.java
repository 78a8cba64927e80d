package org.wayout.tests.faults;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.wayout.protocol.internal.message.Channel;
import org.wayout.protocol.internal.message.Memory;
import org.wayout.protocol.internal.message.Message;
import org.wayout.protocol.internal.message.Recall;

/** A computer that runs one core: it can be killed, stalled and started again. */
abstract class Machine {
  private record Source(String topic, int gateway) {}

  protected final SimulatedSite site;
  protected final ZoneAudit zones;
  protected byte @Nullable [] disk;
  protected int life;
  private final Map<Source, SentMessage> newest = new HashMap<>();
  private final List<SentMessage> received = new ArrayList<>();
  private final List<SentMessage> backlog = new ArrayList<>();
  private boolean running;
  private long clockOffsetMs;
  private long stalledUntilMs;
  private long steppedMs;
  private int writes;

  Machine(SimulatedSite site, String name) {
    this.site = site;
    zones = new ZoneAudit(site, name);
  }

  protected abstract void boot();

  protected abstract void tick();

  protected abstract void hear(SentMessage letter, boolean old);

  /** Starts the process, unless it runs. Its clock begins anywhere, even below zero. */
  final void start() {
    if (!running) {
      running = true;
      life++;
      clockOffsetMs = site.random().nextInt();
      stalledUntilMs = 0;
      newest.clear();
      received.clear();
      backlog.clear();
      steppedMs = site.nowMs();
      zones.restarted();
      boot();
    }
  }

  final void kill() {
    running = false;
  }

  final void restart() {
    kill();
    start();
  }

  /** Freezes the process, whose clock then jumps. */
  final void stall(long durationMs) {
    stalledUntilMs = site.nowMs() + durationMs;
  }

  final boolean running() {
    return running;
  }

  final boolean awake() {
    return running && site.nowMs() >= stalledUntilMs;
  }

  final long clockMs() {
    return site.nowMs() + clockOffsetMs;
  }

  /**
   * Tells the audit how long the machine has listened. Of a stall, only the first second counts.
   */
  protected final long noteTime(boolean listening) {
    long listenedMs = listening ? Math.min(1000, site.nowMs() - steppedMs) : 0;
    zones.listened(listenedMs);
    steppedMs = site.nowMs();
    return listenedMs;
  }

  /** How often it has written to its disk. */
  final int writes() {
    return writes;
  }

  protected final void store(byte @Nullable [] state) {
    if (state != null) {
      disk = site.sabotage().stored(state);
      writes++;
    }
  }

  final void run() {

    if (awake()) {
      List<SentMessage> waiting = List.copyOf(backlog);
      backlog.clear();
      waiting.forEach(this::deliver);
      tick();
    }
  }

  final void deliver(SentMessage letter) {
    if (!awake()) {
      backlog.add(letter);
      return;
    }
    Source source = new Source(letter.topic(), letter.gateway());
    SentMessage last = newest.get(source);
    boolean stamped = !(letter.message() instanceof Memory || letter.message() instanceof Recall);
    boolean old =
        letter.retained() || (stamped && last != null && letter.number() <= last.number());
    // Boots have no order: nobody can know a dead sender's letter for old without having seen it.
    if (old && !letter.retained() && letter.life() < last.life() && !received.contains(letter)) {
      return;
    }
    if (!old) {
      newest.put(source, letter);
      received.add(letter);
    }
    hear(letter, old);
  }

  /** Delivers again something that this process has had, from any boot of its sender. */
  final void replay(Random random) {
    if (awake() && !received.isEmpty()) {
      deliver(received.get(random.nextInt(received.size())));
    }
  }

  protected final SentMessage post(
      int gateway, String node, String topic, byte[] payload, Knowledge knowledge) {
    Channel channel =
        Channel.valueOf(topic.substring(topic.lastIndexOf('/') + 1).toUpperCase(Locale.ROOT));
    Message message = channel.parse(payload);
    Message sent = site.sabotage().sent(message, site);
    var letter =
        new SentMessage(
            gateway,
            node,
            topic,
            sent.equals(message) ? payload : sent.payload(),
            false,
            sent,
            life,
            site.network().nextNumber(),
            knowledge);
    site.post(letter);
    return letter;
  }
}
