package org.wayout.nodecore.internal;

import org.wayout.common.internal.Aspect;

/**
 * What to put on one sign.
 *
 * @param alone whether to show that the node obeys no gateway
 */
public record SignOrder(Aspect aspect, Mode mode, boolean alone) {
  /** How the picture moves. */
  public enum Mode {
    STEADY,
    FLASHING,
    /** Blinks in a way that no arrow does, so that an installer can find the sign. */
    IDENTIFY
  }
}
