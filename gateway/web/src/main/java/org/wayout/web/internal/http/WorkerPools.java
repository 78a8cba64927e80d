package org.wayout.web.internal.http;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.Callback;

/**
 * Each kind of work that can take long has a few threads, and beyond them queues without one. So no
 * kind can hold up another, nor /healthz, the phones and the pages' files, which wait for nothing.
 */
enum WorkerPools {
  DRAFTS(4, "/api/v1/(setup/.*|reload|commissioning/bind)"),
  DOWNLOADS(4, "/api/v1/(journal.*|labels|console/past|console/floors/.*/drawing)"),
  MONITORS(2, "/metrics|/api/v1/openapi.json"),
  /** Logins, and what would be in the console's lane but carries a password. */
  PASSWORDS(4, "/api/v1/session.*"),
  CONSOLE(12, "/api/(?!v1/way/?$).*");

  private static final int MOST_QUEUED = 100;
  private static final Duration LONGEST_QUEUED = Duration.ofMinutes(2);

  private final int threads;
  private final Pattern paths;

  WorkerPools(int threads, String paths) {
    this.threads = threads;
    this.paths = Pattern.compile("(" + paths + ")/?");
  }

  static int threads() {
    return Arrays.stream(values()).mapToInt(lane -> lane.threads).sum();
  }

  /** A chain of handlers, at whose end the routes belong. */
  static Handler handlers() {
    Handler chain = null;
    for (WorkerPools lane : values()) {
      var queue = new LaneQueue();
      queue.setMaxRequestCount(lane.threads);
      queue.setMaxSuspendedRequestCount(MOST_QUEUED);
      queue.setMaxSuspend(LONGEST_QUEUED);
      queue.include((Request request) -> of(request).equals(Optional.of(lane)));
      queue.setHandler(chain);
      chain = queue;
    }
    return Objects.requireNonNull(chain);
  }

  private static Optional<WorkerPools> of(Request request) {
    String path = request.getHttpURI().getPath();
    String login = request.getHeaders().get(HttpHeader.AUTHORIZATION);
    boolean basic = login != null && login.regionMatches(true, 0, "Basic", 0, 5);
    return Arrays.stream(values())
        .filter(lane -> lane.paths.matcher(String.valueOf(path)).matches())
        .findFirst()
        .map(lane -> lane == PASSWORDS && !request.getMethod().equals("POST") ? CONSOLE : lane)
        .map(lane -> lane == CONSOLE && basic ? PASSWORDS : lane);
  }

  private static final class LaneQueue extends QoSHandler {
    @Override
    protected void reject(Request request, Response response, Callback callback, int status) {
      WebServer.refuse(
          response, callback, status, "the gateway is busy with requests like this; try again");
    }

    @Override
    protected void failSuspended(
        Request request, Response response, Callback callback, int status, Throwable failure) {
      reject(request, response, callback, status);
    }
  }
}
