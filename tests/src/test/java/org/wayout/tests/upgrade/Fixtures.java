package org.wayout.tests.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import org.wayout.tests.rig.TestSite;
import org.wayout.tests.rig.Wiretap;

/** What {@link FixtureRecorder} kept of a run of 0.1.0. */
final class Fixtures {
  static final Path FOLDER = Path.of("src/test/resources/release-0.1.0");

  /** Stands in {@code last-good.json} for the path of the building file. */
  static final String BUILDING_PATH = "/var/lib/wayout/school.yaml";

  static final List<String> GATEWAY_FILES =
      List.of(
          "state-school.json",
          "journal.db",
          "commissioning.json",
          "last-good.yaml",
          "last-good.json");

  private static final ObjectMapper JSON = new ObjectMapper();

  private Fixtures() {}

  static String text(String name) throws IOException {
    return Files.readString(FOLDER.resolve(name));
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What 0.1.0 answered on a route just before it was stopped. */
  static JsonNode answer(String route) throws IOException {
    return parse(text("answers/" + route + ".json"));
  }

  static JsonNode status(TestSite site) throws IOException, InterruptedException {
    return parse(site.get("/api/v1/status"));
  }

  static void assertSameFire(JsonNode status) throws IOException {
    JsonNode old = answer("status");
    assertThat(School.zones(status)).isEqualTo(School.zones(old));
    assertThat(status.get("situation")).isEqualTo(old.get("situation"));
    assertThat(status.findValues("commanded")).isEqualTo(old.findValues("commanded"));
  }

  static void assertSameClosures(JsonNode status) throws IOException {
    assertThat(status.get("closures")).isEqualTo(withNewFields(answer("status").get("closures")));
  }

  /** None of 0.1.0's closures could be passed. */
  static JsonNode withNewFields(JsonNode oldClosures) {
    JsonNode closures = oldClosures.deepCopy();
    closures.forEach(closure -> ((ObjectNode) closure).put("passable", false));
    return closures;
  }

  static void copyGateway(Path data, Path buildingFile) throws IOException {
    for (String name : GATEWAY_FILES) {
      Files.copy(FOLDER.resolve("gateway").resolve(name), data.resolve(name));
    }
    Files.writeString(
        data.resolve("last-good.json"),
        text("gateway/last-good.json").replace(BUILDING_PATH, buildingFile.toString()));
  }

  static void copyNode(String node, Path data, OldCredentials site)
      throws IOException, GeneralSecurityException {
    Files.writeString(
        Files.createDirectories(data).resolve("state.json"),
        resealed(text(node + "/state.json"), site));
  }

  /** All that both ends sent, oldest first. */
  static List<Wiretap.Heard> messages(OldCredentials site)
      throws IOException, GeneralSecurityException {
    return resealed(text("messages.txt"), site)
        .lines()
        .map(line -> line.split(" ", 2))
        .map(parts -> new Wiretap.Heard(parts[0], parts[1]))
        .toList();
  }

  /** The recording's site key is gone, so each seal gives way to that of the same text here. */
  private static String resealed(String recorded, OldCredentials site)
      throws IOException, GeneralSecurityException {
    String result = recorded;
    for (String line : text("messages.txt").lines().toList()) {
      for (JsonNode sealed : parse(line.split(" ", 2)[1]).findParents("seal")) {
        result =
            result.replace(sealed.get("seal").asText(), site.seal(sealed.get("text").asText()));
      }
    }
    return result;
  }
}
