package org.wayout.common.internal.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.common.internal.Levels;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.ZoneState;

class LevelsAndTripsTest {
  private static final Thresholds SMOKE =
      Thresholds.DEFAULT.withLevels(Levels.usual(Measure.SMOKE));
  private static final Thresholds CO = Thresholds.DEFAULT.withLevels(Levels.usual(Measure.CO));
  private static final Reading ON = new Reading.Contact(true);
  private static final Reading OFF = new Reading.Contact(false);

  private static SensorWatch after(Thresholds thresholds, double... eachSecond) {
    var hazard = new Hazard(List.of(thresholds), 0);
    for (int second = 0; second < eachSecond.length; second++) {
      hazard.read(second * 1000L, 0, thresholds.levels().measure().reading(eachSecond[second]));
      hazard.step(second * 1000L);
    }
    return hazard.watch(0);
  }

  @ParameterizedTest
  @CsvSource({
    "-5, NORMAL, 0",
    "2.9, NORMAL, 0",
    "3, RISING, 3",
    "4, RISING, 5",
    "5, RISING, 7",
    "7.99, RISING, 10",
    "8, ALARM, 11",
    "17, ALARM, 14",
    "41, ALARM, 18",
    "100, ALARM, 18"
  })
  void smokeGrowsWorseByStepsAndNeverCloses(double smoke, ZoneState state, int danger) {
    SensorWatch watch = after(SMOKE, smoke, smoke, smoke);

    assertThat(watch.state()).isEqualTo(state);
    assertThat(watch.danger()).isEqualTo(danger);
    assertThat(watch.latched()).isEqualTo(state == ZoneState.ALARM);
    assertThat(watch.level()).isEqualTo(Math.max(0, smoke));
    assertThat(watch.celsius()).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "-50, NORMAL",
    "29, NORMAL",
    "30, RISING",
    "199, RISING",
    "200, ALARM",
    "1000000, ALARM"
  })
  void coWarnsAndAlarms(double ppm, ZoneState state) {
    assertThat(after(CO, ppm).state()).isEqualTo(state);
  }

  @Test
  void inAlarmTheAirCountsAndNotTheSensorsOwnThresholds() {
    Thresholds kitchen = SMOKE.withLevels(new Levels(Measure.SMOKE, 10, 30));
    Thresholds ward = CO.withLevels(new Levels(Measure.CO, 10, 50));

    assertThat(after(kitchen, 40).danger()).isEqualTo(after(SMOKE, 40).danger());
    assertThat(after(kitchen, 20).danger()).isEqualTo(8);
    assertThat(after(ward, 150).danger()).isEqualTo(Danger.ALARM);
    assertThat(DoubleStream.of(500, 1000, 10_000, 30_000).mapToObj(ppm -> after(CO, ppm).danger()))
        .containsExactly(12, 13, 16, 18);
  }

  @Test
  void aPuffIsForgottenButAnAlarmKeepsItsDensestSmoke() {
    assertThat(after(SMOKE, 50, 50, 0).danger()).isEqualTo(Danger.CLEAR);
    assertThat(after(SMOKE, 9, 9, 9, 50, 0).danger()).isEqualTo(18);
  }

  @Test
  void aReadingThatTheSensorCannotHaveMadeIsSilence() {
    var hazard = new Hazard(List.of(SMOKE, CO, Thresholds.DEFAULT), 0);

    assertThat(
            List.of(
                new Reading.Celsius(20),
                OFF,
                Measure.CO.reading(0),
                Measure.SMOKE.reading(100.1),
                Measure.SMOKE.reading(-5.1),
                Measure.SMOKE.reading(Double.NaN)))
        .noneMatch(reading -> hazard.read(0, 0, reading));
    assertThat(List.of(Measure.CO.reading(-51), Measure.CO.reading(1_000_001)))
        .noneMatch(reading -> hazard.read(0, 1, reading));
    assertThat(hazard.read(0, 2, Measure.SMOKE.reading(0))).isFalse();
  }

  @Test
  void aSensorThatIsGivenAnotherMeasureForgetsItsLastValue() {
    var asCo = new Hazard(List.of(CO), 0);
    var asSmoke = new Hazard(List.of(SMOKE), 0);

    asCo.continueFrom(0, after(CO, 25));
    assertThat(asCo.watch(0).level()).isEqualTo(25);
    asSmoke.continueFrom(0, asCo.watch(0));
    assertThat(asSmoke.watch(0).level()).isNaN();
    assertThat(asSmoke.watch(0).state()).isEqualTo(ZoneState.NORMAL);
  }

  @Test
  void eachWaveOfDetectorsMakesAllEarlierOnesWorseAlike() {
    var hazard =
        new Hazard(Collections.nCopies(4, Thresholds.DEFAULT.withSilenceMs(86_400_000)), 0);
    hazard.read(5_000, 0, ON);
    hazard.read(65_000, 1, ON);
    hazard.read(124_999, 2, ON);
    hazard.step(124_999);
    assertThat(dangers(hazard, 4)).containsExactly(12, 11, 11, 0);

    // Time alone changes nothing.
    IntStream.range(0, 3).forEach(detector -> hazard.read(426_000, detector, ON));
    hazard.read(426_000, 3, OFF);
    hazard.step(426_000);
    assertThat(dangers(hazard, 4)).containsExactly(12, 11, 11, 0);

    var reloaded = new Hazard(Collections.nCopies(4, Thresholds.DEFAULT), 426_000);
    IntStream.range(0, 4)
        .forEach(detector -> reloaded.continueFrom(detector, hazard.watch(detector)));
    reloaded.read(426_000, 3, ON);
    assertThat(dangers(reloaded, 4)).containsExactly(13, 12, 12, 11);
  }

  @Test
  void aDetectorThatWentOffInCalmStartsAnew() {
    var hazard = new Hazard(Collections.nCopies(2, Thresholds.DEFAULT), 0);
    hazard.read(0, 0, ON);
    hazard.read(200_000, 1, ON);
    hazard.read(201_000, 0, OFF);
    hazard.read(300_000, 0, ON);

    assertThat(dangers(hazard, 2)).containsExactly(11, 12);
  }

  private static List<Integer> dangers(Hazard hazard, int count) {
    return IntStream.range(0, count).mapToObj(sensor -> hazard.watch(sensor).danger()).toList();
  }
}
