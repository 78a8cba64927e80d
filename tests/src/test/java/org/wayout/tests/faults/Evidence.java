package org.wayout.tests.faults;

import org.wayout.common.internal.ZoneState;

/** The most that anything heard, or not heard, by any machine can justify for one sensor. */
final class Evidence {
  ZoneState latch = ZoneState.NORMAL;

  /** The worst that it has read. */
  ZoneState read = ZoneState.NORMAL;

  boolean lostWhileWarm;

  /** How often an operator has reset it, at any gateway. */
  int resets;

  /** Whether it has ever given a reason to agree with another sensor. */
  boolean stirred() {
    return read != ZoneState.NORMAL;
  }
}
