package org.wayout.simulator.internal.physical;

import org.wayout.simulator.internal.paper.Cost;

/** Who works the signs. */
public sealed interface Guide {
  Guide FIXED = new Fixed();
  Guide WAYOUT = new Gateway(true);

  /** Ordinary signs, which show the normal routes whatever burns. Those share the exits too. */
  record Fixed() implements Guide {}

  /** The paper's TADBFS. */
  record Paper(Cost cost) implements Guide {}

  /** The gateway's planner. */
  record Gateway(boolean shareExits) implements Guide {}
}
