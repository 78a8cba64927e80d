package org.wayout.tests.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.NONE;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.wayout.tests.rig.ChildProcess;
import org.wayout.tests.rig.TestSite;

/** Contacts, the fault relay and Bluetooth thermometers, through to the signs. */
class MoreInputsTest {
  private static final String THERMOMETER = "A4:C1:38:00:00:09";
  private static final int RELAY = 26;

  @TempDir Path folder;

  @Test
  @Execution(CONCURRENT)
  void smokeDetectorTurnsTheSignsAwayFromItsZone() throws IOException {
    try (var site = withWest("contact: {pin: 5, normally: closed}")) {
      site.pi("g1").contact(5, true);
      site.start().shows("b", LEFT);
      site.pi("g1").contact(5, false);
      site.shows("b", RIGHT);
      soon().until(() -> site.look("d").flashing());
    }
  }

  @Test
  @Execution(CONCURRENT)
  void firePanelMakesEverySignFlashOnItsNormalRoute() throws IOException {
    try (var site = withWest("contact: {pin: 5, normally: open, source: panel}")) {
      site.start().pi("g1").contact(5, true);
      soon().until(() -> site.look("a").flashing() && site.look("b").flashing());
      assertThat(site.look("b").arrow()).isEqualTo(LEFT);
    }
  }

  @Test
  @Execution(CONCURRENT)
  void faultRelayDropsForAFaultOnAnotherNodeAndWhenItsOwnStops() throws IOException {
    String file = Corridor.FILE + "nodes: [{id: g1, fault_relay: " + RELAY + "}]\n";
    try (var site = new TestSite(folder, TestSite.Broker.EMBEDDED, file)) {
      var pi = site.start().pi("g1");
      soon().until(() -> pi.high(RELAY));
      site.pi("g2").chain(0).failWrites(true);
      soon().until(() -> !pi.high(RELAY));
      site.pi("g2").chain(0).failWrites(false);
      soon().until(() -> pi.high(RELAY));
      site.stopNode("g1");
      assertThat(pi.high(RELAY)).isFalse();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void nativeCrashOfTheRadioSparesProbesAndSignsAndIsGotOver() throws Exception {
    try (var site =
            withWest("bluetooth: {address: '" + THERMOMETER + "', format: bthome, max_c: 50}");
        var bluez = new MockBlueZ(site.pi("g1").folder())) {
      bluez.start().add(THERMOMETER);
      site.start();
      advertiseUntilReported(site, bluez, "40023408", "west\",\"celsius");

      ProcessHandle radio =
          ProcessHandle.current()
              .children()
              .filter(child -> child.info().commandLine().orElse("").contains(THERMOMETER))
              .findAny()
              .orElseThrow();
      var crash = new ProcessBuilder("sh", "-c", "kill -SEGV " + radio.pid());
      assertThat(new ChildProcess(crash).awaitExit()).isZero();
      site.heat("middle", 110).shows("a", LEFT).heat("east", 110).shows("d", NONE);
      site.wiretap().await("/g1/status", "process crashed");

      // 50 °C is the top of this thermometer's range.
      advertiseUntilReported(site, bluez, "40028813", "\"west\":\"alarm\"");
    }
  }

  private static void advertiseUntilReported(
      TestSite site, MockBlueZ bluez, String hex, String text) {
    soon()
        .pollInterval(Duration.ofMillis(200))
        .until(
            () -> {
              bluez.btHome(THERMOMETER, hex);
              return site.wiretap().on("/g1/readings").toString().contains(text);
            });
  }

  private TestSite withWest(String wiring) throws IOException {
    String file = Corridor.FILE.replace("ds18b20: 28-000000000001", wiring);
    return new TestSite(folder, TestSite.Broker.EMBEDDED, file);
  }
}
