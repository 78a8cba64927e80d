package org.wayout.protocol.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wayout.common.internal.ZoneState;

class LatchTest {
  private final Latch alarm = Latch.NEVER.raised(ZoneState.ALARM);

  @Test
  void aResetClearsWhatItSawInEitherOrder() {
    assertThat(alarm.merge(alarm.cleared()).latched()).isFalse();
    assertThat(alarm.cleared().merge(alarm).latched()).isFalse();
  }

  @Test
  void aLatchingThatTheResetDidNotSeeOutlivesIt() {
    Latch closed = alarm.raised(ZoneState.CLOSED);

    assertThat(alarm.cleared().merge(closed).state()).isEqualTo(ZoneState.CLOSED);
  }

  @Test
  void aNewAlarmDoesNotBringBackAClosedStateThatWasReset() {
    Latch closed = alarm.raised(ZoneState.CLOSED);

    assertThat(closed.cleared().raised(ZoneState.ALARM).merge(closed).state())
        .isEqualTo(ZoneState.ALARM);
  }
}
