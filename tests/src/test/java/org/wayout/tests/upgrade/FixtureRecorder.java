package org.wayout.tests.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.tests.rig.Waiting.soon;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.tests.rig.Wiretap;

/**
 * Makes the fixtures anew, by taking release 0.1.0 through commissioning and a fire. It runs only
 * when named: {@code -Dtest=FixtureRecorder}.
 */
class FixtureRecorder {
  @TempDir Path folder;

  @Test
  void record() throws Exception {
    try (var school = new School(folder);
        var wiretap = new Wiretap(school.gateway.brokerUrl())) {
      school.startGateway(Release.OLD);
      wiretap.await("/signs", "left");
      School.NODES.forEach(node -> school.startNode(node, Release.OLD));
      school.awaitNoFault();
      wiretap.await("/readings", "celsius");
      school.post(
          "/commissioning/results",
          "{\"sensor\": \"west\", \"passed\": true, \"note\": \"warmed by hand\"}");
      school.post(
          "/commissioning/results",
          "{\"sign\": \"door\", \"passed\": false, \"note\": \"left lamp is dim\"}");
      school.closeTheYard();
      school.burn();
      for (String node : School.NODES) {
        Path state = school.node(node).dataFolder().resolve("state.json");
        soon().until(() -> Files.readString(state).contains("\\\"closed\\\""));
      }
      awaitOneMoreCommand(wiretap);

      keep("answers/status.json", school.get("/status"));
      keep("answers/commissioning.json", school.get("/commissioning"));
      keep("answers/journal.json", school.get("/journal"));
      keep("answers/readings.csv", school.get("/journal/readings.csv"));
      school.gateway.process().stop();
      Path data = school.gateway.dataFolder();
      keepGateway(data, school.file);
      for (String node : School.NODES) {
        keep(
            node + "/state.json",
            Files.readString(school.node(node).dataFolder().resolve("state.json")));
      }

      // A gateway that has lost its state asks the nodes for their record.
      Files.delete(data.resolve("state-school.json"));
      school.startGateway(Release.OLD);
      soon().until(() -> !school.status().path("closures").isEmpty());
      JsonNode recall = Fixtures.parse(wiretap.await("/recall", "yard"));
      assertThat(recall.get("seal").asText())
          .isEqualTo(school.credentials.seal(recall.get("text").asText()));
      var messages = new StringBuilder();
      wiretap.all().forEach(heard -> messages.append(heard.topic() + " " + heard.payload() + "\n"));
      keep("messages.txt", messages.toString());
    }
  }

  private static void awaitOneMoreCommand(Wiretap wiretap) {
    int before = wiretap.on("/showing/signs").size();
    soon().until(() -> wiretap.on("/showing/signs").size() > before + 1);
  }

  private static void keepGateway(Path data, Path buildingFile) throws IOException {
    for (String name : Fixtures.GATEWAY_FILES) {
      Files.write(place("gateway/" + name), Files.readAllBytes(data.resolve(name)));
    }
    String note = Files.readString(data.resolve("last-good.json"));
    keep("gateway/last-good.json", note.replace(buildingFile.toString(), Fixtures.BUILDING_PATH));
  }

  private static void keep(String name, String text) throws IOException {
    Files.writeString(place(name), text);
  }

  private static Path place(String name) throws IOException {
    Path file = Fixtures.FOLDER.resolve(name);
    Files.createDirectories(file.getParent());
    return file;
  }
}
