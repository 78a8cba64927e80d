package org.wayout.cli.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.cli.internal.Ran.wayout;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.cli.internal.Ran;

/**
 * Safety rules 4, 5, 6 and 10, by {@code replay}, on recordings that once got misleading arrows.
 */
class RememberedFireTest {
  private static final Path CASES = Ran.ROOT.resolve("tests/src/test/resources/cases/arrows");

  private static JsonNode replay(String building, String recording) throws IOException {
    return wayout(
            "replay",
            CASES.resolve(building + ".yaml"),
            CASES.resolve(recording + ".csv"),
            "--json")
        .json();
  }

  @ParameterizedTest
  @CsvSource({
    "warm-plateau, warm-plateau, 38",
    // The probe is 10 °C over its usual level at 86 s.
    "warm-plateau, warm-slow, 86",
    "burnt-probe-preferred, burnt-probe-preferred, 10",
    "burnt-probe-preferred, sprinkler, 10",
    "smoke-masks-heat, smoke-masks-heat, 6"
  })
  void theSignTurnsAwayInTimeAndNeverBack(String building, String recording, double latestS)
      throws IOException {
    List<JsonNode> turns = replay(building, recording).findParents("sign");

    assertThat(turns).map(turn -> turn.get("arrow").asText()).containsExactly("right");
    assertThat(turns.get(0).get("t").asDouble()).isLessThanOrEqualTo(latestS);
  }

  @Test
  void recoveringFromADraughtIsNothing() throws IOException {
    assertThat(replay("door-rewarm", "door-rewarm").get("events")).isEmpty();
  }

  @Test
  void aGapAfterADraughtIsAFaultAndNoAlarm() throws IOException {
    JsonNode replayed = replay("door-rewarm", "door-rewarm-then-gap");

    assertThat(replayed.findValuesAsText("state")).containsExactly("fault", "normal");
    assertThat(replayed.findParents("sign")).isEmpty();
    assertThat(replayed.has("alarm_t")).isFalse();
  }
}
