package org.wayout.tests.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.common.internal.AnalogueInput;
import org.wayout.simulated.internal.SimulatedPi;
import org.wayout.tests.browser.Tab;
import org.wayout.tests.rig.TestSite;

class SmokeConsoleTest {
  private static final AnalogueInput SMOKE = new AnalogueInput(0x48, 0, 0.4, 2, 50);
  private static final AnalogueInput CO = new AnalogueInput(0x48, 1, 0.4, 2, 500);
  private static final String FILE =
      """
      format: 1
      id: hall
      floors:
        - id: G
          map: |
            #########################
            #.......................#
            #.......................#
            E.......................E
            #.......................#
            #########################
      sensors:
        - {id: t, floor: G, at: [3, 3], range: 4, node: n, ds18b20: 28-000000000001}
        - {id: s, floor: G, at: [3, 3], range: 6, node: n, measures: smoke, silence_s: 2,
           iio: {channel: 0, full: 50}}
        - {id: c, floor: G, at: [3, 3], range: 8, node: n, iio: {channel: 1, full: 500}}
      signs:
        - {id: a, floor: G, at: [3, 3], faces: south, node: n, matrix: {position: 0}}
      """;

  @Test
  void sensorsOfOneCellAllShowAndNoneIsCalledHeat(@TempDir Path folder) throws IOException {
    try (var site = new TestSite(folder, TestSite.Broker.EMBEDDED, FILE)) {
      SimulatedPi pi = site.pi("n");
      pi.sense(SMOKE, 0);
      pi.sense(CO, 0);
      try (Tab tab = Tab.desktop(site.start().gateway().httpAddress() + "/#live/G")) {
        tab.shows(".map .sensor text", "21° · 0 %/m · 0 ppm");
        pi.sense(SMOKE, 4);
        tab.shows(".headline", "Smoke rising");
        pi.sense(CO, 300);
        tab.shows(".headline strong", "CO alarm");
        pi.sense(SMOKE, 20);
        tab.shows(".headline", "Fire Floor G: smoke and CO");
        tab.shows("tbody", "20.0 %/m smoke").shows("tbody", "300 ppm CO").inspect("smoke");

        List<BoundingBox> boxes =
            tab
                .page()
                .locator(".map :is(.pill rect, .sensor text, .sign > circle:not(.ring))")
                .all()
                .stream()
                .map(Locator::boundingBox)
                .sorted(Comparator.comparingDouble(box -> box.y))
                .toList();
        assertThat(boxes).hasSize(4);
        for (int i = 1; i < boxes.size(); i++) {
          assertThat(boxes.get(i).y)
              .isGreaterThan(boxes.get(i - 1).y + boxes.get(i - 1).height - 1);
        }

        pi.converters().set(SMOKE, 0);
        tab.shows("#verdict", "West exit closed,").shows("tbody tr", "last 20.0 %/m smoke");
        assertThat(tab.page().locator("body").textContent()).doesNotContainIgnoringCase("heat");
      }
    }
  }
}
