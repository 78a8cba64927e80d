package org.wayout.tests.bench.live;

import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.tower.Tower;
import org.wayout.tests.rig.TestSite.Broker;

/**
 * From a reading to its sign commands on the tower, with a thousand nodes reporting and a fire
 * spreading. Arguments: the seconds of fire (60), then the brokers (both).
 */
public final class TowerLoadBenchmark {
  private static final int CALM_S = 30;

  private TowerLoadBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int fireS = args.length > 0 ? Integer.parseInt(args[0]) : 60;
    for (Broker broker : Broker.values()) {
      if (args.length < 2 || broker.name().equalsIgnoreCase(args[1])) {
        run(Tower.of(100), broker, Math.max(fireS, 15));
      }
    }
  }

  private static void run(Building tower, Broker broker, int fireS)
      throws IOException, InterruptedException {
    try (var bench = new Bench();
        var gateway = bench.gateway(tower, broker, 512).launch();
        var swarm = new Swarm(tower, gateway.awaitReady().mqttPort())) {
      swarm.report(true);
      soon().until(swarm::wired);
      Thread.sleep(CALM_S * 1000L);
      var fire = new SpreadingFire(tower);
      swarm.liveIn(fire);
      Thread.sleep(fireS * 1000L);
      swarm.report(false);
      Thread.sleep(3000);

      List<SpreadingFire.Answer> answers = swarm.ask(fire::answers);
      double[] ms = answers.stream().mapToDouble(SpreadingFire.Answer::ms).toArray();
      long sent = swarm.samplesSent();
      Bench.row(
          "Reading to sign command, tower in a spreading fire, " + Bench.name(broker),
          "p99 under 50 ms, no reading lost",
          String.format(
              Locale.ROOT,
              "median %.1f ms, p99 %.1f ms, slowest %.1f ms, of %d zone changes (%d turned signs,"
                  + " %d unanswered); %,d of %,d readings lost",
              Bench.percentile(ms, 50),
              Bench.percentile(ms, 99),
              Bench.percentile(ms, 100),
              ms.length,
              answers.stream().filter(SpreadingFire.Answer::turned).count(),
              swarm.ask(fire::unanswered),
              sent - (long) gateway.figure("wayout_readings_total"),
              sent));
      gateway.process().stop();
    }
  }
}
