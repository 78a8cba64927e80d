package org.wayout.nodecore.internal;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wayout.protocol.internal.message.Briefing;
import org.wayout.protocol.internal.message.Signs;

/** Each gateway's latest command, and the choice of which to obey. */
final class Leases {
  static final int NOBODY = -1;

  private record Lease(Signs signs, long endsMs) {}

  private final Map<Integer, Lease> byGateway = new TreeMap<>();
  private int obeyed = NOBODY;
  private @Nullable KeptCommand fire;

  Leases(@Nullable KeptCommand storedFire) {
    fire = storedFire;
  }

  void grant(long nowMs, int gateway, Signs signs) {
    byGateway.put(gateway, new Lease(signs, nowMs + signs.validMs()));
  }

  /** Obeys the first gateway whose lease is alive and who will not lose a fire. */
  void choose(long nowMs, @Nullable String memorySeal) {
    byGateway.values().removeIf(lease -> nowMs >= lease.endsMs());
    obeyed = NOBODY;
    for (Map.Entry<Integer, Lease> entry : byGateway.entrySet()) {
      Signs signs = entry.getValue().signs();
      if (!unsure(signs, memorySeal) && !forgetsAlarm(signs)) {
        obeyed = entry.getKey();
        KeptCommand command = KeptCommand.of(signs);
        fire = command.situation().fire() ? command : null;
        return;
      }
    }
  }

  int obeyed() {
    return obeyed;
  }

  /** The command in force; null when the node is alone. */
  @Nullable Signs current() {
    return from(obeyed);
  }

  @Nullable Signs from(int gateway) {
    Lease lease = byGateway.get(gateway);
    return lease == null ? null : lease.signs();
  }

  /** Whether the command in force carries this remark. */
  boolean told(Briefing.Flag flag) {
    Signs signs = current();
    return signs != null && signs.briefing() != null && signs.briefing().flags().contains(flag);
  }

  /** The last command obeyed, if it was given during a fire. */
  @Nullable KeptCommand fire() {
    return fire;
  }

  /** Whether the last command obeyed put the building in alarm. */
  boolean alarm() {
    return fire != null && fire.alarm();
  }

  /** The count of resets that a gateway must pass, if it is refused for not knowing an alarm. */
  @Nullable Long holdsResetsAgainst(int gateway) {
    Signs signs = from(gateway);
    return fire != null && signs != null && forgetsAlarm(signs) ? fire.resets() : null;
  }

  private boolean unsure(Signs signs, @Nullable String memorySeal) {
    Briefing briefing = briefingFromStranger(signs);
    return briefing != null
        && (briefing.flags().contains(Briefing.Flag.UNSURE)
            || !Objects.equals(briefing.memory(), memorySeal));
  }

  private boolean forgetsAlarm(Signs signs) {
    Briefing briefing = briefingFromStranger(signs);
    return briefing != null
        && fire != null
        && fire.alarm()
        && briefing.situation() != Briefing.Situation.ALARM
        && briefing.resets() <= fire.resets();
  }

  // The gateway that told of the fire still knows it. Only another, or a restarted one, may not.
  private @Nullable Briefing briefingFromStranger(Signs signs) {
    return fire == null || fire.boot().equals(signs.stamp().boot()) ? null : signs.briefing();
  }
}
