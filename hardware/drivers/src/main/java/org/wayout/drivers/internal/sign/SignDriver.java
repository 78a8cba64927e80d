package org.wayout.drivers.internal.sign;

import java.util.Map;
import org.wayout.common.internal.SignWiring;

/** Drives all of a node's signs of one kind. */
interface SignDriver {
  /**
   * Takes its own from all the node's signs. It darkens those that are gone, and lights nothing.
   */
  void wire(Map<String, SignWiring> signs);

  /**
   * Brings its signs up to date, and adds to {@code shown} what each shows.
   *
   * @param refresh whether to write again what has not changed
   */
  void show(Map<String, Display> displays, long frame, boolean refresh, Map<String, Shown> shown);
}
