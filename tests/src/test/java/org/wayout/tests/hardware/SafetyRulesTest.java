package org.wayout.tests.hardware;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.NONE;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.common.internal.Arrow;
import org.wayout.mqtt.internal.connection.Delivery;
import org.wayout.tests.rig.TestSite;
import org.wayout.tests.rig.TestSite.Broker;

/** Rules 1 to 8, each as people in {@link Corridor} would see it. */
class SafetyRulesTest {
  @TempDir Path folder;
  private TestSite site;

  @AfterEach
  void stop() {
    if (site != null) {
      site.close();
    }
  }

  @OnBothBrokers
  void neverIntoTheFireAndOutOfItByTheLeastHeat(Broker broker) throws IOException {
    start(broker).heat("west", 70);
    awaitArrows(RIGHT, RIGHT, RIGHT, RIGHT);
    // Signs b and c stand inside the middle zone, and a must now brave the alarm in the west.
    site.heat("middle", 110).shows("a", LEFT).shows("c", RIGHT).shows("d", RIGHT);
    assertThat(site.look("b").arrow()).isIn(LEFT, RIGHT);
  }

  @Test
  void theSignOverABurningExitTurnsPeopleRound() throws IOException {
    String overExit =
        "  - {id: over, floor: G, at: [0, 1], faces: east, height_mm: 160, node: g1, matrix: {position: 0}}\n";
    site =
        new TestSite(
            folder, Broker.EMBEDDED, Corridor.FILE.replace("range: 2,", "range: 3,") + overExit);
    site.start().shows("over", Arrow.AHEAD);
    site.heat("west", 110).shows("over", Arrow.BACK);
    site.heat("east", 110).shows("over", NONE);
  }

  @OnBothBrokers
  void noCircles(Broker broker) throws IOException {
    start(broker);
    awaitArrows(LEFT, LEFT, RIGHT, RIGHT);
    site.heat("east", 70);
    awaitArrows(LEFT, LEFT, LEFT, LEFT);
    site.heat("west", 110);
    awaitArrows(RIGHT, RIGHT, RIGHT, RIGHT);
  }

  @OnBothBrokers
  void noFalseHope(Broker broker) throws IOException {
    start(broker).heat("west", 110).heat("east", 110);
    awaitArrows(NONE, NONE, NONE, NONE);
    var pi = site.pi("g1");
    soon().until(() -> pi.high(22) && !pi.high(17) && !pi.high(27));
  }

  @OnBothBrokers
  void silenceIsNotSafety(Broker broker) throws IOException {
    start(broker).heat("east", 110).heat("west", 70);
    soon().until(() -> site.look("a").flashing());
    awaitArrows(LEFT, LEFT, LEFT, LEFT);
    // The bus shorts. These bytes pass the CRC, and must not be taken for 0 °C.
    site.write("west", "00 00 00 00 00 00 00 00 00 : crc=00 YES\n00 00 00 00 00 00 00 00 00 t=0\n");
    awaitArrows(NONE, NONE, NONE, NONE);
  }

  @OnBothBrokers
  void fireIsRememberedThroughAPowerCutUntilReset(Broker broker) throws Exception {
    start(broker).heat("west", 110);
    soon().until(() -> site.look("b").flashing());
    site.heat("west", 21).stopGateway();
    for (String node : List.of("g1", "g2")) {
      site.stopNode(node);
      site.pi(node).chain(0).glitch();
      site.startNode(node);
    }
    assertThat(site.look("b").arrow()).isEqualTo(RIGHT);
    site.startGateway();
    soon().until(() -> !site.look("b").alone() && !site.look("c").alone());
    site.keeps("b", RIGHT, ofSeconds(2)).post("/api/v1/reset", "{}");
    awaitArrows(LEFT, LEFT, RIGHT, RIGHT);
  }

  @OnBothBrokers
  void steadyArrows(Broker broker) throws IOException {
    start(broker).heat("west", 40).shows("b", RIGHT);
    site.heat("west", 21).keeps("b", RIGHT, ofSeconds(5)).shows("b", LEFT);
  }

  @OnBothBrokers
  void aloneInAFireANodeKeepsItsLastCommandAndHeedsItsOwnSensors(Broker broker) throws IOException {
    start(broker).heat("west", 110);
    soon().until(() -> site.look("b").flashing());
    site.stopGateway();
    soon().failFast(() -> site.look("b").arrow() != RIGHT).until(() -> site.look("b").alone());
    site.keeps("b", RIGHT, ofSeconds(1));
    site.heat("east", 110).shows("b", NONE).shows("d", NONE);
  }

  @OnBothBrokers
  void withNoNetworkANodeBootsToItsStoredArrowsAndHeedsItsOwnSensors(Broker broker)
      throws IOException {
    Path state = start(broker).pi("g1").folder().resolve("data/state.json");
    soon().ignoreExceptions().until(() -> Files.readString(state).contains("\"if\":{\"west\""));
    site.stopGateway();
    site.stopNode("g1");
    site.pi("g1").chain(0).glitch();
    site.startNode("g1");
    assertThat(site.look("c").arrow()).isEqualTo(RIGHT);
    assertThat(site.look("c").alone()).isTrue();
    site.shows("a", LEFT).heat("west", 70).shows("a", RIGHT);
  }

  @OnBothBrokers
  void oldIsNotNew(Broker broker) throws IOException {
    String topic = "wayout/corridor/node/g2/signs";
    String calm = start(broker).wiretap().await(topic, "left");
    site.heat("west", 110).shows("b", RIGHT).wiretap().forget();
    site.wiretap().publish(topic, calm, Delivery.AT_MOST_ONCE);
    site.wiretap().publish(topic, calm, Delivery.RETAINED);
    site.wiretap().await(topic, calm);
    site.keeps("b", RIGHT, ofSeconds(1));

    // A node that has just started has no count of its own to tell the retained one by.
    site.stopNode("g2");
    site.startNode("g2");
    soon().failFast(() -> site.look("b").arrow() != RIGHT).until(() -> !site.look("b").alone());
    site.keeps("b", RIGHT, ofSeconds(1));
  }

  private TestSite start(Broker broker) throws IOException {
    site = new TestSite(folder, broker, Corridor.FILE);
    return site.start();
  }

  private void awaitArrows(Arrow... fromWest) {
    soon()
        .untilAsserted(
            () ->
                assertThat(Corridor.SIGNS_FROM_WEST)
                    .map(sign -> site.look(sign).arrow())
                    .containsExactly(fromWest));
  }
}
