package org.wayout.simulator.internal.compare;

import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.physical.Guide;

/** The ways of working the signs that are compared. */
enum Contender {
  FIXED("fixed signs", Guide.FIXED),
  PAPER_TIME("TADBFS, time", new Guide.Paper(Cost.TIME)),
  PAPER_TEMPERATURE("TADBFS, temperature", new Guide.Paper(Cost.TEMPERATURE)),
  WAYOUT("WayOut", Guide.WAYOUT),
  WITHOUT_SHARING("WayOut without sharing", new Guide.Gateway(false));

  final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A guide is a record of unmodifiable values.
  final Guide guide;

  Contender(String label, Guide guide) {
    this.label = label;
    this.guide = guide;
  }
}
