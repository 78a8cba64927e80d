package org.wayout.cli.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.cli.internal.Ran.ROOT;
import static org.wayout.cli.internal.Ran.wayout;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Safety rule 11, by the commands, on buildings that once got misleading arrows. */
class DoorsAndStairsTest {
  private static final Path CASES = ROOT.resolve("tests/src/test/resources/cases/arrows");

  @TempDir Path folder;

  @Test
  void floorsAboveAFireInTheStairStayDiverted() throws IOException {
    JsonNode events = replay(building("fire-in-stair-below"), "fire-in-stair-below");
    for (String sign : List.of("2-door-w", "3-door-w", "4-door-w", "5-door-w")) {
      assertThat(turns(events, sign)).as(sign).isNotEmpty().allMatch(DoorsAndStairsTest::diverted);
    }
  }

  @Test
  void smokeInTheStairDivertsEveryFloorAboveAtOnce() throws IOException {
    JsonNode events = replay(building("fire-in-stair-below"), "smoke-in-stair-below");
    for (String sign : List.of("2-door-w", "3-door-w", "4-door-w", "5-door-w")) {
      List<JsonNode> turns = turns(events, sign);
      assertThat(turns).as(sign).isNotEmpty().allMatch(DoorsAndStairsTest::diverted);
      assertThat(turns.get(0).get("t").asDouble()).isEqualTo(6);
    }
  }

  @Test
  void onlyARealReasonSendsPeopleOutOfTheStairOntoTheFireFloor() throws IOException {
    Path building = building("out-of-stair-onto-fire-floor");
    assertThat(turns(replay(building, "out-of-stair-onto-fire-floor"), "1-landing")).isEmpty();
    for (String foot : List.of("G-stair-w=20", "G-stair-w=35")) {
      assertThat(signs(building, "1-room=400", foot).get("1-landing").toString())
          .isEqualTo("{\"arrow\":\"ahead\",\"stairs\":\"down\",\"diverted\":false}");
    }
    assertThat(diverted(signs(building, "1-room=400", "G-stair-w=120").get("1-landing"))).isTrue();
  }

  @Test
  void aFireInARoomLeavesACoolCorridorItsArrows() throws IOException {
    Path doorways = building("room-fire-closes-corridor");
    for (Path building :
        List.of(doorways, withDoors(doorways, "###.#####.#####.#####.#####.####"))) {
      JsonNode calm = signs(building);
      assertThat(calm.findValuesAsText("arrow")).containsExactly("right", "right");
      assertThat(signs(building, "room3=120")).isEqualTo(calm);
    }
  }

  @Test
  void doorsKeepAStairOpenPastABurningCorridor() throws IOException {
    Path building = withDoors(building("corridor-fire-closes-stair"), "##.##################");
    JsonNode signs = signs(building, "1-hall-w=120");
    for (String sign : List.of("2-door", "3-door")) {
      assertThat(signs.get(sign).get("arrow").asText()).isEqualTo("ahead");
      assertThat(diverted(signs.get(sign))).isFalse();
    }
    assertThat(warnings(building))
        .noneMatch(warning -> warning.matches(".*(has no door|doors and a probe).*"))
        .anyMatch(warning -> warning.contains("has no sensor of its own on floors G, 1, 2, 3"));
    assertThat(wayout("signs", building).output()).contains("####D ####", "D door");
  }

  @Test
  void withoutThemCheckAsksForDoorsAndAProbe() throws IOException {
    Path building = building("corridor-fire-closes-stair");
    assertThat(signs(building, "1-hall-w=120").at("/3-door/arrow").asText()).isEqualTo("none");
    List<String> warnings = warnings(building);
    assertThat(warnings)
        .anyMatch(
            warning -> warning.startsWith("the stair at G:2,1 has no door on floors G, 1, 2, 3"))
        .anyMatch(warning -> warning.startsWith("the stair at G:2,1 has no sensor of its own"));
    assertThat(warnings)
        .filteredOn(warning -> warning.matches(".*cut off by a fire at sensor \"[G12]-hall-w\".*"))
        .isNotEmpty()
        .allMatch(warning -> warning.endsWith("doors and a sensor of its own"));
  }

  @Test
  void smokeInACorridorTakesTheStairOnlyIfItHasNoDoor() throws IOException {
    Path doorways = building("corridor-smoke-takes-stair");
    Path doors = withDoors(doorways, "##.###################################.##");
    JsonNode open = replay(doorways, "corridor-smoke-takes-stair");
    JsonNode shut = replay(doors, "corridor-smoke-takes-stair");
    for (int floor = 3; floor <= 5; floor++) {
      assertThat(turns(open, floor + "-door-w"))
          .isNotEmpty()
          .allMatch(DoorsAndStairsTest::diverted);
      assertThat(turns(shut, floor + "-door-w")).isEmpty();
      assertThat(turns(shut, floor + "-landing-w")).isEmpty();
    }
  }

  @Test
  void checkNamesDoorsThatPartNothingAndASensorInADoor() throws IOException {
    Path building =
        Files.writeString(
            folder.resolve("doors.yaml"),
            """
            format: 1
            id: doors
            floors:
              - id: G
                map: |
                  ####D########
                  #.....#.....#
                  ###D.####DD##
                  E...........#
                  #############
            sensors:
              - {id: t, floor: G, at: [9, 2]}
            """);
    assertThat(warnings(building))
        .filteredOn(warning -> warning.contains("door"))
        .satisfiesExactly(
            outer -> assertThat(outer).startsWith("the door at G:4,0 does not stand between"),
            ajar -> assertThat(ajar).startsWith("the door at G:3,2 does not stand between"),
            sensor -> assertThat(sensor).startsWith("sensor \"t\" is in a door"));
  }

  @Test
  void theOfficeHasItsDoorsAndProbes() throws IOException {
    assertThat(warnings(ROOT.resolve("examples/office.yaml")))
        .noneMatch(warning -> warning.matches("(the stair|the door|no sensor).*"));
  }

  private static Path building(String name) {
    return CASES.resolve(name + ".yaml");
  }

  /** A copy with a door in each gap of every map row like this one. */
  private Path withDoors(Path building, String row) throws IOException {
    String text = Files.readString(building);
    assertThat(text).contains(row);
    return Files.writeString(
        folder.resolve("doors.yaml"), text.replace(row, row.replace('.', 'D')));
  }

  private static JsonNode signs(Path building, String... temperatures) throws IOException {
    List<Object> words = new ArrayList<>(List.of("signs", building, "--json"));
    for (String temperature : temperatures) {
      words.addAll(List.of("--temp", temperature));
    }
    return wayout(words.toArray()).json().get("signs");
  }

  private static List<String> warnings(Path building) throws IOException {
    return wayout("check", building, "--json").json().get("warnings").findValuesAsText("message");
  }

  private static JsonNode replay(Path building, String recording) throws IOException {
    return wayout("replay", building, CASES.resolve(recording + ".csv"), "--json")
        .json()
        .get("events");
  }

  private static List<JsonNode> turns(JsonNode events, String sign) {
    return events.findParents("sign").stream()
        .filter(event -> event.get("sign").asText().equals(sign))
        .toList();
  }

  private static boolean diverted(JsonNode aspect) {
    return aspect.get("diverted").asBoolean();
  }
}
