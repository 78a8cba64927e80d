package org.wayout.building.internal.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.Levels;
import org.wayout.common.internal.Measure;
import org.wayout.planner.internal.building.Building;

class LevelKeysTest {
  private static String file(String keys) {
    return "format: 1\nid: b\nfloors:\n  - id: G\n    map: |\n      E...\nsensors:\n"
        + "  - {id: s, floor: G, at: [2, 0], "
        + keys
        + "}\n";
  }

  private static Building read(String keys) {
    return BuildingFile.read(file(keys)).building("b.yaml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      measures: smoke                                       | SMOKE | 3   | 8
      measures: CO                                          | CO    | 30  | 200
      measures: co, alarm_ppm: 100                          | CO    | 15  | 100
      measures: co, warn_ppm: 50                            | CO    | 50  | 200
      measures: smoke, warn_pct_m: '0,5', alarm_pct_m: 6.5  | SMOKE | 0.5 | 6.5
      node: n, iio: {channel: 0, full: 500}                 | CO    | 30  | 200
      """)
  void givesEachSensorItsLevels(String keys, Measure measure, double warn, double alarm) {
    assertThat(read(keys).sensors().get(0).thresholds().levels())
        .isEqualTo(new Levels(measure, warn, alarm));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "measures: smoke",
        "measures: detector",
        "measures: co, alarm_ppm: 100",
        "measures: co, warn_ppm: 30, alarm_ppm: 100",
        "measures: smoke, warn_pct_m: 0.5, silence_s: 30",
        "measures: smoke, node: g1, iio: {address: 0x4b, channel: 3, zero_v: 0.5, full_v: 3, full: 20}"
      })
  void writesWhatWasRead(String keys) {
    assertThat(BuildingText.write(read(keys))).isEqualTo(file(keys));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      measures: smoke, alarm_c: 60                       | remove alarm_c, and use warn_pct_m
      measures: co, limit_c: 90                          | remove limit_c
      measures: co, rise_c_per_min: 5                    | remove rise_c_per_min
      alarm_ppm: 50                                      | write "measures: co"
      measures: co, warn_pct_m: 1                        | write "measures: smoke"
      measures: detector, alarm_pct_m: 5                 | remove alarm_pct_m
      measures: co, warn_ppm: 200                        | must be below
      measures: smoke, alarm_pct_m: 95                   | 0.01 to 90
      measures: co, alarm_ppm: '1,000'                   | "alarm_ppm" cannot be
      measures: smoke, ds18b20: 28-000006c5aefc          | cannot measure "smoke"
      measures: temperature, iio: {channel: 0, full: 50} | cannot measure "temperature"
      iio: {channel: 0, full: 200}                       | set alarm_ppm to 190 or less
      measures: smoke, iio: {channel: 0, full: 500}      | more than there can be
      iio: {channel: 0, full: 500, zero_v: 2}            | above zero_v
      """)
  void refusesWhatWouldDoNothing(String keys, String message) {
    assertThat(BuildingFile.read(file(keys)).errors())
        .singleElement()
        .satisfies(
            error ->
                assertThat(error.line() + ": " + error.message())
                    .startsWith("8: ")
                    .contains(message));
  }

  @Test
  void analogueInputsShareNeitherAChannelNorTheBusPins() {
    String text =
        file("node: n, iio: {channel: 1, full: 500}")
            + "  - {id: t, floor: G, at: [2, 0], node: n, iio: {channel: 1, full: 500}}\n"
            + "  - {id: u, floor: G, at: [2, 0], node: n, contact: {pin: 3}}\n";

    assertThat(BuildingFile.read(text).errors())
        .extracting(Finding::message)
        .satisfiesExactly(
            error -> assertThat(error).contains("A1 of ADS1115 0x48"),
            error -> assertThat(error).contains("reserved for I2C"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      node: n, iio: {channel: 0, full: 500, zero_v: 0} | a cut wire reads as clean air
      node: n, measures: smoke                         | once it has iio
      """)
  void warns(String keys, String message) {
    assertThat(BuildingFile.read(file(keys)).warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains(message));
  }
}
