package org.wayout.cli.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.cli.internal.Ran.wayout;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fires in which one danger could hide another. */
class HardFiresTest {
  @TempDir Path folder;

  @Test
  void smokeInTheCorridorDoesNotHideAHotExitFromItsReaders() throws IOException {
    Path building =
        Files.writeString(
            folder.resolve("b.yaml"),
            """
            format: 1
            id: b
            floors:
              - id: G
                map: |
                  ###############################
                  E.............................E
                  ###############################
            sensors:
              - {id: west, floor: G, at: [1, 1], range: 4}
              - {id: smoke, floor: G, at: [12, 1], range: 12, measures: detector}
            signs:
              - {id: exit, floor: G, at: [0, 1], faces: east}
            """);
    Path fire =
        Files.writeString(
            folder.resolve("f.csv"), "time_s,west,smoke\n0,20,0\n1,20,1\n2,95,1\n3,95,1\n");

    List<JsonNode> turns = wayout("replay", building, fire, "--json").json().findParents("sign");

    assertThat(turns).map(turn -> turn.get("arrow").asText()).containsExactly("back");
  }

  @Test
  void anOpenStairThatEndsOnTheFireFloorGivesWayToOneWithItsOwnExit() throws IOException {
    Path building =
        Files.writeString(
            folder.resolve("b.yaml"),
            """
            format: 1
            id: b
            floors:
              - id: G
                map: |
                  ##############################
                  #.......................#....#
                  #.......................#....#
                  E.....S.................D..S.E
                  #.......................#....#
                  #.......................#....#
                  ##############################
              - id: "1"
                map: |
                  ##############################
                  #.......................#....#
                  #.......................#....#
                  #.....S.................D..S.#
                  #.......................#....#
                  #.......................#....#
                  ##############################
            sensors:
              - {id: foot, floor: G, at: [4, 3]}
              - {id: atrium, floor: G, at: [14, 3]}
            signs:
              - {id: gallery, floor: "1", at: [12, 3], faces: south}
            """);

    assertThat(wayout("signs", building, "--json").json().at("/signs/gallery/arrow").asText())
        .isEqualTo("left");
    assertThat(
            wayout("signs", building, "--json", "--temp", "atrium=600")
                .json()
                .at("/signs/gallery/arrow")
                .asText())
        .isEqualTo("right");
  }
}
