package org.wayout.building.internal.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;

class DesignReviewTest {
  private static final String TEE =
      """
      format: 1
      id: tee
      floors:
        - id: G
          map: |
            #####################
            E...................E
            ########.############
            ########.############
            ########.############
            ######.....##########
            #####################
      sensors:
        - {id: west, floor: G, at: [2, 1]}
        - {id: east, floor: G, at: [16, 1]}
        - {id: middle, floor: G, at: [8, 1], range: 3}
      """;

  private static List<String> review(String text) {
    return DesignReview.of(BuildingFile.read(text).building("tee.yaml")).stream()
        .map(f -> f.line() + ": " + f.message())
        .toList();
  }

  @Test
  void findsUnwatchedFloorACutOffRoomAndAJunctionWithNoSign() {
    assertThat(review(TEE))
        .satisfiesExactlyInAnyOrder(
            w ->
                assertThat(w)
                    .startsWith(
                        "7: at the junction G:8,1, a fire at sensor \"west\" changes the way out"),
            w -> assertThat(w).startsWith("11: no sensor watches 5 m² of floor"),
            w ->
                assertThat(w)
                    .startsWith("11: 5 m² around")
                    .contains("cut off by a fire at sensor \"middle\""));
  }

  @Test
  void aSignAnswersForItsJunctionButNeedsItsLamps() {
    assertThat(
            review(
                TEE
                    + "signs: [{id: s, floor: G, at: [8, 1], faces: south, lamps: {left: 17, cross: 22}}]"))
        .noneMatch(w -> w.contains("junction"))
        .anyMatch(
            w ->
                w.startsWith(
                    "17: sign \"s\" cannot show the arrow \"right\", which it needs for a fire at sensor \"west\""));
  }

  @Test
  void smokeCutsNobodyOff() {
    assertThat(review(TEE.replace("range: 3}", "range: 3, measures: smoke}")))
        .noneMatch(w -> w.contains("cut off by a fire at sensor \"middle\""));
  }
}
