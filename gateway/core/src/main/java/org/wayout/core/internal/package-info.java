/**
 * All of a gateway's decisions, with no I/O, threads or clock: it feeds messages to the planner,
 * commands the nodes, keeps latches in agreement with a standby, and lists faults.
 */
@NullMarked
package org.wayout.core.internal;

import org.jspecify.annotations.NullMarked;
