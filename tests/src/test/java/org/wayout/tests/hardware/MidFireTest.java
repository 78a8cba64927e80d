package org.wayout.tests.hardware;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.tests.rig.TestSite;

/** Rules 5 and 10 at the pins, while the fire panel is on. */
class MidFireTest {
  private static final int PANEL_PIN = 17;

  @TempDir Path folder;
  private TestSite site;

  /** The corridor among the cases, with its devices wired. */
  @BeforeEach
  void start() throws IOException {
    Path corridor =
        Path.of(
            System.getProperty("wayout.root"),
            "tests/src/test/resources/cases/arrows/corridor.yaml");
    String wired =
        Files.readString(corridor)
            .replace("[7, 1],", "[7, 1], ds18b20: 28-000000000001, silence_s: 3,")
            .replace("[32, 1],", "[32, 1], ds18b20: 28-000000000002,")
            .replace("[16, 1],", "[16, 1], matrix: {position: 0},");
    site = new TestSite(folder, TestSite.Broker.EMBEDDED, wired);
    site.start().shows("hall", LEFT).pi("n").contact(PANEL_PIN, true);
    soon().until(() -> site.look("hall").flashing());
  }

  @AfterEach
  void stop() {
    site.close();
  }

  @Test
  void aResetLeavesABurntProbesZoneClosedAndSaysSo() throws Exception {
    site.heat("w", 105).shows("hall", RIGHT).write("w", "");
    soon().until(() -> site.get("/api/v1/status").contains("sensor_lost"));

    assertThat(site.post("/api/v1/reset", "{}"))
        .contains("\"kept_dead\":[\"w\"]", "still burns: w.");
    site.keeps("hall", RIGHT, ofSeconds(2)).post("/api/v1/reset", "{\"sensors\":[\"w\"]}");
    site.shows("hall", LEFT);
  }

  @Test
  void warmthThatIsNoRiseTurnsTheSignAndCoolingDoesNotTurnItBack() {
    site.heat("w", 25.0625).shows("hall", RIGHT);
    site.heat("w", 21).keeps("hall", RIGHT, ofSeconds(2));
  }
}
