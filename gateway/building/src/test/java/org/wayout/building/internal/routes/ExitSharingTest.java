package org.wayout.building.internal.routes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Reading;
import org.wayout.planner.internal.Planner;

class ExitSharingTest {
  /** Doors of 1 m in the west and 3 m in the east, and one of 2 m between them. */
  private static Planner hall(String middleDoor, int occupants) {
    String signs =
        IntStream.range(0, 8)
            .mapToObj(
                i -> "  - {id: s%d, floor: G, at: [%d, 2], faces: south}\n".formatted(i, 3 + 5 * i))
            .collect(joining());
    String text =
        """
        format: 1
        id: hall
        floors:
          - id: G
            occupants: %d
            map: |
              ##########%s##############################
              #........................................E
              E........................................E
              #........................................E
              ##########################################
        sensors:
          - {id: door, floor: G, at: [10, 1], range: 1}
        signs:
        """;
    return new Planner(
        BuildingFile.read(text.formatted(occupants, middleDoor) + signs).building("hall"), 0);
  }

  private static String arrows(Planner planner) {
    return IntStream.range(0, 8)
        .mapToObj(sign -> planner.aspect(sign).arrow())
        .map(arrow -> arrow == Arrow.LEFT ? "<" : arrow == Arrow.RIGHT ? ">" : "^")
        .collect(joining());
  }

  @Test
  void withoutACrowdEverySignShowsTheNearestExit() {
    assertThat(arrows(hall("##", 0))).isEqualTo("<<<<>>>>");
    assertThat(arrows(hall("##", 8))).isEqualTo("<<<<>>>>");
  }

  @Test
  void theWiderDoorTakesMoreOfACrowdAndThatIsTheNormalRoute() {
    Planner planner = hall("##", 400);
    assertThat(arrows(planner)).isEqualTo("<<>>>>>>");
    assertThat(planner.step(0).signs()).isEmpty();
    assertThat(planner.aspect(2).diverted()).isFalse();
  }

  @Test
  void whenAnExitIsLostTheSignsTurnOnceAndNoMoreForQueues() {
    Planner planner = hall("EE", 400);
    String calm = arrows(planner);
    List<Integer> turnsS = new ArrayList<>();
    for (int tenth = 0; tenth < 1200; tenth++) {
      if (tenth % 10 == 0) {
        planner.read(tenth * 100L, 0, new Reading.Celsius(120));
      }
      if (planner.step(tenth * 100L).signs().length > 0) {
        turnsS.add(tenth / 10);
      }
    }
    assertThat(arrows(planner)).isNotEqualTo(calm);
    assertThat(turnsS).containsExactly(0);

    planner.read(120_000, 0, new Reading.Celsius(20));
    planner.reset(0);
    planner.step(120_000);
    planner.step(120_100);
    assertThat(arrows(planner)).isEqualTo(calm);
  }
}
