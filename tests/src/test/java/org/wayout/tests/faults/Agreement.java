package org.wayout.tests.faults;

import java.util.Set;
import org.wayout.core.internal.Snapshot;
import org.wayout.protocol.internal.message.Status;

/** What must hold once failures have ended: the gateways agree, and the nodes obey the primary. */
record Agreement(SimulatedSite site, Set<String> destroyed) {
  void require() {
    Knowledge primary = site.gateway(0).knowledge();
    for (GatewayMachine gateway : site.gateways()) {
      Knowledge other = gateway.knowledge();
      Violation.unless(
          other.latches().equals(primary.latches()) && other.closures().equals(primary.closures()),
          5,
          () -> "the gateways disagree: " + primary + " and " + other);
    }
    for (Snapshot.Node node : site.gateway(0).snapshot().nodes()) {
      boolean listed =
          site.gateway(0).snapshot().faults().stream()
              .anyMatch(fault -> fault.subject().equals(node.id()));
      // Only a lost disk can lose an alarm that a node goes on holding, and then that is listed.
      boolean excused = destroyed.contains(node.id()) || site.anyDiskLost();
      Violation.unless(
          node.obeys() == Status.Obeys.YOU || (excused && listed) || heldByStandby(node),
          7,
          () -> "node " + node.id() + " has not come back: " + node);
    }
  }

  private boolean heldByStandby(Snapshot.Node node) {
    return node.obeys() == Status.Obeys.OTHER && site.anyDiskLost();
  }
}
