package org.wayout.building.internal.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;

class BuildingFileTest {
  private static final String GOOD =
      """
      format: 1
      id: cafe
      name: Café
      floors:
        - id: 01
          map: |
            #######
            E....S#
            #######
        - id: no
          map: |
              #####
            ###..S#
            #....##
            ######
      sensors:
        - {id: a, floor: 01, at: [2, 1], node: n, ds18b20: 28-000006c5aefc}
      signs:
        - {id: s, floor: no, at: [3, 1], faces: south, node: n, lamps: {left: 17, cross: 22}}
      """;

  private static List<String> errors(String text) {
    return BuildingFile.read(text).errors().stream()
        .map(e -> e.line() + ": " + e.message())
        .toList();
  }

  @Test
  void idsStayTextAndAMapMayStartOutside() {
    Building building = BuildingFile.read(GOOD).building("cafe.yaml");

    assertThat(building.floors()).extracting(Floor::id).containsExactly("01", "no");
    assertThat(building.floors().get(1).rows())
        .containsExactly("  #####", "###..S#", "#....##", "######");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void everyEncodingOfNotepadReadsTheSame(String charset, boolean marked) {
    byte[] saved =
        ((marked ? "\uFEFF" : "") + GOOD.replace("\n", "\r\n")).getBytes(Charset.forName(charset));

    assertThat(BuildingFile.read(saved).building("cafe.yaml"))
        .isEqualTo(BuildingFile.read(GOOD).draft());
  }

  @Test
  void noBreakSpacesAreSpaces() {
    assertThat(BuildingFile.read(GOOD.replace(' ', '\u00a0'))).isEqualTo(BuildingFile.read(GOOD));
  }

  @Test
  void allMistakesAreReportedAtOnce() {
    assertThat(
            errors(
                """
        format: 1
        id: bad
        floors:
          - id: G
            map: |
              #########
              E..x.#..#
              #S#######
        sensors:
          - {id: a, floor: G, at: [2, 0]}
          - {id: a, floor: G, at: [1, 1]}
        signs:
        \t- {id: s, floor: G, at: [1, 1], faces: south, node: n, lamps: {left: 17, cross: 22}}
          - {id: t, floor: G, at: [2, 1], face: south, node: n, lamps: {left: 17, cross: 23}}
        """))
        .satisfiesExactly(
            e -> assertThat(e).startsWith("7: unknown map character \"x\" in column 3"),
            e -> assertThat(e).startsWith("7: the floor at G:4,1 (1 cell) has no way out"),
            e -> assertThat(e).startsWith("7: the floor at G:6,1 (2 cells) has no way out"),
            e -> assertThat(e).startsWith("8: the stair at G:1,2 leads nowhere"),
            e ->
                assertThat(e)
                    .isEqualTo(
                        "10: sensor \"a\" at 2,0 is inside a wall on floor G; the nearest floor is at 2,1"),
            e ->
                assertThat(e)
                    .startsWith(
                        "11: sensor id \"a\" is used twice, first by the sensor on line 10"),
            e -> assertThat(e).isEqualTo("13: this line is indented with a tab; use spaces"),
            e ->
                assertThat(e)
                    .isEqualTo("14: unknown key \"face\" in a sign; did you mean \"faces\"?"),
            e -> assertThat(e).startsWith("14: pin 17 on node \"n\" is used twice"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      format: 1  | format: 2                | 1: this file is in format 2
      name: Café | id: again                | 3: the key "id" is already given on line 2
      name: Café | cell_size: 1 m           | 3: "cell_size" cannot be "1 m"
      [2, 1]     | [2,5, 1]                 | 17: "at" cannot be read
      [2, 1]     | [2, 1], range: 7,5       | 17: unknown key "5" in a sensor; if this is a decimal comma
      [2, 1]     | [2, 1                    | 17: not valid YAML
      [2, 1]     | [90, 1]                  | 17: sensor "a" at 90,1 is outside the building
      floor: 01  | floor: 1                 | 17: there is no floor "1"; did you mean "01"?
      c5aefc     | c5                       | 17: "28-000006c5" is not a DS18B20
      left: 17   | left: 4                  | 19: the left lamp of sign "s" is on pin 4, which is reserved for the 1-Wire bus
      left: 17   | left: 37                 | 19: the Pi has no GPIO 37
      [2, 1]     | [2, 1], measures: detector | 17: sensor "a" cannot measure "detector" with "ds18b20"
      [3, 1]     | [3, 1], height_mm: 0.16  | 19: "height_mm" cannot be "0.16"
      south      | soth                     | 19: "faces" cannot be "soth"; did you mean "south"?
      """)
  void aMistakeNamesItsLineAndFix(String good, String bad, String expected) {
    assertThat(errors(GOOD.replace(good, bad))).singleElement().asString().startsWith(expected);
  }

  @Test
  void measuresAndHeightsFollowTheWiringUnlessGivenAndAreWrittenBack() {
    String more =
        GOOD.replace(
            "signs:\n",
"""
  - {id: b, floor: 01, at: [3, 1], measures: detector}
  - {id: c, floor: 01, at: [4, 1], node: n, contact: {pin: 5}}
signs:
  - {id: bare, floor: 01, at: [1, 1], faces: south, node: n, matrix: {position: 0}}
  - {id: tall, floor: 01, at: [2, 1], faces: south, height_mm: 160, matrix: {position: 1}}
  - {id: planned, floor: 01, at: [3, 1], faces: south}
""");
    Building read = BuildingFile.read(more).building("");
    for (Building building :
        List.of(read, BuildingFile.read(BuildingText.write(read)).building(""))) {
      assertThat(building.sensors())
          .extracting(Sensor::measures)
          .containsExactly(Measure.TEMPERATURE, Measure.DETECTOR, Measure.DETECTOR);
      assertThat(building.signs())
          .extracting(Sign::legibleM)
          .containsExactly(6.4, 32.0, 20.0, 20.0);
    }
  }

  @Test
  void aKeyIsNeverRepeatedInAMessage() {
    assertThat(
            errors(
                GOOD.replace(
                    "ds18b20: 28-000006c5aefc",
                    "bluetooth: {address: 'A4:C1:38:00:11:22', format: bthome, key: 231d39c1d7}")))
        .singleElement()
        .asString()
        .contains("32 hexadecimal digits")
        .doesNotContain("231d");
  }

  @Test
  void aThermometerAtTheTopOfItsRangeIsHotEvenInAKitchen() {
    Sensor kitchen =
        BuildingFile.read(
                GOOD.replace(
                    "ds18b20: 28-000006c5aefc",
                    "alarm_c: 80, bluetooth: {address: a4c138001122, format: gatt, max_c: 70}"))
            .building("")
            .sensors()
            .get(0);

    assertThat(kitchen.thresholds().stateAt(69)).isEqualTo(ZoneState.NORMAL);
    assertThat(kitchen.thresholds().stateAt(70)).isEqualTo(ZoneState.ALARM);
  }

  @Test
  void tenMillionCellsAreWithinTheLimitAndMoreThanTheLimitIsRefused() {
    String head =
        "format: 1\nid: big\nfloors:\n  - id: G\n    map: |\n      E" + ".".repeat(3999) + "\n";

    assertThat(errors(head + "      .\n".repeat(2500))).isEmpty();
    assertThat(errors(head + "      .\n".repeat(7000)))
        .singleElement()
        .asString()
        .contains("past the limit of 25000000");
  }

  @Test
  void nestingAndAliasesCannotExhaustTheReader() {
    String laughs =
        IntStream.range(1, 12)
            .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
            .collect(Collectors.joining());

    assertThat(errors("a: " + "[".repeat(100_000))).singleElement().asString().contains("limit");
    assertThat(errors("a0: &a0 x\n" + laughs)).singleElement().asString().contains("limit");
  }

  @Test
  void anyTextIsWrittenSoThatItReadsBack() {
    for (String id :
        List.of("no", "01", "a: b", "#1", "\"q\" \\", "Café", "1-hall", "x, y", " x", "*")) {
      assertThat(BuildingFile.read(GOOD.replace("Café", BuildingText.scalar(id))).draft().name())
          .isEqualTo(id);
    }
  }
}
