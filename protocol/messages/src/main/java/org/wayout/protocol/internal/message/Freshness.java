package org.wayout.protocol.internal.message;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells new messages from repeated and reordered ones, on one channel of one sender. */
public final class Freshness {
  private static final int BOOTS_KEPT = 32;
  private static final long SILENCE_MS = 3_000;
  private static final long PROOF_MS = 2_000;

  private final Map<String, Long> lastSeq = new LinkedHashMap<>();
  private String boot = "";
  private long acceptedMs;
  private @Nullable String returning;
  private long returningSinceMs;

  /** Whether this message is newer than all before it. */
  public boolean accept(long nowMs, Stamp stamp) {
    Long last = lastSeq.get(stamp.boot());
    if (last != null && stamp.seq() <= last) {
      return false;
    }
    lastSeq.remove(stamp.boot());
    lastSeq.put(stamp.boot(), stamp.seq());
    if (lastSeq.size() > BOOTS_KEPT) {
      lastSeq.remove(lastSeq.keySet().iterator().next());
    }
    if (last != null && !stamp.boot().equals(boot) && !provesAlive(nowMs, stamp.boot())) {
      return false;
    }
    boot = stamp.boot();
    acceptedMs = nowMs;
    returning = null;
    return true;
  }

  // Boots have no order, so one stray message from an unknown boot displaces the living sender.
  // That sender gets back in by counting on for a while, during which the stray stays silent.
  private boolean provesAlive(long nowMs, String earlierBoot) {
    if (!earlierBoot.equals(returning)) {
      returning = earlierBoot;
      returningSinceMs = nowMs;
    }
    return nowMs - acceptedMs >= SILENCE_MS && nowMs - returningSinceMs >= PROOF_MS;
  }
}
