package org.wayout.tests.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.NONE;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.common.internal.ProbeId;
import org.wayout.simulated.internal.SimulatedPi;
import org.wayout.tests.rig.TestSite;
import org.wayout.tests.rig.TestSite.Broker;

class ProbeToArrowTest {
  private static final String AT_110_C =
      "e0 06 4b 46 7f ff 10 10 94 : crc=94 YES\ne0 06 4b 46 7f ff 10 10 94 t=110000\n";

  @TempDir Path folder;
  private TestSite site;

  @AfterEach
  void stop() {
    if (site != null) {
      site.close();
    }
  }

  @OnBothBrokers
  void probeBytesTurnPinsAndSpiFramesAndMakeThemFlash(Broker broker) throws IOException {
    site = new TestSite(folder, broker, Corridor.FILE).start();
    SimulatedPi lamps = site.pi("g1");
    soon().until(() -> lamps.high(17) && !lamps.high(27) && !lamps.high(22));
    awaitRows("0110", "0230", "037e", "04fe", "057e", "0630", "0710", "0800");
    assertThat(site.look("a").flashing()).isFalse();

    site.write("west", AT_110_C);
    soon().until(() -> !lamps.high(17) && lamps.high(27) && !lamps.high(22));
    awaitRows("0110", "0218", "03fc", "04fe", "05fc", "0618", "0710", "0838");
    soon().until(() -> Corridor.SIGNS_FROM_WEST.stream().allMatch(s -> site.look(s).flashing()));
  }

  @OnBothBrokers
  void nodesMayStartBeforeTheGatewayAndAreDarkUntilWired(Broker broker) throws IOException {
    site = new TestSite(folder, broker, Corridor.FILE);
    site.startNode("g1");
    site.startNode("g2");
    site.keeps("a", null, Duration.ofMillis(500));
    site.startGateway();
    site.shows("a", LEFT).shows("b", LEFT).shows("c", RIGHT).shows("d", RIGHT);
  }

  @OnBothBrokers
  void allReconnectAndCatchUpWithAFireThatBeganMeanwhile(Broker broker) throws IOException {
    site = new TestSite(folder, broker, Corridor.FILE).start();
    site.stopGateway();
    site.heat("west", 110).startGateway();
    site.shows("b", RIGHT);
    if (broker == Broker.MOSQUITTO) {
      site.mosquitto().kill();
      site.mosquitto().start();
    }
    site.heat("east", 110).shows("c", NONE);
  }

  @OnBothBrokers
  void nodeReportsAFailedWriteAndAProbeThatNobodyHasAssigned(Broker broker) throws IOException {
    site = new TestSite(folder, broker, Corridor.FILE).start();
    site.pi("g2").chain(0).failWrites(true);
    site.pi("g2").probes().set(new ProbeId(0xBEEF), 33.5);
    site.wiretap().await("/g2/status", "\"28-00000000beef\":33.5");
    soon().until(() -> site.get("/api/v1/status").contains("SPI 0.0 write failed"));

    site.heat("west", 110).heat("east", 110).shows("d", NONE);
    site.pi("g2").chain(0).failWrites(false);
    site.shows("b", NONE);
    soon().until(() -> !site.get("/api/v1/status").contains("SPI 0.0 write failed"));
  }

  /** The last two bytes of a frame stay in the module nearest to the Pi. */
  private void awaitRows(String... registerAndValue) {
    soon().untilAsserted(() -> assertThat(nearestModule()).containsSequence(registerAndValue));
  }

  private List<String> nearestModule() {
    return site.pi("g2").chain(0).frames().stream()
        .map(frame -> frame.substring(frame.length() - 4))
        .toList();
  }
}
