package org.wayout.common.internal.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayout.common.internal.ZoneState.ALARM;
import static org.wayout.common.internal.ZoneState.CLOSED;
import static org.wayout.common.internal.ZoneState.NORMAL;
import static org.wayout.common.internal.ZoneState.RISING;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;

/** What readings alone do to a zone. */
class ReadingsTest {
  private final TwoProbes probe = new TwoProbes();

  @Test
  void oneWildSampleSteersButDoesNotLatch() {
    assertThat(probe.reads(20, 20, 400)).isEqualTo(CLOSED);
    assertThat(probe.update.changed()).containsExactly(0);
    assertThat(probe.reads(20)).isEqualTo(NORMAL);
    assertThat(probe.reads(70, 70, 20, 70, 70, 20)).isEqualTo(NORMAL);
    assertThat(probe.watch().record()).isEqualTo(SensorRecord.EMPTY);
  }

  @Test
  void threeInARowLatchTheLeastOfThem() {
    probe.reads(57, 150, 150);
    assertThat(probe.watch().record().latch()).isEqualTo(ALARM);
    assertThat(probe.hazard.alarm()).isTrue();
    probe.reads(150);
    assertThat(probe.watch().record().latch()).isEqualTo(CLOSED);
    assertThat(probe.update.changed()).containsExactly(0);
    assertThat(probe.reads(20)).isEqualTo(CLOSED);
    assertThat(probe.update.changed()).isEmpty();
  }

  @Test
  void aSecondFireAtALatchedSensorOutlivesTheResetOfTheFirst() {
    probe.reads(70, 70, 70, 70, 20);
    SensorRecord resetOnItsWay = probe.watch().record().cleared();
    probe.reads(70, 70, 70, 20);
    probe.hazard.merge(0, resetOnItsWay);
    assertThat(probe.step()).isEqualTo(ALARM);
  }

  @Test
  void aResetEndsTheAlarmOnlyOnceTheSensorHasCooled() {
    probe.reads(70, 70, 70);
    probe.reset();
    assertThat(probe.hazard.alarm()).isTrue();
    assertThat(probe.reads(20)).isEqualTo(ALARM);
    assertThat(probe.reset()).isEqualTo(NORMAL);
    assertThat(probe.update.reset()).containsExactly(0);
    assertThat(probe.hazard.calm()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "56.9, 0",
    "57, 11",
    "60, 12",
    "100, 16",
    "100.1, 20",
    "120, 21",
    "319, 30",
    "1500, 31"
  })
  void dangerGrowsWithTheHeat(double celsius, int danger) {
    probe.reads(celsius);
    assertThat(probe.watch().danger()).isEqualTo(danger);
  }

  @Test
  void aLivingProbeNeverCountsAsADeadOne() {
    var kiln = new TwoProbes(new Thresholds(8.3, 57, 400, 10_000));
    kiln.reads(390);
    assertThat(kiln.watch().danger()).isEqualTo(Danger.DIED_HOT - 1);
  }

  @Test
  void aDetectorAlarmsWhileItIsOn() {
    assertThat(probe.hazard.read(probe.nowMs, 0, new Reading.Contact(true))).isTrue();
    assertThat(probe.step()).isEqualTo(ALARM);
    assertThat(probe.watch().verdict()).isEqualTo(ALARM);
    probe.hazard.read(probe.nowMs, 0, new Reading.Contact(false));
    assertThat(probe.step()).isEqualTo(NORMAL);
  }

  @Test
  void aFastRiseShowsAndClearsByItself() {
    probe.reads(20);
    assertThat(probe.ramps(20, 28, 60)).isEqualTo(NORMAL);
    assertThat(probe.ramps(28, 32.5, 30)).isEqualTo(RISING);
    assertThat(probe.hazard.calm()).isFalse();
    assertThat(probe.holds(32.5, 31)).isEqualTo(NORMAL);
  }

  @Test
  void theRateItselfCounts() {
    var exact = new TwoProbes(new Thresholds(8, 57, 100, 10_000));
    assertThat(exact.reads(20, 23.9)).isEqualTo(NORMAL);
    assertThat(exact.reads(24)).isEqualTo(RISING);
  }

  @Test
  void aFloodOfReadingsKeepsTheTrend() {
    for (int i = 0; i < 6000; i++) {
      probe.hazard.read(i * 10L, 0, new Reading.Celsius(20 + i / 600.0));
    }
    assertThat(probe.watch().risePerMinuteC()).isCloseTo(10, within(0.1));
  }

