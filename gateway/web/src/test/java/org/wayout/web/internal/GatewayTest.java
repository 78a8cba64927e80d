package org.wayout.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayout.web.internal.Corridor.soon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.common.internal.InputException;

class GatewayTest {
  private Corridor site;

  @BeforeEach
  void corridor(@TempDir Path folder) {
    site = new Corridor(folder);
  }

  @AfterEach
  void stop() {
    site.close();
  }

  @Test
  void aFireTurnsTheSignAndIsToldJournalledAndCounted() {
    site.start();
    site.shows("left", false).reads("west", 70).shows("right", false);
    site.reads("west", 71, 72).reads("nobody", 20).shows("right", true);

    soon()
        .untilAsserted(
            () ->
                assertThat(String.join("\n", site.story))
                    .containsSubsequence(
                        "guiding corridor",
                        "zone west on floor G: alarm (70.0 °C)",
                        "sign hall on floor G: right (diverted)",
                        "ALARM"));
    soon()
        .untilAsserted(
            () ->
                assertThat(site.text("GET /api/v1/journal/state?at=0s"))
                    .contains("\"alarm\":true", "\"latched\":true", "\"arrow\":\"right\""));
    soon()
        .untilAsserted(
            () ->
                assertThat(site.text("GET /api/v1/journal/readings.csv"))
                    .contains("time_s,west,east", ",72,"));
    assertThat(site.text("GET /metrics"))
        .contains(
            "wayout_alarm 1.0",
            "wayout_readings_total 3.0",
            "wayout_dropped_total{cause=\"unknown_sensor\"} 1.0",
            "jvm_memory_used_bytes");
    assertThat(site.text("GET /healthz")).isEqualTo("{\"status\":\"ok\",\"problems\":{}}");
  }

  @Test
  void latchesAndClosuresOutliveARestartAndSoDoesAReset() {
    site.start();
    site.reads("west", 70, 70, 70, 21).shows("right", true);
    site.send("POST /api/v1/closures", "{'id':'floor','from':'G:6,2'}");

    site.start();
    site.reads("west", 21).shows("right", true);
    assertThat(site.commands).allMatch(command -> command.path("alarm").asBoolean());
    assertThat(site.text("GET /api/v1/closures")).contains("\"floor\"");
    assertThat(site.text("POST /api/v1/reset")).contains("Reset west.");
    site.shows("left", false);

    site.start();
    site.shows("left", false);
    assertThat(site.text("GET /api/v1/journal?kind=action")).contains("operator: reset west");
  }

  @Test
  void aChangedFileIsLoadedKeepingLatchesAndABrokenOneIsNot() {
    site.start();
    site.reads("west", 70, 70, 70).shows("right", true);
    site.write(Corridor.FILE.replace("faces: south", "faces: north"));
    site.shows("left", true);

    site.write(Corridor.FILE.replace("faces:", "face:"));
    soon().until(() -> site.text("GET /healthz").contains("degraded"));
    assertThat(site.text("GET /healthz")).contains("building_file", "corridor.yaml:14", "faces");
    assertThat(site.send("GET /healthz?strict", "").statusCode()).isEqualTo(503);

    site.start();
    site.shows("left", true);
    assertThat(site.text("GET /healthz")).contains("degraded", "last good one");

    site.write(Corridor.FILE.replace("id: corridor", "id: other"));
    assertThat(site.text("POST /api/v1/reload")).contains("must stay \\\"corridor\\\"");
    site.write(Corridor.FILE);
    site.shows("right", true);
    soon().until(() -> site.send("GET /healthz?strict", "").statusCode() == 200);
  }

  @Test
  void anotherBuildingsCopyIsNeverTheFallback() throws IOException {
    site.start();
    site.stop();
    Path other = Files.writeString(site.file.resolveSibling("other.yaml"), "format: 1\n");
    assertThatThrownBy(() -> Gateway.start(new GatewayOptions(other, site.data)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("other.yaml:1");
  }

  @Test
  void guidanceBeginsWhenTheFirstBuildingIsSaved() throws IOException {
    Files.delete(site.file);
    var source = site.start().site().file();
    assertThat(site.text("GET /healthz")).contains("setup");
    assertThat(site.send("GET /", "").headers().firstValue("Location")).contains("/editor/");
    assertThat(site.send("GET /api/v1/status", "").statusCode()).isEqualTo(503);
    assertThatThrownBy(() -> source.save("format: 1".getBytes(UTF_8), "anna"))
        .isInstanceOf(InputException.class);
    assertThat(site.file).doesNotExist();

    source.save(Corridor.FILE.getBytes(UTF_8), "anna");
    site.shows("left", false);
    source.save(Corridor.FILE.replace("south", "north").getBytes(UTF_8), "anna");
    site.shows("right", false);
    assertThat(site.file.resolveSibling("corridor.yaml.bak")).hasContent(Corridor.FILE);
  }

  @Test
  void aDiskThatRefusesEverythingNeverStopsGuidance() throws IOException {
    // A file in the folder's place refuses every write, even root's.
    Files.writeString(site.data, "");
    site.start(options -> options);
    site.reads("west", 70, 70, 70).shows("right", true);
    soon()
        .untilAsserted(
            () ->
                assertThat(site.text("GET /healthz"))
                    .contains("degraded", "\"state\"", "\"journal\""));

    Files.delete(site.data);
    Files.createDirectory(site.data);
    soon().until(() -> site.text("GET /healthz").contains("\"ok\""));
    site.start();
    site.shows("right", true);
    assertThat(site.text("GET /api/v1/journal?kind=alarm")).contains("ALARM");
  }

  @Test
  void aTerminalThatNobodyReadsNeverStopsGuidance() {
    var released = new CompletableFuture<Void>();
    site.start(options -> options.story(line -> released.join()));
    site.reads("west", 70, 70, 70).shows("right", true);
    assertThat(released.complete(null)).isTrue();
  }

  @Test
  void aCoreThatFailsIsMadeAnewWithItsLatches() {
    var live = site.start().site();
    site.reads("west", 70, 70, 70).shows("right", true);
    String boot = site.commands.get(0).path("boot").asText();
    var failure = new CompletableFuture<Void>();
    live.onEveryTurn(
        () -> {
          if (failure.complete(null)) {
            throw new IllegalStateException("a failure that this test makes on purpose");
          }
        });
    soon().until(() -> site.commands.stream().anyMatch(c -> !c.path("boot").asText().equals(boot)));
    assertThat(site.get("/api/v1/status").at("/zones/0/latched").asBoolean()).isTrue();
    assertThat(site.text("GET /metrics")).contains("wayout_core_restarts_total 1.0");
  }

  @Test
  void damagedStateIsSetAsideAndANewerOneIsLeftAlone() throws IOException {
    Path state = Files.createDirectory(site.data).resolve("state-corridor.json");
    Files.writeString(state, "{\"format\":99}");
    assertThatThrownBy(site::start).hasMessageContainingAll("state-corridor.json", "99");
    assertThat(state).hasContent("{\"format\":99}");

    Files.writeString(state, "{\"form");
    site.start();
    site.shows("left", false);
    assertThat(site.story).anyMatch(line -> line.contains("state-corridor.json is damaged"));
    assertThat(site.data.resolve("state-corridor.json.damaged")).hasContent("{\"form");
  }

  @Test
  void aSecondGatewayOnTheSameFolderIsRefused() {
    site.start();
    assertThatThrownBy(() -> Gateway.start(new GatewayOptions(site.file, site.data)))
        .hasMessageContaining("another gateway");
    assertThat(site.data.resolve("running.json")).exists();
  }
}
