package org.wayout.tests.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.wayout.cli.internal.Wayout;
import org.wayout.common.internal.AnalogueInput;
import org.wayout.tests.rig.ChildProcess;
import org.wayout.tests.rig.TestSite;

/** A CO cell on a converter, from the kernel's files through to the signs. */
class AnalogueLevelsTest {
  static final AnalogueInput CELL = new AnalogueInput(0x49, 2, 0.4, 2, 500);
  static final String FILE =
      Corridor.FILE.replace(
          "signs:",
          """
            - {id: gas, floor: G, at: [3, 1], range: 2, node: g1, measures: co,
               iio: {address: 0x49, channel: 2, full: 500}}
          signs:""");

  @TempDir Path folder;

  @Test
  @Execution(CONCURRENT)
  void carbonMonoxideTurnsASignOfAnotherNodeAndIsToldInPpm() throws Exception {
    try (var site = inCleanAir()) {
      site.pi("g1").converters().set(CELL, 1.36);

      site.shows("b", RIGHT).wiretap().await("/g1/readings", "\"gas\",\"co_ppm\":300");
      soon().until(() -> site.look("d").flashing());

      assertThat(site.get("/api/v1/status"))
          .containsPattern("\"gas\",\"measures\":\"co\"[^}]*\"co_ppm\":300");
      assertThat(site.get("/metrics"))
          .contains("wayout_highest_co_ppm 300", "wayout_highest_celsius 21");
      soon()
          .untilAsserted(
              () ->
                  assertThat(site.get("/api/v1/journal"))
                      .contains("zone gas on floor G: alarm (300 ppm of CO)"));
      soon()
          .untilAsserted(
              () ->
                  assertThat(site.get("/api/v1/journal/readings.csv"))
                      .containsPattern("(?s)time_s,west,middle,east,gas\\R.*,300\\R"));

      Path csv =
          Files.writeString(folder.resolve("fire.csv"), site.get("/api/v1/journal/readings.csv"));
      var out = new StringWriter();
      Wayout.run(
          new PrintWriter(out),
          new PrintWriter(out),
          "replay",
          site.file().toString(),
          csv.toString());
      assertThat(out.toString()).contains("sensor gas: alarm, 300.0 ppm", "sign a: right");
    }
  }

  @Test
  @Execution(CONCURRENT)
  void carbonMonoxideTurnsTheSignOfANodeThatIsAlone() throws IOException {
    try (var site = inCleanAir()) {
      Path state = site.pi("g1").folder().resolve("data/state.json");
      soon()
          .ignoreExceptions()
          .until(() -> Files.readString(state).matches("(?s).*\"fallbacks\".*\"gas\".*"));
      site.stopGateway();
      site.pi("g1").converters().set(CELL, 3.3);

      site.shows("a", RIGHT);
      soon().until(() -> site.look("a").flashing());
    }
  }

  @Test
  @Execution(CONCURRENT)
  void cutWireIsAFaultAndAReadThatHangsHoldsUpNoSign() throws Exception {
    try (var site = inCleanAir()) {
      site.pi("g1").converters().set(CELL, 0);
      site.wiretap().await("/g1/readings", "\"gas\",\"fault\":\"under-range\"");

      Path pipe = folder.resolve("pipe");
      assertThat(new ChildProcess(new ProcessBuilder("mkfifo", pipe.toString())).awaitExit())
          .isZero();
      Files.move(
          pipe, site.pi("g1").converters().file(CELL, "raw"), StandardCopyOption.ATOMIC_MOVE);

      // Opening the pipe waits until the node reads it, and that read lasts while it is open.
      var stuck = Files.newOutputStream(site.pi("g1").converters().file(CELL, "raw"));
      try (stuck) {
        site.heat("west", 110).shows("a", RIGHT);
        site.pi("g1").sense(CELL, 0);
      }
    }
  }

  private TestSite inCleanAir() throws IOException {
    var site = new TestSite(folder, TestSite.Broker.EMBEDDED, FILE);
    site.pi("g1").sense(CELL, 0);
    site.start().shows("a", LEFT).shows("b", LEFT);
    site.wiretap().await("/g1/readings", "\"gas\",\"co_ppm\":0");
    return site;
  }
}
