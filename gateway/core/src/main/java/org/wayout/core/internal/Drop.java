package org.wayout.core.internal;

/** Why a message, or one sample in it, was ignored. */
public enum Drop {
  RETAINED,
  UNKNOWN_TOPIC,
  UNKNOWN_NODE,
  OVERSIZED,
  MALFORMED,
  /** Repeated, overtaken, or from an earlier start of the node. */
  OLD,
  UNKNOWN_SENSOR,
  /** The sensor belongs to another node, or to none. */
  FOREIGN_SENSOR,
  /** Not a number, or not one that a sensor could give. */
  IMPOSSIBLE_VALUE
}
