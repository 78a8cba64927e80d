package org.wayout.web.internal.commission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WarmedProbeTest {
  private final WarmedProbe warming = new WarmedProbe();

  private List<String> at(int second, double a, double b) {
    var now = Map.of(new WarmedProbe.Key("g1", "a"), a, new WarmedProbe.Key("g1", "b"), b);
    return warming.look(second * 1000L, now).stream()
        .filter(CommissioningProgress.Probe::warming)
        .map(CommissioningProgress.Probe::probe)
        .toList();
  }

  @Test
  void probeInAHandIsFoundAndOneOverARadiatorIsNot() {
    assertThat(at(0, 20, 34)).isEmpty();
    assertThat(at(3, 21.5, 34.1)).isEmpty();
    assertThat(at(6, 23, 34.2)).containsExactly("a");
  }

  @Test
  void twoThatRiseTogetherAreNotToldApartUntilOneIsLetGo() {
    at(0, 20, 20);
    assertThat(at(5, 26, 21.5)).isEmpty();
    assertThat(at(10, 24.5, 24)).containsExactly("b");
  }

  @Test
  void slowDriftIsNotAHand() {
    for (int second = 0; second < 600; second += 5) {
      assertThat(at(second, 20 + second / 60.0, 20)).isEmpty();
    }
  }
}
