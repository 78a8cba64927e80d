package org.wayout.tests.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.tests.rig.Waiting.soon;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.wayout.tests.rig.TestSite;

/** The data folders that 0.1.0 left in mid-fire, under today's programs. */
class OldFilesTest {
  @TempDir Path folder;

  @Test
  @Execution(CONCURRENT)
  void theGatewayAnswersAsTheOldOneDidAndAdmitsItsNodes() throws Exception {
    try (var school = new School(folder)) {
      Fixtures.copyGateway(school.gateway.dataFolder(), school.file);
      Files.writeString(school.file, "floors: [so only the last good copy can guide");
      school.startGateway(Release.NEW);

      JsonNode status = school.status();
      Fixtures.assertSameFire(status);
      Fixtures.assertSameClosures(status);
      assertThat(Fixtures.parse(school.gateway.get("/healthz")).get("problems").fieldNames())
          .toIterable()
          .containsExactly("building_file");
      assertThat(answer(school, "commissioning").findValues("result"))
          .hasSize(2)
          .isEqualTo(Fixtures.answer("commissioning").findValues("result"));
      assertThat(answer(school, "journal").get("entries"))
          .containsAll(Fixtures.answer("journal").get("entries"));
      // The restart has begun another recording, which is the one given by default.
      assertThat(school.get("/journal/readings.csv?from=2000-01-01").lines().toList())
          .startsWith(Fixtures.text("answers/readings.csv").lines().toArray(String[]::new));

      for (String node : School.NODES) {
        Fixtures.copyNode(node, school.node(node).dataFolder(), school.credentials);
        school.startNode(node, Release.NEW);
      }
      school.awaitObeyed();
      school.shows(RIGHT, true);
      school.reset();
      Fixtures.assertSameClosures(school.status());
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aNodeShowsItsFireAloneAndGivesItsSealedRecordToANewGateway() throws Exception {
    var credentials = new OldCredentials();
    try (var site = siteWith("showing", credentials)) {
      showsTheFire(site, "hall");
      assertThat(site.look("hall").alone()).isTrue();

      credentials.writeSiteKey(site.gatewayFolder());
      site.startGateway();
      soon().untilAsserted(() -> Fixtures.assertSameFire(Fixtures.status(site)));
      Fixtures.assertSameClosures(Fixtures.status(site));
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aNodeKeepsItsOwnLatchesForAGatewayThatCannotOpenItsRecord() throws Exception {
    try (var site = siteWith("sensing", new OldCredentials())) {
      showsTheFire(site, "door");

      site.startGateway();
      soon().untilAsserted(() -> Fixtures.assertSameFire(Fixtures.status(site)));
      assertThat(Fixtures.status(site).required("closures")).isEmpty();
    }
  }

  private TestSite siteWith(String node, OldCredentials credentials) throws Exception {
    var site = new TestSite(folder, TestSite.Broker.EMBEDDED, Fixtures.text("school.yaml"));
    Fixtures.copyNode(node, site.pi(node).folder().resolve("data"), credentials);
    site.startNode(node);
    return site;
  }

  private static void showsTheFire(TestSite site, String sign) {
    site.shows(sign, RIGHT);
    soon().until(() -> site.look(sign).flashing());
  }

  private static JsonNode answer(School school, String route) {
    return Fixtures.parse(school.get("/" + route));
  }
}
