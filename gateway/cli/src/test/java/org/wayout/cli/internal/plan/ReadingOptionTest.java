package org.wayout.cli.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.cli.internal.Ran.wayout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingOptionTest {
  private Path file;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    file =
        Files.writeString(
            folder.resolve("b.yaml"),
            """
        format: 1
        id: b
        floors:
          - id: G
            map: |
              ###########
              E.........E
              ###########
        sensors:
          - {id: t, floor: G, at: [1, 1], range: 1}
          - {id: s, floor: G, at: [1, 1], range: 1, measures: smoke}
          - {id: c, floor: G, at: [1, 1], range: 1, measures: co}
          - {id: d, floor: G, at: [1, 1], range: 1, measures: detector}
        signs:
          - {id: hall, floor: G, at: [4, 1], faces: south}
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "t=20 left",
        "t=70 right",
        "s=0.5 left",
        "s=12,5 right",
        "c=5 left",
        "c=400 right",
        "d=off left",
        "d=ON right"
      })
  void eachSensorIsReadInItsOwnUnit(String reading, String arrow) throws IOException {
    assertThat(
            wayout("signs", file, "--json", "--reading", reading)
                .json()
                .at("/signs/hall/arrow")
                .asText())
        .isEqualTo(arrow);
  }

  @ParameterizedTest
  @CsvSource({
    "--reading, s=120, 0 to 100 %/m",
    "--reading, c=much, in ppm",
    "--reading, d=57, SENSOR=on",
    "--reading, cc=1, no sensor",
    "--temp, s=70, write --reading"
  })
  void whatASensorCannotReadIsRefused(String option, String reading, String message) {
    assertThat(wayout("signs", file, option, reading).refusal()).contains(message);
  }

  @Test
  void aRouteThroughTheWorstSmokeStaysOpenAndNamesWhatItMeets() throws IOException {
    List<Object> words = new ArrayList<>(List.of("route", file, "--from", "G:1,1"));
    Stream.of("s=100", "c=400", "d=on").forEach(one -> words.addAll(List.of("--reading", one)));
    assertThat(wayout(words.toArray()).output())
        .contains("s, alarm at 100.0 %/m of smoke", "c, alarm at 400 ppm of CO", "d, alarm", "@▒")
        .doesNotContain("°C");

    words.add("--json");
    assertThat(wayout(words.toArray()).json().at("/routes/0/heat").toString().replace('"', '\''))
        .contains("'s','state':'alarm','smoke_pct_m':100.0", "'co_ppm':400.0", "'active':true")
        .doesNotContain("celsius");
  }
}
