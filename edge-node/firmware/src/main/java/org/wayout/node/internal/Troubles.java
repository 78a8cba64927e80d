package org.wayout.node.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.nodecore.internal.NodeInput;

/** Tells the core and the log when a part stops working and when it works again, once each. */
final class Troubles {
  private static final Logger LOG = LoggerFactory.getLogger(Troubles.class);

  private final NodeInbox inbox;
  private final Map<String, @Nullable String> causes = new HashMap<>();

  Troubles(NodeInbox inbox) {
    this.inbox = inbox;
  }

  /** A null cause means that the part works. */
  synchronized void set(String part, @Nullable String cause) {
    String before = causes.put(part, cause);
    if (!Objects.equals(before, cause)) {
      log(part, cause);
      inbox.add(new NodeInput.Trouble(part, cause));
    }
  }

  static void log(String part, @Nullable String cause) {
    if (cause == null) {
      LOG.info("{} works again", part);
    } else {
      LOG.warn("{}: {}; \"wayout-node doctor\" may give the fix", part, cause);
    }
  }
}
