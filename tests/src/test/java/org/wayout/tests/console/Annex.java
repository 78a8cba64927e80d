package org.wayout.tests.console;

import static org.wayout.tests.rig.Waiting.soon;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.SensorWiring;
import org.wayout.node.internal.Firmware;
import org.wayout.node.internal.NodeSettings;
import org.wayout.planner.internal.building.Building;
import org.wayout.server.internal.access.Logins;
import org.wayout.server.internal.access.Operators;
import org.wayout.simulated.internal.SimulatedPi;
import org.wayout.tests.rig.Ports;
import org.wayout.web.internal.Gateway;
import org.wayout.web.internal.GatewayOptions;

/** A small building with a gateway, an operator, and one node on simulated hardware. */
final class Annex implements AutoCloseable {
  static final String USER = "ada";
  static final String PASSWORD = "a long test password";
  static final String MARKUP = "<img src=x onerror=alert(1)>";
  static final String UPSTAIRS_SIGN = "up/<b>&#1";
  static final String FILE =
      """
      format: 1
      id: annex
      name: Annex <i>
      floors:
        - id: G
          name: Ground floor
          drawing: {file: ground.png, scale: 0.1}
          map: |
            #########################
            #.......#.......#.......#
            #.......#.......#.......#
            #.......#.......#.......#
            ####.#######.#######.####
            E.......................E
            E.......................E
            ###########.#############
                     #...#
                     #.S.#
                     #####
        - id: "1/é %"
          name: "<img src=x onerror=alert(1)>"
          map: |
            #########################
            #.......................#
            #.......................#
            #.......................#
            #.......................#
            #.......................#
            #.......................#
            ###########.#############
                     #...#
                     #.S.#
                     #####
      sensors:
        - {id: west, floor: G, at: [3, 5], node: n, ds18b20: 28-000000000001}
        - {id: middle, floor: G, at: [11, 5], node: n, ds18b20: 28-000000000002}
        - {id: east, floor: G, at: [21, 5], node: n, ds18b20: 28-000000000003}
      signs:
        - {id: hall, floor: G, at: [11, 5], faces: south, node: n, matrix: {position: 0}}
        - {id: "up/<b>&#1", floor: "1/é %", at: [4, 3], faces: west, node: n, matrix: {position: 1}}
      places:
        - {id: ap-west, name: Workshop, floor: G, at: [4, 2]}
        - {id: ap-east, name: Library, floor: G, at: [20, 2]}
      """;

  final Path folder;
  final SimulatedPi pi;
  private final Building building = BuildingFile.read(FILE).building("annex.yaml");
  private final int httpPort = Ports.free();
  private final int mqttPort = Ports.free();
  private final Firmware firmware;
  private Gateway gateway;

  Annex(Path folder) throws IOException {
    this.folder = folder;
    Files.writeString(file(), FILE);
    ImageIO.write(drawing(), "png", folder.resolve("ground.png").toFile());
    new Operators(folder.resolve("data")).add(USER, PASSWORD);
    pi = new SimulatedPi(folder);
    building.sensors().forEach(sensor -> set(sensor.id(), 21));
    start();
    firmware =
        Firmware.start(
            pi.board(),
            NodeSettings.plain("annex", "n", List.of(gateway.brokerUrl()), folder.resolve("node"))
                .sampledEvery(Duration.ofMillis(200)));
  }

  Path file() {
    return folder.resolve("annex.yaml");
  }

  void start() {
    gateway =
        Gateway.start(
            new GatewayOptions(file(), folder.resolve("data"))
                .httpPort(httpPort)
                .mqttPort(mqttPort));
  }

  void stop() {
    gateway.close();
  }

  String url(String path) {
    return "http://127.0.0.1:" + httpPort + path;
  }

  void set(String sensor, double celsius) {
    var wiring =
        building.sensors().stream()
            .filter(s -> s.id().equals(sensor))
            .findAny()
            .orElseThrow()
            .wiring();
    pi.probes().set(((SensorWiring.Probe) wiring).id(), celsius);
  }

  /** Waits until the LEDs of the sign in the hall show an arrow. */
  void hallShows(Arrow arrow) {
    soon().until(() -> pi.look(building.signs().get(0).wiring()).arrow(), arrow::equals);
  }

  /** Sends a request as an operator if asked to, and else as a stranger. */
  HttpResponse<String> send(String method, String path, String body, boolean operator)
      throws IOException, InterruptedException {
    var request =
        HttpRequest.newBuilder(URI.create(url(path)))
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    if (operator) {
      request.header("Authorization", "Bearer " + Logins.localToken(folder.resolve("data")));
    }
    return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() {
    firmware.close();
    gateway.close();
  }

  /** Three desks, in the rooms north of the corridor. */
  private static BufferedImage drawing() {
    var image = new BufferedImage(250, 110, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.fillRect(0, 0, 250, 110);
    pen.setColor(Color.BLACK);
    pen.drawRect(5, 5, 240, 70);
    for (int room = 0; room < 3; room++) {
      pen.drawRect(15 + 80 * room, 12, 16, 8);
    }
    pen.dispose();
    return image;
  }
}
