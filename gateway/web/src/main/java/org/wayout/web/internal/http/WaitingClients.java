package org.wayout.web.internal.http;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.server.Request;

/**
 * The requests whose client has yet to send its body or take its answer. They share a little
 * memory, and when it is full the one that has waited longest is cut off.
 */
final class WaitingClients {
  private static final int MOST_BYTES = 16 << 20;
  private static final int CONNECTION_BYTES = 16 << 10;

  private final Map<Request, Integer> oldestFirst = new LinkedHashMap<>();
  private long total;

  void add(Request request, int heldBytes) {
    for (Request oldest : makeRoom(request, heldBytes + CONNECTION_BYTES)) {
      oldest.getConnectionMetaData().getConnection().getEndPoint().close();
    }
  }

  synchronized void remove(Request request) {
    Integer bytes = oldestFirst.remove(request);
    total -= bytes == null ? 0 : bytes;
  }

  private synchronized List<Request> makeRoom(Request request, int bytes) {
    Integer before = oldestFirst.put(request, bytes);
    total += bytes - (before == null ? 0 : before);
    List<Request> cutOff = new ArrayList<>();
    while (total > MOST_BYTES) {
      Request oldest = oldestFirst.keySet().iterator().next();
      remove(oldest);
      cutOff.add(oldest);
    }
    return cutOff;
  }
}
