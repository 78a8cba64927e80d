package org.wayout.tests.bench.live;

import static java.util.stream.Collectors.joining;
import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.tower.Tower;
import org.wayout.tests.rig.GatewayProcess;
import org.wayout.tests.rig.TestSite.Broker;

/**
 * The tower under full load, on both brokers at once. Ten nodes lose their connection every second.
 * Each minute has a fire and a reset, and Mosquitto is killed and started again. Argument: the
 * minutes (30).
 */
public final class SoakBenchmark {
  private static final int CHECKS = 5;

  private record Check(int minute, double heapMegabytes, double threads, double files) {}

  private SoakBenchmark() {}

  public static void main(String[] args) throws InterruptedException, ExecutionException {
    int minutes = args.length > 0 ? Integer.parseInt(args[0]) : 30;
    Building tower = Tower.of(100);
    var threads = Executors.newCachedThreadPool();
    try {
      List<Callable<String>> runs =
          Stream.of(Broker.values())
              .<Callable<String>>map(broker -> () -> soak(tower, broker, minutes))
              .toList();
      var results = threads.invokeAll(runs);
      for (Broker broker : Broker.values()) {
        Bench.row(
            minutes + " minutes of load with reconnects, " + Bench.name(broker),
            "flat heap, threads and file handles",
            results.get(broker.ordinal()).get());
      }
    } finally {
      threads.shutdown();
    }
  }

  private static String soak(Building tower, Broker broker, int minutes)
      throws IOException, InterruptedException {
    List<Check> checks = new ArrayList<>();
    try (var bench = new Bench();
        var gateway = bench.gateway(tower, broker, 512).launch();
        var swarm = new Swarm(tower, gateway.awaitReady().mqttPort())) {
      swarm.report(true);
      soon().until(swarm::wired);
      for (int minute = 1; minute <= minutes; minute++) {
        liveOneMinute(tower, gateway, swarm);
        if (minute * CHECKS / minutes > (minute - 1) * CHECKS / minutes) {
          soon().until(swarm::wired);
          String scrape = gateway.get("/metrics");
          checks.add(
              new Check(
                  minute,
                  Bench.liveHeap(gateway),
                  GatewayProcess.figure(scrape, "jvm_threads_live_threads"),
                  GatewayProcess.figure(scrape, "process_files_open_files")));
        }
      }
    }
    return "at minutes %s: heap %s MB; threads %s; files %s"
        .formatted(
            list(checks, Check::minute),
            list(checks, Check::heapMegabytes),
            list(checks, Check::threads),
            list(checks, Check::files));
  }

  private static void liveOneMinute(Building tower, GatewayProcess gateway, Swarm swarm)
      throws InterruptedException {
    swarm.liveIn(new SpreadingFire(tower));
    for (int second = 1; second <= 60; second++) {
      Thread.sleep(1000);
      swarm.hangUp(10);
      if (second == 15 && gateway.mosquitto() != null) {
        gateway.mosquitto().kill();
        gateway.mosquitto().start();
      } else if (second == 30) {
        swarm.liveIn(Swarm.CALM);
      } else if (second == 35) {
        gateway.wayout(0, "reset");
      }
    }
  }

  private static String list(List<Check> checks, ToDoubleFunction<Check> figure) {
    return checks.stream()
        .map(check -> "" + Math.round(figure.applyAsDouble(check)))
        .collect(joining(", "));
  }
}
