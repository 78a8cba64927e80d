package org.wayout.node.internal;

import java.util.ArrayList;
import java.util.List;
import org.wayout.mqtt.internal.enrollment.Enrollment;
import org.wayout.nodecore.internal.NodeInput;

/**
 * Where other threads leave inputs for the loop. Each broker has a share of its own, so a flood
 * from one crowds out neither the other nor the node's sensors.
 */
final class NodeInbox {
  private static final int BYTES_PER_BROKER = 1 << 20;
  private static final int OVERHEAD_BYTES = 4096;
  private static final int MOST_INPUTS = 8192;

  private List<NodeInput> inputs = new ArrayList<>();
  private int[] bytesFrom = new int[Enrollment.MAX_GATEWAYS];

  void add(NodeInput input) {
    addAll(List.of(input));
  }

  /** Adds inputs that the core should see in one step. What does not fit is dropped. */
  synchronized void addAll(List<NodeInput> batch) {
    for (NodeInput input : batch) {
      if (input instanceof NodeInput.Received message) {
        if (bytesFrom[message.gateway()] >= BYTES_PER_BROKER) {
          continue;
        }
        bytesFrom[message.gateway()] += OVERHEAD_BYTES + message.payload().length;
      }
      if (inputs.size() < MOST_INPUTS) {
        inputs.add(input);
      }
    }
    notifyAll();
  }

  /** Takes all there is, waiting at most this long for the first. */
  @SuppressWarnings("WaitNotInLoop") // Returning early with nothing is harmless.
  synchronized List<NodeInput> take(long waitMs) throws InterruptedException {
    if (inputs.isEmpty() && waitMs > 0) {
      wait(waitMs);
    }
    List<NodeInput> taken = inputs;
    inputs = new ArrayList<>();
    bytesFrom = new int[bytesFrom.length];
    return taken;
  }
}
