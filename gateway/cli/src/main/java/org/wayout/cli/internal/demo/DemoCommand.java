package org.wayout.cli.internal.demo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Building;
import org.wayout.web.internal.Gateway;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = {
      "Runs the whole system on simulated hardware, and sets it on fire.",
      "Starts a broker, a gateway and real node firmware for a three-storey office, on this machine"
          + " alone, and prints the address of a live page. It leaves nothing behind."
    },
    footer = "%nExample:%n  wayout demo --seconds 60")
public final class DemoCommand implements Callable<Integer> {
  private static final long TICK_MS = 250;

  @Mixin private Terminal terminal = new Terminal();

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "End after so long. Default: at Ctrl+C.")
  private int seconds = Integer.MAX_VALUE;

  @Option(
      names = "--http-port",
      paramLabel = "N",
      description = "The page's port, or a free one if it is taken. Default: ${DEFAULT-VALUE}.")
  private int httpPort = 8080;

  /** Holds the first lines back until the address has been printed. */
  private final BlockingQueue<String> story = new LinkedBlockingQueue<>(10_000);

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (seconds < 1) {
      throw new InputException("--seconds must be 1 or more");
    }
    if (httpPort < 0 || httpPort > 65_535) {
      throw new InputException("--http-port must be from 0 to 65535");
    }
    try (var demo = new Demo()) {
      var onInterrupt = new Thread(demo::close);
      Runtime.getRuntime().addShutdownHook(onInterrupt);
      Gateway gateway = demo.start(isFree(httpPort) ? httpPort : 0, story::offer);
      greet(demo.building(), gateway);
      long endNs = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
      while (System.nanoTime() - endNs < 0) {
        if (!demo.tick()) {
          return 0;
        }
        Thread.sleep(TICK_MS);
        for (String line = story.poll(); line != null; line = story.poll()) {
          terminal.out().println(line);
        }
      }
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }
    return 0;
  }

  private void greet(Building building, Gateway gateway) {
    terminal
        .out()
        .printf(
            Locale.ROOT,
            "%s: %d floors, %d sensors and %d signs on %d simulated Raspberry Pis.%n%n"
                + "  Open %s/%n%n"
                + "A fire starts in a few seconds. Ctrl+C ends the demo. Broker: %s%n%n",
            building.name(),
            building.floors().size(),
            building.sensors().size(),
            building.signs().size(),
            building.nodeIds().size(),
            gateway.httpAddress(),
            gateway.brokerUrl());
  }

  private static boolean isFree(int port) {
    try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.isBound();
    } catch (IOException taken) {
      return false;
    }
  }
}
