package org.wayout.server.internal.broker;

import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.common.internal.InputException;
import org.wayout.server.internal.access.BrokerLogin;
import org.wayout.server.internal.access.EnrolledNodes;

/** The roll as it was last read. A damaged file leaves that in force, and the signs working. */
final class AcceptedLogins {
  private static final Logger LOG = LoggerFactory.getLogger(AcceptedLogins.class);

  private final EnrolledNodes roll;
  private volatile Map<String, BrokerLogin> logins = Map.of();
  private String version = "";
  private String problem = "";

  AcceptedLogins(EnrolledNodes roll) {
    this.roll = roll;
    refresh();
  }

  synchronized void refresh() {
    String now = roll.version();
    if (now.equals(version)) {
      return;
    }
    try {
      logins = roll.logins();
      version = now;
      problem = "";
    } catch (InputException e) {
      if (!problem.equals(e.getMessage())) {
        problem = String.valueOf(e.getMessage());
        LOG.error("Keeping the {} logins last read: {}", logins.size(), problem);
      }
    }
  }

  Optional<BrokerLogin> node(String username) {
    return Optional.ofNullable(logins.get(username)).filter(login -> login.node() != null);
  }

  boolean stands(BrokerLogin login) {
    return login.equals(logins.get(login.username()));
  }
}
