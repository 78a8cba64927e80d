package org.wayout.nodecore.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.hazard.Danger;
import org.wayout.protocol.internal.message.Briefing;
import org.wayout.protocol.internal.message.Fallbacks;
import org.wayout.protocol.internal.message.Setup;
import org.wayout.protocol.internal.message.Signs;

/** Decides what each sign shows, from the command in force or the lack of one. */
final class SignChoice {
  /** How long a live gateway has to answer new heat, so that an arrow does not turn twice. */
  private static final long ANSWER_MS = 1_000;

  private final Leases leases;
  private final OwnSensors sensors;

  SignChoice(Leases leases, OwnSensors sensors) {
    this.leases = leases;
    this.sensors = sensors;
  }

  Map<String, SignOrder> displays(long nowMs, Setup setup) {
    Signs live = leases.current();
    KeptCommand command = live == null ? leases.fire() : KeptCommand.of(live);
    Briefing briefing = live == null ? null : live.briefing();
    boolean standIn = live != null && briefing == null;
    Map<String, Integer> hot = Map.of();
    if (!standIn) {
      hot = live == null ? sensors.hotOfLate() : sensors.hotSince(nowMs - ANSWER_MS);
    }
    boolean flashing =
        (live != null ? live.alarm() : leases.alarm()) || (!standIn && sensors.anyLatched());
    FallbackChoice fallback = fallback(setup, command, hot, live == null);

    Map<String, SignOrder> displays = new LinkedHashMap<>();
    for (String sign : setup.normal().keySet()) {
      Aspect aspect = fallback.apply(sign, given(setup, command, sign));
      SignOrder.Mode mode = flashing ? SignOrder.Mode.FLASHING : SignOrder.Mode.STEADY;
      if (briefing != null && !flashing && hot.isEmpty()) {
        aspect = briefing.tests().getOrDefault(sign, aspect);
        mode = briefing.identify().contains(sign) ? SignOrder.Mode.IDENTIFY : mode;
      }
      displays.put(sign, new SignOrder(aspect, mode, live == null));
    }
    return Collections.unmodifiableMap(displays);
  }

  static boolean isPanel(Setup setup, String sensor) {
    return setup.wiring().sensors().get(sensor) instanceof SensorWiring.Contact contact
        && contact.source() == SensorWiring.Contact.Source.PANEL;
  }

  private static Aspect given(Setup setup, @Nullable KeptCommand command, String sign) {
    if (command != null && command.signs().containsKey(sign)) {
      return command.signs().get(sign);
    }
    // During a fire, a sign that the command leaves out must not take its normal route.
    boolean fire = command != null && command.situation().fire();
    return fire
        ? FallbackChoice.NO_ARROW
        : setup.normal().getOrDefault(sign, FallbackChoice.NO_ARROW);
  }

  private static FallbackChoice fallback(
      Setup setup, @Nullable KeptCommand command, Map<String, Integer> hot, boolean alone) {
    Set<String> news = new HashSet<>();
    hot.forEach(
        (sensor, danger) -> {
          int knew = command == null ? Danger.CLEAR : command.knew(sensor);
          // A live gateway weighs mere warmth better than any fallback does.
          if (!Danger.state(knew).atLeast(Danger.state(danger))
              || (alone && !FallbackChoice.caseFor(knew).atLeast(FallbackChoice.caseFor(danger)))) {
            news.add(sensor);
          }
        });
    // The fire panel's relay speaks for the building and lies on no route.
    news.removeIf(sensor -> isPanel(setup, sensor));
    Fallbacks fallbacks = setup.fallbacks();
    // In calm there is no fire that older fallbacks could lead into.
    boolean current = !fallbacks.cases().isEmpty();
    if (command != null && command.situation().fire()) {
      current = command.hazard().equals(fallbacks.hazard());
    }
    boolean outdated = fallbacks.mayStartInClosedZones(command == null ? null : command.hazard());
    return new FallbackChoice(fallbacks, current, outdated, hot, news);
  }
}
