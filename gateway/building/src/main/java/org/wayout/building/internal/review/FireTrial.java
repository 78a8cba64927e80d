package org.wayout.building.internal.review;

import org.wayout.building.internal.file.Findings;

/** One question that the review asks of every single fire. */
interface FireTrial {
  /** Called while the planner has this sensor's zone closed. */
  void observe(int sensor);

  void report(Findings findings);
}
