package org.wayout.drawings.internal.propose;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.building.internal.file.BuildingText;
import org.wayout.building.internal.file.Finding;
import org.wayout.building.internal.review.DesignReview;
import org.wayout.planner.internal.building.Building;

class ProposalsTest {
  private static Building office() throws IOException {
    Path file = Path.of(System.getProperty("wayout.root"), "examples", "office.yaml");
    return BuildingFile.read(Files.readAllBytes(file)).building("office.yaml");
  }

  @Test
  void emptyOfficeGetsAllThatTheReviewAsksForAndThenNoMore() throws IOException {
    Building proposed = Proposals.of(office().withDevices(List.of(), List.of()), floor -> true);
    Building saved = BuildingFile.read(BuildingText.write(proposed)).building("proposed");
    assertThat(DesignReview.of(saved))
        .map(Finding::message)
        .noneMatch(message -> message.contains("add a sensor") || message.contains("add a sign"));
    assertThat(saved.sensors()).hasSizeBetween(30, 90);
    // Each face is a sign, and those in a corridor hang back to back.
    assertThat(saved.signs().stream().map(sign -> sign.at()).distinct()).hasSizeBetween(12, 90);
    assertThat(Proposals.of(saved, floor -> true)).isEqualTo(saved);
  }

  @Test
  void roomGetsItsOwnSensorAlthoughTheCorridorsSeesThroughItsDoor() {
    Building building =
        BuildingFile.read(
                """
                format: 1
                id: hall
                floors:
                  - id: G
                    map: |
                      ###########
                      #.....#...#
                      #.....#...#
                      E.........#
                      #.....#...#
                      #.....#...#
                      ###########
                """)
            .building("hall");
    assertThat(Proposals.of(building, floor -> true).sensors())
        .map(sensor -> building.describe(sensor.at()))
        .containsExactly("G:3.5,3.5", "G:8.5,3.5");
  }

  @Test
  void everyLandingAndSmallRoomBehindADoorGetsASensor() {
    String floor =
        """
          - id: %s
            map: |
              ############
              #S.D....D..#
              %s..#....#..#
              ############
        """;
    Building building =
        BuildingFile.read(
                "format: 1\nid: flats\nfloors:\n"
                    + floor.formatted("G", "E")
                    + floor.formatted("U", "#"))
            .building("flats");
    assertThat(Proposals.of(building, any -> true).sensors())
        .map(sensor -> sensor.at().floor() + " room " + (int) (sensor.at().xM() / 4))
        .containsExactlyInAnyOrder(
            "0 room 0", "0 room 1", "0 room 2", "1 room 0", "1 room 1", "1 room 2");
  }

  @Test
  void otherFloorsAndDevicesAlreadyThereAreLeftAlone() throws IOException {
    Building office = office();
    Building sparse =
        office.withDevices(office.sensors().subList(0, 2), office.signs().subList(0, 1));
    Building proposed = Proposals.of(sparse, floor -> floor == 1);
    assertThat(proposed.sensors()).startsWith(sparse.sensors().get(0), sparse.sensors().get(1));
    assertThat(proposed.sensors().stream().skip(2)).isNotEmpty().allMatch(s -> s.at().floor() == 1);
    assertThat(proposed.signs().stream().skip(1)).isNotEmpty().allMatch(s -> s.at().floor() == 1);
  }
}
