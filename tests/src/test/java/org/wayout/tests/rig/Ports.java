package org.wayout.tests.rig;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicLong;

/** Ports on loopback, for servers that must come back on the same one. */
public final class Ports {
  // Below the range from which the kernel picks, or a client could take a stopped server's port.
  private static final int FIRST = 12_000;
  private static final int COUNT = 20_000;

  /** Each JVM starts elsewhere, so that builds can run side by side. */
  private static final AtomicLong NEXT = new AtomicLong(ProcessHandle.current().pid() * 211);

  private Ports() {}

  public static int free() {
    for (int i = 0; i < COUNT; i++) {
      int port = FIRST + (int) (NEXT.getAndIncrement() % COUNT);
      try (var socket = new Socket()) {
        // It does not listen, or a child process started in this moment would keep the port.
        socket.setReuseAddress(true);
        socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        return socket.getLocalPort();
      } catch (IOException taken) {
        // On to the next.
      }
    }
    throw new IllegalStateException("no free port");
  }
}
