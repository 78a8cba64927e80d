package org.wayout.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.cli.internal.Wayout;
import org.wayout.mqtt.internal.connection.Delivery;
import org.wayout.planner.internal.building.Building;
import org.wayout.tests.browser.Tab;
import org.wayout.tests.rig.ChildProcess;
import org.wayout.tests.rig.Wiretap;

/** From an empty data folder and two drawings to signs that turn. Places are model-labelled. */
class HotelSetUpTest {
  @TempDir Path data;

  @Test
  void clicksAloneLeadToSignsThatTurn() throws IOException {
    String reference = System.getProperty("wayout.referenceData");
    assumeTrue(
        reference != null, "set wayout.referenceData to run the test on the hotel's drawings");
    try (var gateway =
        new ChildProcess(
            ChildProcess.java(
                Wayout.class,
                "serve",
                "--data",
                data.toString(),
                "--http-port",
                "0",
                "--mqtt-port",
                "0"))) {
      String broker = gateway.awaitOutput("Broker: (tcp://[\\d.:]+)").group(1);
      try (var tab = Tab.desktop(gateway.awaitOutput("http\\S+#setup=\\S+").group());
          var node = new Wiretap(broker)) {
        var editor = new Editor(tab);
        editor.type("User name", "ada").type("Password", "correct horse battery").keys("Enter");
        traceFloors(editor, Path.of(reference, "plans"));
        markWaysOut(editor);
        placeDevices(editor);
        editor.save();
        assertThat(node.await("hotel/node/g1/signs", "lobby")).contains("\"arrow\":\"ahead\"");

        node.forget();
        editor.press("Trial fire").click(18, 34).shows("#trial", "Noticed by entrance");
        editor.shows("#trial tr:has-text('lobby')", "turn round").inspect("trial");
        node.await("hotel/node/g1/signs", "lobby");
        assertThat(node.on("signs"))
            .as("real signs in a trial")
            .allMatch(sent -> sent.contains("\"ahead\",\"diverted\":false"));

        node.publish(
            "wayout/hotel/node/g1/readings",
            "{\"boot\":\"a1\",\"seq\":1,\"readings\":[{\"sensor\":\"entrance\",\"celsius\":110}]}",
            Delivery.AT_LEAST_ONCE);
        assertThat(node.await("hotel/node/g1/signs", "\"diverted\":true"))
            .contains("\"arrow\":\"back\"");
      }
    }
    Building saved =
        BuildingFile.read(Files.readAllBytes(data.resolve("building.yaml"))).building("saved");
    assertThat(saved.sensors().stream().filter(sensor -> sensor.at().floor() == 1))
        .hasSizeGreaterThan(15);
    assertThat(saved.floors())
        .hasSize(2)
        .allMatch(floor -> Files.exists(data.resolve(floor.drawing().file())));
  }

  private static void traceFloors(Editor editor, Path plans) {
    editor.shows("#welcome:visible", "Set up your building");
    editor.page().waitForFunction("() => !document.querySelector('dialog')");
    editor.inspect("welcome").press("Load a drawing…");
    editor.field("Drawing file").setInputFiles(plans.resolve("hotel_L1.png"));
    editor
        .shows("dialog", "Now set the scale")
        .click(33, 727)
        .click(600, 727)
        .type("Known length", "28,35");
    editor
        .press("Find walls")
        .shows("dialog", "Walls found")
        .inspect("drawing")
        .confirm("Use this drawing");
    editor
        .type("Building name", "The Hotel")
        .type("Building id", "hotel")
        .type("Floor name", "Lobby level");

    editor.press("Add from a drawing…");
    editor.field("Drawing file").setInputFiles(plans.resolve("hotel_L2.png"));
    editor
        .shows("dialog", "Check the scale")
        .confirm("Use this drawing")
        .type("Floor name", "Bedrooms");
    editor.press("Line up").inspect("line-up").press("Match walls with Lobby level");
  }

  private static void markWaysOut(Editor editor) {
    editor.press("Stair").choose("Brush", "box").click(28.2, 24.2).click(28.8, 27.3);
    editor.press("Lobby level").click(28.2, 24.2).click(28.8, 27.3);
    editor.press("Exit").choose("Brush", "2").click(18, 35.8).click(10, 6.2);
    editor.shows("#findings", "with no way out").inspect("findings");
    editor.page().getByText("areas with no way out").click();
    editor.shows("#verdict", "No errors");
  }

  private static void placeDevices(Editor editor) {
    editor.press("Sensor").click(18, 34).type("Id", "entrance").type("Node", "g1");
    editor.choose("Wiring", "ds18b20").type("Probe id", "28-000006c5aefc");
    editor.press("Sign").click(12.7, 26).type("Id", "lobby").type("Node", "g1");
    editor.choose("Read from", "north").choose("Wiring", "matrix").inspect("sign");
    editor.press("Propose places…").confirm("Propose").press("Select").press("Bedrooms");
    editor.shows("#verdict", "No errors").inspect("proposed").press("Lobby level");
  }
}
