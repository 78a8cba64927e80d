package org.wayout.planner.internal.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.AHEAD;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.planner.internal.guidance.DrawnSign.of;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.hazard.Burden;
import org.wayout.planner.internal.routing.Terrain;
import org.wayout.planner.internal.tower.Tower;

/** Whom a sign in the heat would draw in. Only the cells {@code .} are cool. */
class ReadersTest {
  @Test
  void aSignIsLegibleWithinACircle() {
    of("vxxx", "xxxx", "xxxx", "xxxx", "xxx.").over('x').heightMm(25).drawsIn(AHEAD, 8);
    of("vxxxx", "xxxxx", "xxxxx", "xxxxx", "xxxx.").over('x').heightMm(25).drawsIn(AHEAD, 0);
  }

  @Test
  void theCircleIsInMetresWhateverTheCells() {
    of("v", "x", "x", "x", ".").over('x').cellM(0.5).heightMm(10).drawsIn(AHEAD, 5);
    of("v", "x", "x", "x", "x", ".").over('x').cellM(0.5).heightMm(10).drawsIn(AHEAD, 0);
  }

  @Test
  void theReaderWhoStandsMostSquarelyCountsThoughAnotherIsNearer() {
    of("vxx", "xxx", "xx.", "xxx", "x.x").over('x').drawsIn(AHEAD, 6);
    of("vxxx", "xxxx", "x.xx", "xxx.").over('x').drawsIn(AHEAD, 4);
    of("v", ".").over('x').drawsIn(AHEAD, 2);
  }

  @Test
  void aReaderWhoIsAsFarAlongTheArrowAsInFrontIsPastTheSign() {
    of("vxx", "xxx", "xx.").over('x').drawsIn(RIGHT, 0);
    of("vxx", "xxx", "x.x").over('x').drawsIn(RIGHT, 4);
  }

  @Test
  void nobodyReadsThroughADoor() {
    of("v", "x", "D", ".").over('x').drawsIn(AHEAD, 0);
  }

  @Test
  void aReaderBeyondAClosedZoneCountsOnlyForASignThatIsClosedToo() {
    of("v", "X", ".").over('x').drawsIn(AHEAD, 0);
    of("v", "X", ".").over('X').drawsIn(AHEAD, 3);
  }

  @Test
  void allSmokeIsAlikeAndEachStepOfHeatIsNot() {
    var terrain = new Terrain(new CellGraph(Tower.of(1)));
    IntFunction<Severity> of =
        burden -> {
          terrain.burden(101, burden);
          return Severity.at(terrain, 101);
        };

    assertThat(of.apply(Burden.ALARM - 1)).isEqualTo(Severity.CLEAR);
    assertThat(of.apply(Burden.ALARM))
        .isNotEqualTo(Severity.CLEAR)
        .isEqualTo(of.apply(Burden.HEAT_ALARM - 1));
    assertThat(of.apply(Burden.HEAT_ALARM).exceeds(of.apply(Burden.ALARM))).isTrue();
  }
}
