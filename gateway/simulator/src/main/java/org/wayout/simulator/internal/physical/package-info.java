/**
 * An evacuation in metres and seconds: a fire whose heat and smoke spread, sensors that lag and
 * die, and a crowd that queues, reads signs and turns back. A guide sees only the sensors.
 */
@NullMarked
package org.wayout.simulator.internal.physical;

import org.jspecify.annotations.NullMarked;
