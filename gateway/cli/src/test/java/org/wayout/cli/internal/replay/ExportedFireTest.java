package org.wayout.cli.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.cli.internal.Ran;

/** Exports that were once misread or refused. The fire is at {@code west}. */
class ExportedFireTest {
  private static final Path CASES = Ran.ROOT.resolve("tests/src/test/resources/cases/recordings");

  private static JsonNode replay(String recording, @Nullable String option) throws IOException {
    Stream<Object> words =
        Stream.of(
            "replay", CASES.resolve("hall.yaml"), CASES.resolve(recording + ".csv"), "--json");
    return Ran.wayout(Stream.concat(words, Stream.ofNullable(option)).toArray()).json();
  }

  @ParameterizedTest
  @CsvSource({
    "one-row-per-reading,",
    "one-row-per-reading, --column=west=temperature",
    "stacked-entities,",
    "stacked-entities, --column=west=sensor.west",
    "stacked-entities, --column=west=state",
    "nanoseconds,",
    "padded-with-nan,",
    "padded-with-nan, --time=Test_Time",
    "influx-annotated,",
    "influx-annotated, --column=west=_value"
  })
  void theAlarmComesAtSixtySeconds(String recording, @Nullable String option) throws IOException {
    JsonNode replayed = replay(recording, option);

    assertThat(replayed.get("alarm_t").asDouble()).isEqualTo(60);
    assertThat(replayed.get("step_s").asDouble()).isEqualTo(10);
    assertThat(replayed.findValuesAsText("sensor")).containsOnly("west");
    assertThat(replayed.findValuesAsText("lost")).containsOnly("false");
    assertThat(replayed.findValuesAsText("arrow")).containsExactly("right");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--column=west=sensor.west", "--column=west=state"})
  void aHistoryOfChangesIsNoLostSensor(String option) throws IOException {
    JsonNode replayed = replay("changes-only", option);

    assertThat(replayed.has("alarm_t")).isFalse();
    assertThat(replayed.findValuesAsText("state")).containsExactly("rising", "normal");
  }

  @Test
  void withoutHoldingItsGapsAreSilence() throws IOException {
    assertThat(replay("changes-only", "--no-hold").findValuesAsText("lost")).contains("true");
  }

  @Test
  void smokeAndCoAreGivenInTheirOwnUnits(@TempDir Path folder) throws IOException {
    Path hall =
        Files.writeString(
            folder.resolve("hall.yaml"),
            Files.readString(CASES.resolve("hall.yaml"))
                .replace("node: n1, ds18b20: 28-0000000000a1", "measures: smoke")
                .replace("node: n1, ds18b20: 28-0000000000a2", "measures: co"));
    Path log = Files.writeString(folder.resolve("log.csv"), "t,west,east\n0,0,0\n9,1,0.005\n");

    assertThat(Ran.wayout("replay", hall, log, "--smoke-unit=dB/m", "--co-unit=%").out())
        .contains("sensor west: alarm, 20.6 %/m", "sensor east: rising, 50.0 ppm");
    assertThat(
            Ran.wayout("replay", hall, log, "--smoke-unit=OD", "--co-unit=%", "--json")
                .json()
                .toString())
        .contains("\"smoke_pct_m\":90.0", "\"co_ppm\":50.0")
        .doesNotContain("celsius");
    assertThat(Ran.wayout("replay", hall, log, "--smoke-unit=ppm").refusal())
        .contains("write one of %/m, %/ft");
  }
}
