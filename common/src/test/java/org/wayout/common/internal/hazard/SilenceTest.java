package org.wayout.common.internal.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.ZoneState.ALARM;
import static org.wayout.common.internal.ZoneState.CLOSED;
import static org.wayout.common.internal.ZoneState.FAULT;
import static org.wayout.common.internal.ZoneState.NORMAL;
import static org.wayout.common.internal.ZoneState.RISING;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.Reading;

/** What losing a sensor does to its zone. */
class SilenceTest {
  private final TwoProbes probe = new TwoProbes();

  @Test
  void inCalmItIsAFaultThatClears() {
    probe.reads(20);
    assertThat(probe.silentFor(9)).isEqualTo(NORMAL);
    assertThat(probe.silentFor(1)).isEqualTo(FAULT);
    assertThat(probe.watch().verdict()).isEqualTo(NORMAL);
    assertThat(probe.reads(20)).isEqualTo(NORMAL);
    assertThat(probe.silentFor(10)).isEqualTo(FAULT);
  }

  @Test
  void aSensorThatIsNeverHeardIsLostToo() {
    assertThat(probe.silentFor(10)).isEqualTo(FAULT);
    assertThat(probe.watch().heard()).isFalse();
    probe.reads(20);
    assertThat(probe.watch().heard()).isTrue();
    assertThat(probe.watch().heardMs()).isEqualTo(probe.nowMs);
  }

  @Test
  void lostWhileRisingItIsAvoidedUntilItIsBackAndLatchesNothing() {
    probe.reads(20, 39.9);
    assertThat(probe.silentFor(100)).isEqualTo(ALARM);
    assertThat(probe.watch().danger()).isEqualTo(Danger.DIED_HOT);
    assertThat(probe.hazard.calm()).isTrue();
    assertThat(probe.reads(20)).isEqualTo(NORMAL);
  }

  @Test
  void lostWhileRisingItLatchesIfItHadReachedFortyDegrees() {
    probe.reads(20, 40);
    probe.silentFor(10);
    assertThat(probe.watch().record().latch()).isEqualTo(ALARM);
    probe.reads(20);
    assertThat(probe.watch().danger()).isEqualTo(Danger.DIED_HOT);
  }

  @Test
  void lostWhileRisingItLatchesIfAnotherSensorAgrees() {
    probe.reads(20, 30);
    probe.otherC = 30;
    probe.silentFor(10);
    assertThat(probe.watch().latched()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBuildingInAlarmAgrees(boolean knownHere) {
    probe.hazard.alarmElsewhere(!knownHere);
    probe.hazard.merge(1, knownHere ? SensorRecord.EMPTY.raised(ALARM) : SensorRecord.EMPTY);
    probe.reads(20, 30);
    probe.silentFor(10);
    assertThat(probe.watch().latched()).isTrue();
  }

  @Test
  void lostOnAHotPlateauItIsAvoidedAndLatchesNothing() {
    probe.reads(20);
    probe.holds(50, 60);
    assertThat(probe.watch().reportsHeat()).isTrue();
    assertThat(probe.silentFor(10)).isEqualTo(ALARM);
    assertThat(probe.hazard.alarm()).isFalse();
  }

  @Test
  void lostWhileMerelyWarmInAnAlarmItKeepsItsCost() {
    probe.reads(20);
    probe.inAlarm().ramps(20, 35, 300);
    probe.silentFor(10);
    assertThat(probe.watch().danger()).isEqualTo(4);
    assertThat(probe.reset()).isEqualTo(FAULT);
  }

  @Test
  void lostInSunshineItIsOnlyAFault() {
    probe.reads(20);
    probe.ramps(20, 50, 900);
    assertThat(probe.silentFor(10)).isEqualTo(FAULT);
  }

  @Test
  void aProbeThatDiedInASlowFireCountsAsBurntOnceTheAlarmComes() {
    probe.reads(20);
    probe.ramps(20, 54, 262);
    assertThat(probe.watch().reportsHeat()).isFalse();
    probe.silentFor(30);
    probe.inAlarm();
    assertThat(probe.watch().danger()).isEqualTo(Danger.DIED_HOT);
    assertThat(probe.watch().reportsHeat()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 45})
  void noRestartOrSecondLossMakesItWorseOrBetter(double lastC) {
    probe.reads(20, lastC);
    probe.silentFor(10);
    TwoProbes again = probe.restarted();
    assertThat(again.watch().danger()).isEqualTo(Danger.DIED_HOT);
    again.silentFor(30);
    assertThat(again.watch().danger()).isEqualTo(Danger.DIED_HOT);
    assertThat(again.watch().record()).isEqualTo(probe.watch().record());
    again.reads(20);
    assertThat(again.silentFor(30)).isNotEqualTo(CLOSED);
  }

  @Test
  void lostInAlarmItCloses() {
    probe.reads(57);
    assertThat(probe.silentFor(10)).isEqualTo(CLOSED);
    assertThat(probe.watch().danger()).isEqualTo(Danger.DIED_CLOSED);
    assertThat(probe.reads(20)).isEqualTo(CLOSED);
  }

  @Test
  void anAlarmThatHadCooledStillClosesAfterARestart() {
    probe.reads(70, 70, 70, 20);
    assertThat(probe.restarted().silentFor(10)).isEqualTo(CLOSED);
  }

  @Test
  void heatThatHadNotLatchedOutlivesARestart() {
    probe.reads(70);
    TwoProbes again = probe.restarted();
    assertThat(again.silentFor(9)).isEqualTo(ALARM);
    assertThat(again.silentFor(1)).isEqualTo(CLOSED);
  }

  @Test
  void aVerdictBringsALostSensorBackForOneSilence() {
    probe.silentFor(20);
    probe.hazard.assume(probe.nowMs, 0, ALARM);
    assertThat(probe.silentFor(9)).isEqualTo(ALARM);
    probe.hazard.assume(probe.nowMs, 0, ALARM);
    assertThat(probe.silentFor(1)).isEqualTo(CLOSED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 45, 70})
  void aResetOfADeadProbeLeavesAFault(double lastC) {
    probe.reads(20, lastC, lastC, lastC);
    probe.silentFor(10);
    assertThat(probe.reset()).isEqualTo(FAULT);
    assertThat(probe.silentFor(30)).isEqualTo(FAULT);
  }

  @Test
  void aResetOfALivingProbeLeavesItsHeat() {
    probe.reads(20, 30);
    assertThat(probe.reset()).isEqualTo(RISING);
  }

  @Test
  void faultsAndImpossibleValuesCountAsSilence() {
    probe.reads(70);
    assertThat(probe.hazard.read(probe.nowMs, 0, new Reading.Fault("crc"))).isFalse();
    assertThat(probe.reads(Double.NaN, -127, 1e9, Double.NaN, -127, 1e9, -56, 1501, 1e9))
        .isEqualTo(ALARM);
    assertThat(probe.reads(Double.NaN)).isEqualTo(CLOSED);
  }

  @Test
  void ownPauseIsNobodysSilence() {
    probe.reads(20, 400);
    var pauses = new Pauses(probe.nowMs);
    assertThat(pauses.before(probe.nowMs + 250)).isZero();
    probe.nowMs += 20_250;
    probe.hazard.excuse(pauses.before(probe.nowMs));
    probe.silentFor(8);
    assertThat(probe.hazard.alarm()).isFalse();
    probe.silentFor(1);
    assertThat(probe.hazard.alarm()).isTrue();
  }
}
