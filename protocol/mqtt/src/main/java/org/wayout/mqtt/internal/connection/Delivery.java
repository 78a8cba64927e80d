package org.wayout.mqtt.internal.connection;

/** How hard the broker tries. Nothing is ever kept over a lost connection and sent late. */
public enum Delivery {
  /** QoS 0, for what is repeated anyway. */
  AT_MOST_ONCE,
  /** QoS 1 as far as the broker. Subscribers always receive at QoS 0. */
  AT_LEAST_ONCE,
  /** Kept by the broker for later subscribers. QoS 1, since Moquette keeps nothing at QoS 0. */
  RETAINED
}
