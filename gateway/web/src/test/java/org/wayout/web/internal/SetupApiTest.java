package org.wayout.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupApiTest {
  private static final String SAVE = "PUT /api/v1/setup/building";

  @TempDir Path folder;
  private Corridor site;
  private JsonNode loaded;

  @BeforeEach
  void start() {
    site = new Corridor(folder);
    site.start();
    loaded = site.get("/api/v1/setup/building");
  }

  @AfterEach
  void stop() {
    site.close();
  }

  /** Sends the draft with one text replaced in its tree, and more keys. */
  private HttpResponse<String> send(String request, String from, String to, String more) {
    String tree = loaded.get("tree").toString().replace(from, to);
    return site.send(request, "{'base':%s,'tree':%s%s}".formatted(loaded.get("base"), tree, more));
  }

  @Test
  void draftWithAnErrorIsPlacedByCheckAndNeverSaved() {
    JsonNode error =
        Corridor.json(send("POST /api/v1/setup/check", "\"8\",\"1\"", "\"8\",\"0\"", "").body())
            .at("/errors/0");
    assertThat(error.get("message").asText()).contains("inside a wall");
    assertThat(error.get("item")).hasToString("{\"list\":\"sensors\",\"index\":1}");
    assertThat(send(SAVE, "\"8\",\"1\"", "\"8\",\"0\"", ",'force':true").statusCode())
        .isEqualTo(400);
    assertThat(site.file).hasContent(Corridor.FILE);
  }

  @Test
  void savingDuringAnAlarmMustBeInsistedOn() {
    site.reads("west", 70, 70, 70).shows("right", true);
    HttpResponse<String> asked = send(SAVE, "south", "north", "");
    assertThat(asked.statusCode()).isEqualTo(409);
    assertThat(asked.body()).contains("in alarm");
    assertThat(send(SAVE, "south", "north", ",'force':true").statusCode()).isEqualTo(200);
    site.shows("left", true);
  }

  @Test
  void fileThatBecameNewerOrUnreadableMeanwhileIsNotOverwritten() {
    for (String other :
        new String[] {Corridor.FILE.replace("format: 1", "format: 2"), "floors: [oops"}) {
      site.write(other);
      assertThat(send(SAVE, "south", "north", ",'force':true").statusCode()).isEqualTo(400);
      assertThat(site.file).hasContent(other);
    }
  }

  @Test
  void trialTellsOfAFireThatNoSensorWatches() {
    JsonNode trial =
        Corridor.json(
            send("POST /api/v1/setup/trial", "", "", ",'fires':['G:2,1','G:5,2']").body());
    assertThat(trial.get("unnoticed").asInt()).isEqualTo(1);
    assertThat(trial.at("/signs/0/arrow").asText()).isEqualTo("right");
    site.shows("left", false);
  }

  @Test
  void onlyAFloorsPicturesAreHandedOut() throws IOException {
    Files.writeString(folder.resolve("private.png"), "not for the editor");
    for (String name : new String[] {"corridor.yaml", "private.png", "drawings/../private.png"}) {
      assertThat(site.send("GET /api/v1/setup/picture?file=" + name, "").statusCode())
          .isEqualTo(404);
    }
    assertThat(site.send("POST /api/v1/setup/picture", "<script>").statusCode()).isEqualTo(400);
  }

  @Test
  void malformedRequestsAreRefusedWithAReason() {
    for (String body :
        new String[] {
          "{}", "{'tree':{'floors':null}}", "{'tree':{},'base':''}", "{'tree':{'sensors':[null,3]}}"
        }) {
      for (String request :
          new String[] {SAVE, "POST /api/v1/setup/trial", "POST /api/v1/setup/proposals"}) {
        assertThat(site.send(request, body).statusCode()).as("%s %s", request, body).isIn(400, 409);
      }
    }
    assertThat(site.send("POST /api/v1/setup/walls?scale=0.05", "P5 20000 20000 255 ").body())
        .contains("the limit is 64 million");
    assertThat(site.file).hasContent(Corridor.FILE);
  }
}
