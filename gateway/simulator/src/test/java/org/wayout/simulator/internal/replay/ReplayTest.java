package org.wayout.simulator.internal.replay;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wayout.common.internal.ZoneState.ALARM;
import static org.wayout.common.internal.ZoneState.CLOSED;
import static org.wayout.common.internal.ZoneState.FAULT;
import static org.wayout.common.internal.ZoneState.NORMAL;
import static org.wayout.simulator.internal.replay.Corridor.AS_FOUND;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Measure;

class ReplayTest {
  private static Recording every(int stepS, int rows, IntFunction<Object> celsius) {
    return Corridor.read(
        IntStream.range(0, rows)
            .mapToObj(row -> row * stepS + "," + celsius.apply(row))
            .collect(joining("\n", "t,a\n", "")),
        AS_FOUND);
  }

  @Test
  void heatTurnsTheSignAndThreeReadingsLatch() {
    List<ReplayEvent> events =
        Replay.run(Corridor.BUILDING, every(10, 6, row -> row < 2 ? 20 : 70), 0);
    assertThat(events)
        .containsExactly(
            new ReplayEvent.Zone(20_000, "a", ALARM, false, false, Measure.TEMPERATURE, 70),
            new ReplayEvent.Sign(20_000, "x", new Aspect(Arrow.RIGHT, null, true)),
            new ReplayEvent.Zone(40_000, "a", ALARM, true, false, Measure.TEMPERATURE, 70));
  }

  @Test
  void silenceFollowsTheRecordingsStep() {
    assertThat(Corridor.zones(every(600, 9, row -> row == 1 || (row >= 4 && row < 8) ? "" : 20), 0))
        .extracting(ReplayEvent.Zone::timeMs, ReplayEvent.Zone::state)
        .containsExactly(tuple(3_600_000L, FAULT), tuple(4_800_000L, NORMAL));
  }

  @Test
  void aProbeThatDiesHotClosesItsZone() {
    assertThat(Corridor.zones(every(1, 30, row -> row < 5 ? 20 : row < 10 ? 80 : "NaN"), 0))
        .last()
        .isEqualTo(
            new ReplayEvent.Zone(19_000, "a", CLOSED, true, true, Measure.TEMPERATURE, Double.NaN));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-50, 85, 127.9375, 1400, 9999})
  void aLoneWildSampleLatchesNothing(double wild) {
    for (int stepS : new int[] {1, 10, 60}) {
      Recording recording = every(stepS, 100, row -> row == 20 ? wild : 21);
      assertThat(Corridor.zones(recording, 0)).noneMatch(ReplayEvent.Zone::latched);
    }
  }

  @Test
  void aLaggingProbeTrailsASteadyRiseByItsTimeConstant() {
    Recording ramp = every(1, 400, row -> 20 + row / 8.0);
    assertThat(Corridor.zones(ramp, 0).get(0).timeMs()).isEqualTo(296_000);
    assertThat(Corridor.zones(ramp, 20.5).get(0).timeMs()).isEqualTo(317_000);
  }

  @Test
  void aGapOfYearsIsOneSilence() {
    Recording recording = Corridor.read("t,a\n0,20\n1,20\n2,20\n900000000,20\n", AS_FOUND);
    assertThat(Corridor.zones(recording, 0))
        .extracting(ReplayEvent.Zone::state)
        .containsExactly(FAULT, NORMAL);
  }
}
