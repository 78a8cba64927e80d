package org.wayout.server.internal.journal;

import java.time.Instant;
import java.util.List;

/**
 * One second's readings.
 *
 * @param values one for each sensor: in its own unit, 0 or 1 for a detector, NaN where no good
 *     reading came
 */
public record Frame(Instant at, List<String> sensors, float[] values) {}
