package org.wayout.core.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of one step.
 *
 * @param publishes urgent ones first
 * @param store the state for the next start, only when it has changed
 * @param idleWork whether a {@link GatewayInput.Idle} would find something to do
 */
public record GatewayOutputs(
    List<Publish> publishes, List<Event> events, byte @Nullable [] store, boolean idleWork) {

  /**
   * A message for the broker, not to be retained.
   *
   * @param urgent whether it turns a sign
   */
  public record Publish(String topic, byte[] payload, boolean urgent) {}
}
