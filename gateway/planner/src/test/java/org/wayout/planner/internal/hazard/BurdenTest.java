package org.wayout.planner.internal.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.Hazard;

class BurdenTest {
  @Test
  void neitherHeatNorSmokeHidesTheOther() {
    int smoke = Burden.of(ZoneState.ALARM);
    var hazard = new Hazard(List.of(Thresholds.DEFAULT), 0);
    hazard.alarmElsewhere(true);
    hazard.read(0, 0, new Reading.Celsius(20));
    int before = Burden.CLEAR;
    for (int celsius = 21; celsius <= 100; celsius++) {
      hazard.read(celsius * 60_000L, 0, new Reading.Celsius(celsius));
      hazard.step(celsius * 60_000L);
      int heat = Burden.of(hazard.watch(0), true);
      long both = Burden.weight(Burden.together(heat, smoke));
      assertThat(both).isGreaterThan(Burden.weight(Burden.together(heat, Burden.CLEAR)));
      assertThat(both > Burden.weight(Burden.together(before, smoke))).isEqualTo(heat > before);
      before = heat;
    }
    assertThat(Burden.together(Burden.CLOSED - 1, smoke)).isLessThan(Burden.CLOSED);
    assertThat(Burden.together(Burden.CLEAR, Burden.CLOSED)).isEqualTo(Burden.CLOSED);
  }

  @Test
  void togetherNeverFallsAndIsNeverLessThanWhatItAddsTo() {
    for (int before = 0; before < Burden.CLOSED; before++) {
      for (int found = 0; found < Burden.CLOSED - 1; found++) {
        int both = Burden.together(before, found);
        assertThat(both).isBetween(before, Burden.CLOSED - 1);
        assertThat(Burden.together(before + 1, found)).isGreaterThanOrEqualTo(both);
        // No sensor gives a burden between these two.
        int more = found == Burden.ALARM ? Burden.HEAT_ALARM : found + 1;
        if (found <= Burden.ALARM || found >= Burden.HEAT_ALARM) {
          assertThat(Burden.together(before, more)).isGreaterThanOrEqualTo(both);
        }
      }
    }
  }

  @Test
  void coShowsThroughTheDensestSmokeAndTogetherTheyStayBelowAHeatAlarm() {
    int densest = Burden.of(ZoneState.ALARM) + 14;
    int smoke = Burden.together(Burden.CLEAR, densest);

    assertThat(Burden.weight(smoke)).isEqualTo(4 * 131_072);
    assertThat(Burden.together(smoke, Burden.of(ZoneState.RISING))).isEqualTo(smoke + 2);
    assertThat(Burden.together(Burden.together(Burden.ALARM, densest), densest))
        .isEqualTo(Burden.HEAT_ALARM - 1);
    assertThat(Burden.together(Burden.HEAT_ALARM + 1, Burden.CLEAR))
        .isEqualTo(Burden.HEAT_ALARM + 1);
  }

  @Test
  void weightsAreAsDocumentedAndRiseWithTheBurden() {
    assertThat(Stream.of(ZoneState.values()).map(state -> Burden.weight(Burden.of(state)) / 4.0))
        .containsExactly(1.0, 1.5, 8.0, 2_097_152.0, 1_073_741_824.0);
    assertThat(Burden.weight(Burden.together(Burden.CLEAR, Burden.of(ZoneState.ALARM))))
        .isEqualTo(4 * 1024);
    assertThat(Burden.weight(Burden.WORKS)).isEqualTo(4 * 256);
    assertThat(IntStream.rangeClosed(0, Burden.CLOSED + 12).mapToObj(Burden::weight))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aLostSensorWeighsOnlyInAlarmAndADeadHotOneTheMostShortOfClosed() {
    var hazard = new Hazard(Collections.nCopies(4, Thresholds.DEFAULT), 0);
    hazard.assume(0, 1, ZoneState.FAULT);
    hazard.read(0, 2, new Reading.Celsius(70));
    hazard.read(10_000, 3, new Reading.Celsius(125));
    hazard.step(10_000);

    assertThat(Burden.of(hazard.watch(0), false)).isEqualTo(Burden.CLEAR);
    assertThat(Burden.of(hazard.watch(0), true)).isEqualTo(Burden.of(ZoneState.FAULT));
    assertThat(Burden.together(Burden.of(hazard.watch(1), true), Burden.ALARM))
        .isEqualTo(Burden.CLOSED - 1);
    assertThat(Burden.of(hazard.watch(2), true)).isEqualTo(Burden.CLOSED + 12);
    assertThat(Burden.of(hazard.watch(3), true)).isEqualTo(Burden.CLOSED + 1);
  }
}
