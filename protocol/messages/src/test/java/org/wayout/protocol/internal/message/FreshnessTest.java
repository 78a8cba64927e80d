package org.wayout.protocol.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FreshnessTest {
  private final Freshness freshness = new Freshness();

  private boolean accepts(long second, String boot, long seq) {
    return freshness.accept(second * 1000, new Stamp(boot, seq));
  }

  @Test
  void repeatedAndOvertakenMessagesAreOld() {
    assertThat(accepts(0, "a", 5)).isTrue();
    assertThat(accepts(0, "a", 5)).isFalse();
    assertThat(accepts(99, "a", 4)).isFalse();
    assertThat(accepts(99, "a", 9)).isTrue();
  }

  @Test
  void anEarlierBootStaysOldWhileTheNewOneSpeaks() {
    accepts(0, "a", 5);
    for (int second = 1; second < 20; second++) {
      assertThat(accepts(second, "b", second)).isTrue();
      assertThat(accepts(second, "a", 5 + second)).isFalse();
    }
  }

  @Test
  void aBurstFromAnEarlierBootIsOldEvenInSilence() {
    accepts(0, "a", 5);
    accepts(1, "b", 1);

    assertThat(LongStream.range(1, 50).noneMatch(seq -> accepts(60, "a", seq))).isTrue();
  }

  @Test
  void anEarlierBootMustCountOnForTwoSeconds() {
    accepts(100, "living", 1);
    accepts(100, "stray", 700);

    assertThat(accepts(104, "living", 2)).isFalse();
    assertThat(accepts(105, "living", 3)).isFalse();
    assertThat(accepts(106, "living", 4)).isTrue();
  }

  @Test
  void theLast32BootsAreRemembered() {
    IntStream.rangeClosed(0, 32).forEach(boot -> accepts(0, "boot " + boot, 5));

    assertThat(accepts(0, "boot 1", 5)).isFalse();
    assertThat(accepts(0, "boot 0", 5)).isTrue();
  }

  @Test
  void oneStrayMessageDoesNotShutOutTheLivingSender() {
    accepts(0, "living", 1);
    accepts(0, "stray", 700);

    assertThat(accepts(1, "living", 2)).isFalse();
    assertThat(accepts(3, "living", 4)).isTrue();
    assertThat(accepts(4, "stray", 700)).isFalse();
  }
}
