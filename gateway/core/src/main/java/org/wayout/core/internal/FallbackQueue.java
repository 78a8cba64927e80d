package org.wayout.core.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.protocol.internal.message.Fallbacks;

/**
 * Keeps every node's fallbacks up to date, in slices, nearest to the fire first. A route that a
 * spreading fire does not touch is still the best, so only fallbacks whose routes it touches are
 * worked out again.
 */
final class FallbackQueue {
  // All of a tower's fallbacks take most of a minute. Counting the search's visits holds that work
  // to under half a core, after a short start at full speed.
  private static final long VISITS_PER_MS = 1_000;
  private static final long HEAD_START_MS = 3_000;

  private final KnownHazard picture;
  private final CommandSchedule dispatch;
  private final Set<NodeLink> waiting = new LinkedHashSet<>();
  private @Nullable KnownFire fire;
  private @Nullable FallbackJob job;
  private boolean ranked;
  private int latestFloor;
  private long restUntilMs = Long.MIN_VALUE;

  FallbackQueue(KnownHazard picture, CommandSchedule dispatch) {
    this.picture = picture;
    this.dispatch = dispatch;
  }

  /** Withdraws the fallbacks that the latest change has outdated. Call it before any command. */
  void followFire() {
    KnownFire before = fire;
    KnownFire now = picture.knownFire();
    fire = now;
    if (before == null || !now.grewFrom(before)) {
      redoAll();
    } else if (!now.equals(before)) {
      for (String id : now.worseThan(before)) {
        int sensor = picture.roster().sensorIndex(id);
        picture.roster().peers().stream()
            .filter(peer -> peer.reliesOn(sensor))
            .forEach(this::outdate);
        if (job != null && job.zones().get(sensor)) {
          redo(job.peer());
          job = null;
        }
      }
    }
  }

  /** A zone is rising or worse. Fallbacks through it still hold, but there may be better ones. */
  void heatAt(int sensor) {
    latestFloor = picture.roster().sensor(sensor).at().floor();
    ranked = false;
    picture.roster().peers().stream().filter(peer -> peer.reliesOn(sensor)).forEach(this::redo);
  }

  void redo(@Nullable NodeLink peer) {
    if (peer != null && waiting.add(peer)) {
      ranked = false;
    }
  }

  void redoAll() {
    job = null;
    waiting.clear();
    picture.roster().peers().forEach(this::outdate);
  }

  private void outdate(NodeLink peer) {
    peer.outdateFallbacks();
    redo(peer);
  }

  boolean due(long nowMs) {
    return nowMs >= restUntilMs && (job != null || !waiting.isEmpty());
  }

  void slice(long nowMs) {
    long visits = picture.planner().visits();
    FallbackJob current = job == null ? new FallbackJob(picture, takeNext()) : job;
    job = current;
    if (current.advance()) {
      current.peer().offer(current.setup(), current.zones());
      dispatch.review(current.peer());
      job = null;
    }
    long spentMs = (picture.planner().visits() - visits) / VISITS_PER_MS;
    restUntilMs = Math.max(restUntilMs, nowMs - HEAD_START_MS) + spentMs;
  }

  private NodeLink takeNext() {
    if (!ranked) {
      ranked = true;
      Map<Integer, List<NodeLink>> byRank =
          waiting.stream()
              .collect(Collectors.groupingBy(this::rank, TreeMap::new, Collectors.toList()));
      waiting.clear();
      byRank.values().forEach(waiting::addAll);
    }
    NodeLink next = waiting.iterator().next();
    waiting.remove(next);
    return next;
  }

  /** In calm, nodes that wait for new wiring or routes go first. In a fire, the nearest do. */
  private int rank(NodeLink peer) {
    if (!picture.fire()) {
      return peer.offeredSaveFallbacks(picture.setup(peer, Fallbacks.NONE)) ? 1 : 0;
    }
    List<Integer> signs = picture.roster().signsOf(peer);
    return signs.isEmpty()
        ? 0
        : Math.abs(picture.roster().sign(signs.get(0)).at().floor() - latestFloor);
  }
}
