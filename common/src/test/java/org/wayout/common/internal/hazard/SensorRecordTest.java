package org.wayout.common.internal.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.ZoneState.ALARM;
import static org.wayout.common.internal.ZoneState.CLOSED;
import static org.wayout.common.internal.ZoneState.NORMAL;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SensorRecordTest {
  private static SensorRecord any(Random random) {
    return new SensorRecord(
        random.nextInt(3),
        random.nextInt(3),
        random.nextInt(3),
        random.nextInt(3),
        random.nextInt(33),
        random.nextBoolean());
  }

  @Test
  void recordsMergeToTheSameInAnyOrderAndHoweverOften() {
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      SensorRecord a = any(random);
      SensorRecord b = any(random);
      SensorRecord c = any(random);
      assertThat(a.merge(b)).isEqualTo(b.merge(a)).isEqualTo(a.merge(b).merge(a));
      assertThat(a.merge(b).merge(c)).isEqualTo(a.merge(b.merge(c)));
    }
  }

  @Test
  void aResetClearsOnlyTheLatchingsThatItsOperatorSaw() {
    SensorRecord seen = SensorRecord.EMPTY.raised(ALARM);
    assertThat(seen.merge(seen.cleared()).latch()).isEqualTo(NORMAL);
    assertThat(seen.raised(CLOSED).merge(seen.cleared()).latch()).isEqualTo(CLOSED);
    assertThat(seen.raised(CLOSED).cleared().raised(ALARM).latch()).isEqualTo(ALARM);
    assertThat(seen.merge(SensorRecord.EMPTY.cleared()).latch()).isEqualTo(ALARM);
  }

  @Test
  void theWorstMomentLastsUntilAReset() {
    SensorRecord warm = SensorRecord.EMPTY.worsened(5, true);
    assertThat(warm.merge(SensorRecord.EMPTY.worsened(7, false))).isEqualTo(warm.worsened(7, true));
    assertThat(warm.merge(warm.cleared())).isEqualTo(new SensorRecord(0, 0, 0, 1, 0, false));
  }

  @Test
  void aResetByAGatewayThatKnowsOnlyLatchesClearsTheWorstMomentToo() {
    var reset = new SensorRecord(1, 0, 1, 0, 0, false);
    assertThat(SensorRecord.EMPTY.raised(ALARM).worsened(14, true).merge(reset)).isEqualTo(reset);
  }
}
