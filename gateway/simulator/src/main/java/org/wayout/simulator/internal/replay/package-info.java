/**
 * Recorded readings, read from whatever table a rig, a fire model or a database wrote, and run
 * through the gateway's planner.
 */
@NullMarked
package org.wayout.simulator.internal.replay;

import org.jspecify.annotations.NullMarked;
