package org.wayout.common.internal.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeldCostsTest {
  private final TwoProbes probe = new TwoProbes();
  private final List<Integer> changes = new ArrayList<>();
  private final HeldCosts costs = new HeldCosts(2, Danger.CLOSED, changes::add);

  private int settle() {
    costs.want(0, probe.watch().danger());
    costs.want(1, probe.hazard.watch(1).danger());
    costs.settle(probe.nowMs, probe.hazard, probe.update);
    return costs.held(0);
  }

  private int after(int seconds, double celsius) {
    for (int second = 0; second < seconds; second++) {
      probe.reads(celsius);
      settle();
    }
    return costs.held(0);
  }

  @Test
  void risesAtOnceAndFallsAfterTenSecondsOfCalm() {
    assertThat(after(1, 57)).isEqualTo(Danger.ALARM);
    assertThat(after(10, 20)).isEqualTo(Danger.ALARM);
    assertThat(after(1, 20)).isEqualTo(Danger.CLEAR);
    assertThat(changes).containsExactly(0, 0);
  }

  @Test
  void aZoneThatIsNoLongerClosedOpensAtOnceAtTheHighestCost() {
    assertThat(after(1, 400)).isGreaterThan(Danger.CLOSED);
    assertThat(after(1, 101)).isGreaterThan(Danger.CLOSED);
    assertThat(after(1, 20)).isEqualTo(Danger.CLOSED - 1);
  }

  @Test
  void nothingFallsInAlarmButAtAReset() {
    after(1, 57);
    after(1, 20);
    probe.inAlarm();
    assertThat(after(60, 20)).isEqualTo(Danger.ALARM);
    probe.hazard.merge(1, SensorRecord.EMPTY.cleared());
    assertThat(after(1, 20)).isEqualTo(Danger.ALARM);
    probe.reset();
    assertThat(settle()).isEqualTo(Danger.CLEAR);
  }

  @Test
  void aResetThatLeavesAllCalmFreesEveryZone() {
    after(1, 57);
    probe.hazard.merge(1, SensorRecord.EMPTY.cleared());
    assertThat(after(1, 20)).isEqualTo(Danger.CLEAR);
  }
}
