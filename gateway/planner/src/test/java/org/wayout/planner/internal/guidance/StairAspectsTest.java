package org.wayout.planner.internal.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.AHEAD;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Stairs;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.Place;
import org.wayout.planner.internal.tower.Tower;

/** When a sign adds "up" or "down" to its arrow. */
class StairAspectsTest {
  @Test
  void onAFlightDownThatLeadsNowhereDownWouldMeanThatFlight() {
    new DrawnSign("S##SE", "v..S#").over('S').shows(RIGHT);
    new DrawnSign("v..S#", "S##SE").over('S').shows(RIGHT);
  }

  @Test
  void onAFlightUpTheWayDownIsShown() {
    new DrawnSign("###SE", "v..S#", "S####").over('S').shows(RIGHT, Stairs.DOWN);
  }

  @Test
  void onWideStepsTheWayDownIsShownThoughItStartsBesideTheSign() {
    new DrawnSign("S#SE", "vSS#", "#S##").over('S').shows(RIGHT, Stairs.DOWN);
    new DrawnSign("SE", "v#").over('S').shows(AHEAD, Stairs.DOWN);
  }

  @Test
  void aStairIsNotShownThroughAWall() {
    new DrawnSign("#####\n#####\n###SE", "....v\n.####\n...S#").shows(LEFT);
    new DrawnSign("####\n####\n##SE", "...v\n.###\n..S#").shows(LEFT, Stairs.DOWN);
  }

  @Test
  void theSignsOfEachFloorFollowAFireOnThatFloor() {
    Building tower = Tower.of(5);
    int westStairOnFloor3 = 300;
    Planner planner = Planner.steady(tower, Map.of(westStairOnFloor3, 150.0));
    List<Integer> signs = IntStream.range(0, tower.signs().size()).boxed().toList();

    assertThat(signs)
        .allSatisfy(sign -> assertThat(planner.aspect(sign)).isEqualTo(planner.dueAspect(sign)));
    assertThat(
            signs.stream()
                .filter(sign -> planner.aspect(sign).diverted())
                .map(sign -> tower.signs().get(sign).at().floor()))
        .contains(3, 4);
    assertThat(planner.wayAt(planner.graph().cell(new Place(0, 6, 18)))).contains(Compass.WEST);
    assertThat(planner.wayAt(0)).isEmpty();
  }
}
