package org.wayout.host.internal.systemd;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * systemd's service watchdog. The JDK cannot send the datagram, so {@code systemd-notify} does,
 * from a thread that never holds up the caller. Outside systemd this does nothing.
 */
public final class Watchdog {
  private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);

  private final Semaphore fed = new Semaphore(0);

  private Watchdog() {}

  /** The service counts as ready from the first {@link #feed}. */
  public static Watchdog start() {
    return start(System.getenv());
  }

  static Watchdog start(Map<String, String> environment) {
    var watchdog = new Watchdog();
    String socket = environment.get("NOTIFY_SOCKET");
    if (socket != null) {
      // A quarter of the time-out: two beats may be late before systemd acts.
      long beatMs = Long.parseLong(environment.getOrDefault("WATCHDOG_USEC", "60000000")) / 4000;
      var thread = new Thread(() -> watchdog.beat(socket, beatMs), "watchdog");
      thread.setDaemon(true);
      thread.start();
    }
    return watchdog;
  }

  /** Call it from the loop that must not freeze, at every step. */
  public void feed() {
    if (fed.availablePermits() == 0) {
      fed.release();
    }
  }

  private void beat(String socket, long beatMs) {
    var notify =
        new ProcessBuilder("systemd-notify", "READY=1", "WATCHDOG=1")
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT);
    notify.environment().put("NOTIFY_SOCKET", socket);
    try {
      while (true) {
        fed.acquire();
        try {
          notify.start().waitFor();
        } catch (IOException e) {
          LOG.warn("systemd's watchdog was not fed: {}", e.getMessage());
        }
        Thread.sleep(beatMs);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
