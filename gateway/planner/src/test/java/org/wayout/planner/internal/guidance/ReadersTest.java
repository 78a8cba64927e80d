package org.wayout.planner.internal.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.AHEAD;
import static org.wayout.common.internal.Arrow.RIGHT;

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
    DrawnSign.of("vxxx", "xxxx", "xxxx", "xxxx", "xxx.").over('x').heightMm(25).drawsIn(AHEAD, 8);
    DrawnSign.of("vxxxx", "xxxxx", "xxxxx", "xxxxx", "xxxx.")
        .over('x')
        .heightMm(25)
        .drawsIn(AHEAD, 0);
  }

  @Test
  void theCircleIsInMetresWhateverTheCells() {
    DrawnSign.of("v", "x", "x", "x", ".").over('x').cellM(0.5).heightMm(10).drawsIn(AHEAD, 5);
    DrawnSign.of("v", "x", "x", "x", "x", ".").over('x').cellM(0.5).heightMm(10).drawsIn(AHEAD, 0);
  }

  @Test
  void theReaderWhoStandsMostSquarelyCountsThoughAnotherIsNearer() {
    DrawnSign.of("vxx", "xxx", "xx.", "xxx", "x.x").over('x').drawsIn(AHEAD, 6);
    DrawnSign.of("vxxx", "xxxx", "x.xx", "xxx.").over('x').drawsIn(AHEAD, 4);
    DrawnSign.of("v", ".").over('x').drawsIn(AHEAD, 2);
  }

  @Test
  void aReaderWhoIsAsFarAlongTheArrowAsInFrontIsPastTheSign() {
    DrawnSign.of("vxx", "xxx", "xx.").over('x').drawsIn(RIGHT, 0);
    DrawnSign.of("vxx", "xxx", "x.x").over('x').drawsIn(RIGHT, 4);
  }

  @Test
  void nobodyReadsThroughADoor() {
    DrawnSign.of("v", "x", "D", ".").over('x').drawsIn(AHEAD, 0);
  }

  @Test
  void aReaderBeyondAClosedZoneCountsOnlyForASignThatIsClosedToo() {
    DrawnSign.of("v", "X", ".").over('x').drawsIn(AHEAD, 0);
    DrawnSign.of("v", "X", ".").over('X').drawsIn(AHEAD, 3);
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
