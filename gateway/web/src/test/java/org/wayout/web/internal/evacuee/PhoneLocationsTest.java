package org.wayout.web.internal.evacuee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.InputException;

class PhoneLocationsTest {
  private final PhoneLocations visitors = new PhoneLocations();

  @Test
  void onlyAnotherAccessPointCountsAsAMove() {
    visitors.report("10.0.4.17", "lobby");
    PhoneLocations.Visit first = visitors.of("10.0.4.17").orElseThrow();

    visitors.report("10.0.4.17", "lobby");
    assertThat(visitors.of("10.0.4.17")).contains(first);

    visitors.report("10.0.4.17", "canteen");
    assertThat(visitors.of("10.0.4.17").orElseThrow().roam()).isNotEqualTo(first.roam());

    visitors.report("10.0.4.17", null);
    assertThat(visitors.of("10.0.4.17")).isEmpty();
  }

  @Test
  void controllerAndWebServerMaySpellAnAddressDifferently() {
    visitors.report("2001:DB8::17", "lobby");

    assertThat(visitors.of("[2001:db8:0:0:0:0:0:17]")).isPresent();
  }

  @Test
  void anythingButAnIpAddressIsRefused() {
    for (String text : List.of("", "localhost", "10.0.4", "10.0.4.256", "aa:bb:cc:dd:ee:ff")) {
      assertThatThrownBy(() -> visitors.report(text, "lobby"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("is not an IP address");
    }
  }
}
