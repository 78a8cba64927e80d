package org.wayout.building.internal.smoke;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;

/** The signs in fires from NIST's CFAST. It prints the table of docs/evacuation.md. */
class SmokeFiresTest {
  private static final Building OFFICE =
      BuildingFile.read(CfastFire.resource("office.yaml")).building("office.yaml");
  private static final List<CfastFire> FIRES =
      Stream.of(
              "01-fast",
              "02-medium",
              "04-smoulder",
              "05-medium-room-shut",
              "06-medium-stairs-shut",
              "09-first-fast",
              "11-first-south-wedged",
              "14-stair-fast")
          .map(CfastFire::new)
          .toList();

  private static Score score(Fitting fitting) {
    Score score =
        FIRES.stream()
            .map(fire -> Score.of(fitting.in(OFFICE), fire))
            .reduce(Score.NONE, Score::plus);
    System.out.printf("%-12s %s%n", Words.of(fitting), score);
    return score;
  }

  @Test
  void fixedSignsScoreAsTheyDidWhenTheFiresWereModelled() {
    assertThat(score(Fitting.FIXED_SIGNS)).isEqualTo(new Score(6812, 1030, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({"PROBES, 6000", "CO_LEVELS, 2300", "DETECTORS, 2300", "SMOKE_LEVELS, 340"})
  void signsKeepPeopleOutOfSmokeAndHeatWithFewNeedlessDetours(Fitting fitting, int mostMisledS) {
    Score score = score(fitting);

    assertThat(score.misled()).isLessThanOrEqualTo(mostMisledS);
    assertThat(score.hot()).isLessThanOrEqualTo(40);
    assertThat(score.needless()).isLessThanOrEqualTo(4000);
  }
}
