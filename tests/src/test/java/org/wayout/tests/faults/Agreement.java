package org.wayout.tests.faults;

import java.util.Set;
import org.wayout.core.internal.Snapshot;
import org.wayout.protocol.internal.message.Status;

/** What must hold once failures have ended: the gateways agree, and the nodes obey the primary. */
record Agreement(SimulatedSite site, Set<String> destroyed) {
  void require() {
    Knowledge primary = site.gateway(0).knowledge();
    for (GatewayMachine gateway : site.gateways().subList(1, site.gateways().size())) {
      Knowledge other = gateway.knowledge();
      site.judge()
          .require(Check.GATEWAYS_AGREE, other.equals(primary), () -> primary + " and " + other);
    }
    for (Snapshot.Node node : site.gateway(0).snapshot().nodes()) {
      boolean listed =
          site.gateway(0).snapshot().faults().stream()
              .anyMatch(fault -> fault.subject().equals(node.id()));
      // Only a lost disk can lose an alarm that a node goes on holding, and then that is listed.
      boolean excused = destroyed.contains(node.id()) || site.anyDiskLost();
      site.judge()
          .require(
              Check.NODE_COMES_BACK,
              node.obeys() == Status.Obeys.YOU || (excused && listed) || heldByStandby(node),
              () -> "node " + node.id() + " has not come back: " + node);
    }
  }

  private boolean heldByStandby(Snapshot.Node node) {
    return node.obeys() == Status.Obeys.OTHER && site.anyDiskLost();
  }
}
