package org.wayout.building.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayout.common.internal.Arrow.AHEAD;
import static org.wayout.common.internal.Arrow.BACK;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;

import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.planner.internal.building.Building;

/** The stranger alone, with arrows set by hand. The west end of the corridor is on fire. */
class WalksTest {
  private static final int WIDTH = 21;
  private static final int FOOT_OF_STEM = 9 * WIDTH + 8;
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
            ########.############
            ########.############
            ########.############
            ########.############
            ########.############
            #####################
      signs:
        - {id: junction, floor: G, at: [8, 1], faces: south}
      """;

  private static Walks walks(String text, long effort, Arrow... arrows) {
    Building building = BuildingFile.read(text).building("tee.yaml");
    return new Walks(
        new Premises(building, new Effort(effort)),
        sign -> new Aspect(arrows[sign], null, false),
        cell -> cell % WIDTH < 4);
  }

  private static Fate fate(String text, Arrow... arrows) {
    return walks(text, Long.MAX_VALUE, arrows).from(FOOT_OF_STEM).fate();
  }

  @Test
  void theRightArrowLeadsOutAndEachWrongOneIsCaught() {
    assertThat(fate(TEE, RIGHT)).isEqualTo(Fate.OUT);
    assertThat(fate(TEE, LEFT)).isEqualTo(Fate.INTO_FIRE);
    assertThat(fate(TEE, AHEAD)).isEqualTo(Fate.CIRCLE);
    assertThat(fate(TEE, BACK)).isEqualTo(Fate.CIRCLE);
  }

  @Test
  void twoSignsThatPointAtEachOtherAreACircle() {
    String two = TEE + "  - {id: east, floor: G, at: [14, 1], faces: west}\n";
    assertThat(fate(two, RIGHT, AHEAD)).isEqualTo(Fate.OUT);
    assertThat(fate(two, RIGHT, BACK)).isEqualTo(Fate.CIRCLE);
  }

  @Test
  void aSignIsNotReadFromBehind() {
    assertThat(fate(TEE.replace("faces: south", "faces: north"), LEFT)).isEqualTo(Fate.INTO_FIRE);
  }

  @Test
  void aSignIsReadOnlyAsFarAsItIsLegibleAndNotThroughADoor() {
    String east = TEE.replace("at: [8, 1], faces: south", "at: [15, 1], faces: west");
    assertThat(fate(east, AHEAD)).isEqualTo(Fate.OUT);
    assertThat(fate(east.replace("west}", "west, height_mm: 32}"), AHEAD))
        .isEqualTo(Fate.INTO_FIRE);
    assertThat(fate(east.replace("E...................E", "E...........D.......E"), AHEAD))
        .isEqualTo(Fate.INTO_FIRE);
  }

  @Test
  void farFromAnythingToGoByTheyAreLost() {
    String stem = "      ########.############\n";
    String deep = TEE.replace(stem.repeat(8), stem.repeat(30)).replace("south", "north");
    assertThat(walks(deep, Long.MAX_VALUE, LEFT).from(30 * WIDTH + 8).fate()).isEqualTo(Fate.LOST);
  }

  @Test
  void theWorkIsBounded() {
    assertThatThrownBy(() -> walks(TEE, 100, RIGHT).from(FOOT_OF_STEM))
        .isInstanceOf(Effort.SpentException.class);
  }
}
