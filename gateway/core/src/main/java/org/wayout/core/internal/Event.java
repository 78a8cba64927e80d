package org.wayout.core.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.ZoneState;
import org.wayout.protocol.internal.message.Briefing;

/** Something for the journal. */
public sealed interface Event {
  /** A sample that was accepted. */
  record Sampled(String sensor, Reading reading) implements Event {}

  /** A zone has another state or latch. The value is its last good one, in its own unit. */
  record ZoneChanged(String sensor, ZoneState state, boolean latched, @Nullable Double value)
      implements Event {}

  /** A sign has another command. The first step has one for every sign. */
  record SignChanged(String sign, Aspect aspect) implements Event {}

  record SituationChanged(Briefing.Situation situation) implements Event {}

  record FaultRaised(Fault fault) implements Event {}

  record FaultCleared(Fault fault) implements Event {}

  /** All the closures that are in force now. */
  record ClosuresChanged(List<Closure> closures) implements Event {}

  /** Something else that nobody here asked for, in words. */
  record Noted(String text) implements Event {}
}
