package org.wayout.tests.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.tests.rig.Waiting.soon;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.wayout.mqtt.internal.connection.Delivery;
import org.wayout.tests.rig.TestSite;
import org.wayout.tests.rig.Wiretap.Heard;

/** What each end of 0.1.0 sent during a fire, played to today's other end. */
class OldMessagesTest {
  private final OldCredentials credentials = new OldCredentials();

  @TempDir Path folder;

  @Test
  @Execution(CONCURRENT)
  void theGatewayUnderstandsReadingsStatusAndRecall() throws Exception {
    List<Heard> recorded = Fixtures.messages(credentials);
    try (var site = new TestSite(folder, TestSite.Broker.EMBEDDED, Fixtures.text("school.yaml"))) {
      credentials.writeSiteKey(site.gatewayFolder());
      site.startGateway();
      site.wiretap().await("/signs", "left");

      play(site, recorded.stream(), "readings");
      soon().untilAsserted(() -> Fixtures.assertSameFire(Fixtures.status(site)));

      play(site, recorded.stream(), "status");
      List<JsonNode> shown = Fixtures.answer("status").findValues("shown");
      soon()
          .untilAsserted(
              () ->
                  assertThat(Fixtures.status(site).findValues("shown"))
                      .hasSize(2)
                      .isEqualTo(shown));
      site.wiretap().await("/signs", "\"recall\":true");

      play(site, recorded.stream(), "recall");
      soon().untilAsserted(() -> Fixtures.assertSameClosures(Fixtures.status(site)));
      assertThat(site.get("/metrics").lines().filter(line -> line.startsWith("wayout_dropped")))
          .allMatch(line -> line.endsWith(" 0.0"));
    }
  }

  @Test
  @Execution(CONCURRENT)
  void nodesUnderstandConfigSignsAndMemory() throws Exception {
    List<Heard> recorded = Fixtures.messages(credentials);
    int fire = first(recorded, "\"celsius\":70");
    int restart = first(recorded, "\"recall\":true");
    try (var site = new TestSite(folder, TestSite.Broker.MOSQUITTO, Fixtures.text("school.yaml"))) {
      site.mosquitto().start();
      for (String node : School.NODES) {
        site.startNode(node);
        site.wiretap().await(node + "/status", "boot");
      }

      play(site, recorded.subList(0, fire).stream(), "config|signs|memory");
      School.SIGNS.forEach(sign -> site.shows(sign, LEFT));
      site.wiretap().await("/sensing/readings", "west");

      play(site, recorded.subList(fire, restart).stream(), "config|signs|memory");
      for (String sign : School.SIGNS) {
        site.shows(sign, RIGHT);
        soon().until(() -> site.look(sign).flashing());
      }

      // Played in one burst, a later command that no longer asks would overtake the answer.
      play(
          site,
          recorded.stream().filter(heard -> heard.payload().contains("\"recall\":true")),
          "signs");
      JsonNode record = Fixtures.parse(recorded.get(first(recorded, "/recall")).payload());
      for (String node : School.NODES) {
        JsonNode recalled = Fixtures.parse(site.wiretap().await(node + "/recall", "seal"));
        assertThat(recalled.get("seal")).isEqualTo(record.get("seal"));
        assertThat(recalled.get("text")).isEqualTo(record.get("text"));
      }
    }
  }

  private static int first(List<Heard> messages, String text) {
    return messages.indexOf(
        messages.stream()
            .filter(heard -> (heard.topic() + heard.payload()).contains(text))
            .findFirst()
            .orElseThrow());
  }

  private static void play(TestSite site, Stream<Heard> messages, String channels) {
    messages
        .filter(heard -> heard.topic().matches(".*/(" + channels + ")"))
        .forEach(
            heard -> site.wiretap().publish(heard.topic(), heard.payload(), Delivery.AT_MOST_ONCE));
  }
}
