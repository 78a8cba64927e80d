package org.wayout.cli.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.cli.internal.Ran.ROOT;
import static org.wayout.cli.internal.Ran.wayout;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhysicalCommandsTest {
  private static final Path OFFICE = ROOT.resolve("examples/office.yaml");
  private static final Path STAIR_FIRE = ROOT.resolve("examples/scenarios/office-stair-fire.yaml");

  @Test
  void inCfastsFireWayOutKeepsPeopleOutOfSmokeIfTheOtherStairHasRoom(@TempDir Path folder)
      throws IOException {
    // The full office queues at the one stair that it is sent to; docs/evacuation.md has those
    // figures.
    String example = Files.readString(ROOT.resolve("examples/scenarios/office-cfast.yaml"));
    Path cfast =
        Files.writeString(
            folder.resolve("few.yaml"),
            example.replace("../..", ROOT.toString())
                + "people: [{floor: G, count: 60}, {floor: \"1\", count: 60}, {floor: \"2\", count: 60}]\n");
    JsonNode fixed =
        wayout(
                "simulate",
                OFFICE,
                cfast,
                "--sensors",
                "detectors",
                "--algorithm",
                "Fixed",
                "--json")
            .json();
    JsonNode guided = wayout("simulate", OFFICE, cfast, "--sensors", "detectors", "--json").json();
    assertThat(guided.get("alarm_s")).isEqualTo(fixed.get("alarm_s"));
    assertThat(guided.get("untenable_s").asInt())
        .isPositive()
        .isLessThan(fixed.get("untenable_s").asInt() * 3 / 4);
  }

  @Test
  void everyMistakeInAScenarioIsListed(@TempDir Path folder) throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("s.yaml"),
            "model: physical\nobedience: 77\ndelay_s: [90, 15]\nfires: [{floor: G, at: [0, 0], growth: quick}]\n");
    assertThat(wayout("simulate", OFFICE, scenario).refusal())
        .contains("s.yaml:2:", "s.yaml:3:", "inside a wall", "\"quick\"");
  }

  @Test
  void thePlaybackNeverReplacesAnInput(@TempDir Path folder) throws IOException {
    Path scenario = Files.copy(STAIR_FIRE, folder.resolve("s.yaml"));
    assertThat(wayout("simulate", OFFICE, scenario, "--playback", scenario).refusal())
        .contains("input file");
    assertThat(scenario).hasSameTextualContentAs(STAIR_FIRE);
  }

  @Test
  void aFireOfTheStudyCanBeRunAgainFromItsRow(@TempDir Path folder) throws IOException {
    JsonNode study =
        wayout(
                "study",
                "compare",
                OFFICE,
                "--runs",
                2,
                "--seed",
                11,
                "--sensors",
                "levels",
                "--obedience",
                0.38,
                "--json",
                "--out",
                folder)
            .json();
    assertThat(folder.resolve("compare.html")).content().contains("Seeds 11 to 12");
    assertThat(study.get("lives").get(0).get("sensors").asText()).isEqualTo("levels");
    JsonNode row = study.get("fires").get(1);
    String[] at = row.get("fire_at").asText().split(":", -1);
    Path scenario =
        Files.writeString(
            folder.resolve("s.yaml"),
            "model: physical\nseed: 12\nfires: [{floor: %s, at: [%s], growth: %s, peak_kw: %s}]"
                .formatted(at[0], at[1], row.get("growth").asText(), row.get("peak_kw")));
    JsonNode again =
        wayout("simulate", OFFICE, scenario, "--sensors", "levels", "--obedience", 0.38, "--json")
            .json();
    assertThat(again.get("evacuated"))
        .isEqualTo(row.get("WayOut at 38%"))
        .isNotEqualTo(again.get("people"));
  }
}
