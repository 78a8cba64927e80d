/**
 * All of a node's decisions, with no I/O, threads or clock: which gateway to obey, what to show
 * when alone, what to report and what to store.
 */
@NullMarked
package org.wayout.nodecore.internal;

import org.jspecify.annotations.NullMarked;