  @Test
  void aRiseIsSpreadOverTheGapInWhichItCame() {
    probe.reads(20);
    probe.silentFor(119);
    assertThat(probe.reads(30)).isEqualTo(NORMAL);
    assertThat(probe.watch().risePerMinuteC()).isCloseTo(5, within(0.01));
  }

  @Test
  void heatThatStopsRisingStillCountsUntilItFallsOrBecomesUsual() {
    probe.reads(20);
    probe.ramps(20, 51, 60);
    assertThat(probe.holds(51, 600)).isEqualTo(RISING);
    assertThat(probe.holds(51, 2 * 3600)).isEqualTo(NORMAL);
  }

  @Test
  void sunshineThatCreepsToTheSameHeatIsNothing() {
    probe.reads(20);
    assertThat(probe.ramps(20, 51, 900)).isEqualTo(NORMAL);
    assertThat(probe.watch().danger()).isEqualTo(Danger.CLEAR);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 300, 1200})
  void recoveringFromADraughtIsNotRisingButGoingOnIs(int draughtS) {
    probe.holds(20, 60);
    probe.holds(6, draughtS);
    assertThat(probe.ramps(6, 20, 20)).isEqualTo(NORMAL);
    assertThat(probe.watch().risePerMinuteC()).isZero();
    assertThat(probe.ramps(20, 23, 5)).isEqualTo(RISING);
  }

  @Test
  void theUsualLevelFollowsTheHeatingUpAndTheNightDown() {
    probe.reads(14);
    probe.ramps(14, 22, 600);
    probe.holds(22, 300);
    probe.holds(8, 60);
    assertThat(probe.ramps(8, 22, 20)).isEqualTo(NORMAL);
    probe.holds(32, 600);
    probe.holds(20, 9 * 3600);
    assertThat(probe.ramps(20, 25, 30)).isEqualTo(RISING);
  }

  @Test
  void hoursOfColdDoNotMakeARoomsWarmthADanger() {
    probe.reads(20);
    probe.holds(2, 7200);
    assertThat(probe.ramps(2, 20, 30)).isEqualTo(NORMAL);
    probe.inAlarm();
    assertThat(probe.watch().danger()).isEqualTo(Danger.CLEAR);
  }

  @Test
  void aColdStoreKeepsItsOwnUsualLevel() {
    probe.holds(2, 7200);
    assertThat(probe.ramps(2, 7, 30)).isEqualTo(RISING);
  }

  @Test
  void aFastRiseFromFortyDegreesCountsHoweverWarmTheDayWas() {
    probe.reads(30);
    probe.ramps(30, 50, 1200);
    probe.holds(50, 600);
    probe.holds(30, 60);
    assertThat(probe.reads(39.9)).isEqualTo(NORMAL);
    assertThat(probe.reads(40)).isEqualTo(RISING);
  }

  @ParameterizedTest
  @CsvSource({"23.9, 0", "24.1, 1", "27.1, 2", "30.1, 3", "50.9, 9", "56, 10"})
  void inAlarmWarmthOverTheUsualLevelCountsAndIsKept(double celsius, int danger) {
    probe.reads(20);
    probe.inAlarm().ramps(20, celsius, 600);
    assertThat(probe.watch().danger()).isEqualTo(danger);
    probe.holds(20, 60);
    assertThat(probe.watch().danger()).isEqualTo(danger);
    probe.hazard.alarmElsewhere(false);
    assertThat(probe.step()).isEqualTo(NORMAL);
    assertThat(probe.watch().record()).isEqualTo(SensorRecord.EMPTY);
  }

  @Test
  void aFirstReadingInMidFireIsNotTakenForUsual() {
    assertThat(probe.inAlarm().reads(51)).isEqualTo(RISING);
    assertThat(probe.watch().danger()).isEqualTo(6);
    var boilerRoom = new TwoProbes(new Thresholds(8.3, 80, 100, 10_000));
    assertThat(boilerRoom.inAlarm().reads(51)).isEqualTo(NORMAL);
  }

  @Test
  void theWorstOfReadingsThatArriveTogetherIsKept() {
    probe.inAlarm().hazard.read(probe.nowMs, 0, new Reading.Celsius(90));
    assertThat(probe.reads(20)).isEqualTo(ALARM);
  }

  @Test
  void newThresholdsJudgeTheNextReadingAndTheLatchStays() {
    probe.reads(70, 70, 70);
    var reloaded = new TwoProbes(new Thresholds(8.3, 57, 65, 10_000));
    reloaded.hazard.continueFrom(0, probe.watch());
    assertThat(reloaded.step()).isEqualTo(ALARM);
    assertThat(reloaded.hazard.alarm()).isTrue();
    assertThat(reloaded.reads(70)).isEqualTo(CLOSED);
  }
}
