/**
 * Commissioning: finding and binding probes, walk tests, their recorded results and the hand-over
 * report.
 */
@NullMarked
package org.wayout.web.internal.commission;

import org.jspecify.annotations.NullMarked;
