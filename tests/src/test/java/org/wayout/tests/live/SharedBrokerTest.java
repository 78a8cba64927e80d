package org.wayout.tests.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.wayout.mqtt.internal.connection.Delivery.AT_MOST_ONCE;
import static org.wayout.tests.live.Passage.reading;
import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayout.common.internal.Arrow;
import org.wayout.protocol.internal.message.Briefing.Situation;
import org.wayout.tests.rig.Mosquitto;
import org.wayout.tests.rig.TestSite;
import org.wayout.tests.rig.Wiretap;
import org.wayout.web.internal.Gateway;
import org.wayout.web.internal.GatewayOptions;

/** What one node or one building puts on a broker does not touch the others. */
class SharedBrokerTest {
  private static final String NOISY = "wayout/passage/node/noisy/readings";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(TestSite.Broker.class)
  void oneNodesRubbishIsCountedAndDoesNotHoldUpAnothersAlarm(TestSite.Broker broker)
      throws IOException {
    String file =
        Passage.FILE.replace(
            "signs:", "  - {id: east, floor: G, at: [12, 1], range: 1.5, node: noisy}\nsigns:");
    try (var site = new TestSite(folder, broker, file)) {
      site.startGateway();
      site.startNode("sensing");
      site.startNode("showing");
      site.shows("hall", Arrow.LEFT);
      for (String rubbish :
          List.of(
              "not JSON",
              "[".repeat(50_000),
              reading(1, "east", "NaN"),
              reading(2, "east", "\"NaN\""),
              reading(3, "east", "-300"),
              reading(4, "west", "120"),
              reading(5, "nobody", "120"),
              reading(5, "east", "120"),
              reading(6, "east", "120") + " ".repeat(100_000),
              reading(7, "east", "120") + " ".repeat(500_000))) {
        long before = dropped(site.gateway()).values().stream().mapToLong(n -> n).sum();
        site.wiretap().publish(NOISY, rubbish, AT_MOST_ONCE);
        soon()
            .until(
                () -> dropped(site.gateway()).values().stream().mapToLong(n -> n).sum() > before);
      }
      assertThat(dropped(site.gateway()))
          .contains(
              entry("oversized", 2L),
              entry("foreign_sensor", 1L),
              entry("unknown_sensor", 1L),
              entry("old", 1L))
          .hasEntrySatisfying("malformed", count -> assertThat(count).isGreaterThanOrEqualTo(2))
          .hasEntrySatisfying(
              "impossible_value", count -> assertThat(count).isGreaterThanOrEqualTo(2));
      assertThat(situation(site.gateway())).isEqualTo(Situation.CALM);

      try (var unused = new Flood(site.brokerUrl(), NOISY, "east", 100)) {
        soon().until(() -> dropped(site.gateway()).get("flood") > 1000);
        site.heat("west", 80).shows("hall", Arrow.RIGHT);
        soon().until(() -> site.look("hall").flashing());
      }
    }
  }

  @Test
  void aFireOrAFloodInOneOfThreeBuildingsDoesNotTouchTheOthers() throws IOException {
    try (var mosquitto = new Mosquitto(folder).start();
        var nodes = new Wiretap(mosquitto.url());
        var burning = building("burning", mosquitto);
        var flooded = building("flooded", mosquitto);
        var quiet = building("quiet", mosquitto);
        var unused =
            new Flood(mosquitto.url(), "wayout/flooded/node/sensing/readings", "west", 1)) {
      soon().until(() -> dropped(flooded).get("flood") > 1000);
      nodes.await("wayout/burning/node/showing/signs", "\"left\"");
      for (int seq = 1; seq <= 3; seq++) {
        nodes.publish(
            "wayout/burning/node/sensing/readings", reading(seq, "west", "80"), AT_MOST_ONCE);
      }
      assertThat(nodes.await("wayout/burning/node/showing/signs", "\"alarm\":true"))
          .contains("\"right\"");
      assertThat(burning.site().traffic().received()).isEqualTo(3);

      nodes.forget();
      for (String other : List.of("flooded", "quiet")) {
        assertThat(nodes.await("wayout/" + other + "/node/showing/signs", "arrow"))
            .contains("\"left\"", "\"alarm\":false");
      }
      assertThat(quiet.site().traffic().received()).isZero();
      assertThat(situation(flooded)).isEqualTo(Situation.CALM);
    }
  }

  /** All three have the same ids for their nodes, sensors and signs. */
  private Gateway building(String id, Mosquitto broker) throws IOException {
    Path file =
        Files.writeString(folder.resolve(id + ".yaml"), Passage.FILE.replace("passage", id));
    return Gateway.start(new GatewayOptions(file, folder.resolve(id)).broker(broker.url()));
  }

  private static Map<String, Long> dropped(Gateway gateway) {
    return gateway.site().traffic().dropped();
  }

  private static Situation situation(Gateway gateway) {
    return gateway.site().snapshot().situation();
  }
}
