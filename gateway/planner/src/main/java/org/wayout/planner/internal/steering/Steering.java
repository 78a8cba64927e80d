package org.wayout.planner.internal.steering;

import org.wayout.common.internal.hazard.SensorWatch;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.routing.Terrain;

/** Leans on routes for reasons beyond the present heat. It runs within the planner's step. */
public interface Steering {
  /**
   * Called at every step, after the field has caught up with the zones.
   *
   * @param touched the sensors that were read, lost, latched or reset since the last step
   */
  void advise(long nowMs, int[] touched);

  /** What a steering may see and do. */
  interface Controls {
    CellGraph graph();

    SensorWatch watch(int sensor);

    boolean alarm();

    /** To read burdens and works from. */
    Terrain terrain();

    /**
     * Makes entering a cell count as walking so many metres more, up to 10,000. It acts at once:
     * the caller keeps arrows steady.
     */
    void toll(int cell, double metres);
  }
}
