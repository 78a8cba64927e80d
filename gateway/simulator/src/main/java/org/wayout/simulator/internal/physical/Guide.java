package org.wayout.simulator.internal.physical;

import java.util.List;
import java.util.function.Function;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.steering.Steering;
import org.wayout.simulator.internal.paper.Cost;

/** Who works the signs. */
public sealed interface Guide {
  Guide FIXED = new Fixed();
  Guide WAYOUT = new Gateway(Planner.STEERINGS);

  /** Ordinary signs, which show the normal routes whatever burns. Those share the exits too. */
  record Fixed() implements Guide {}

  /** The paper's TADBFS. */
  record Paper(Cost cost) implements Guide {}

  /** The gateway's planner, with these steerings. */
  record Gateway(List<Function<Steering.Controls, Steering>> steerings) implements Guide {}
}
