package org.wayout.tests.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.tests.rig.Waiting.soon;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ProbeId;
import org.wayout.planner.internal.building.Sign;
import org.wayout.simulated.internal.SignView;
import org.wayout.simulated.internal.SimulatedPi;
import org.wayout.simulated.internal.SimulatedProbes;
import org.wayout.tests.rig.GatewayProcess;
import org.wayout.tests.rig.NodeProcess;
import org.wayout.tests.rig.Ports;
import org.wayout.tests.rig.TestSite;

/**
 * {@code school.yaml} with a gateway and two enrolled nodes, each a process of either release. In
 * calm both signs point left, at the sensor {@code west}. The sign {@code door} is on that sensor's
 * node; {@code hall} is on the other, so only a gateway can turn it.
 */
final class School implements AutoCloseable {
  static final List<String> NODES = List.of("sensing", "showing");
  static final List<String> SIGNS = List.of("door", "hall");
  static final ProbeId WEST = new ProbeId(1);
  static final ProbeId STORE = new ProbeId(2);

  final OldCredentials credentials = new OldCredentials();
  final Path file;
  final GatewayProcess gateway;

  private final Map<String, NodeProcess> nodes = new HashMap<>();
  private final Map<String, Sign> signs = new HashMap<>();
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .build();

  /** Nothing runs yet. */
  School(Path folder) throws IOException, GeneralSecurityException {
    String building = Fixtures.text("school.yaml");
    file = Files.writeString(folder.resolve("school.yaml"), building);
    BuildingFile.read(building).building("").signs().forEach(sign -> signs.put(sign.id(), sign));
    int tlsPort = Ports.free();
    gateway =
        new GatewayProcess(folder, file, TestSite.Broker.EMBEDDED)
            .options("--listen=127.0.0.1", "--https-port=0", "--mqtts-port=" + tlsPort);
    credentials.writeAll(gateway.dataFolder(), folder, "ssl://127.0.0.1:" + tlsPort);
    for (String id : NODES) {
      String enrollment = "--enrollment=" + folder.resolve(id + ".enrollment.json");
      nodes.put(id, new NodeProcess(new SimulatedPi(folder.resolve(id)), enrollment));
    }
    cool();
  }

  /** Starts everything, and waits until the new nodes have their setup and obey. */
  void start(Release ofGateway, Release ofNodes) {
    startGateway(ofGateway);
    NODES.forEach(id -> startNode(id, ofNodes));
    shows(Arrow.LEFT, false);
    awaitNoFault();
  }

  /** Starts the gateway, and logs its operator in. */
  void startGateway(Release release) {
    gateway.from(release.classPath()).launch().awaitReady();
    post(
        "/session",
        "{\"user\": \"%s\", \"password\": \"%s\"}"
            .formatted(OldCredentials.OPERATOR, credentials.operatorPassword()));
  }

  void startNode(String id, Release release) {
    node(id).from(release.classPath()).start().process().awaitOutput("is running");
  }

  NodeProcess node(String id) {
    return nodes.get(id);
  }

  SimulatedProbes probes() {
    return node("sensing").pi().probes();
  }

  void cool() {
    probes().set(WEST, 21);
    probes().set(STORE, 21);
  }

  /** Leaves {@code west} latched in alarm and cool again, and {@code store} lost in alarm. */
  void burn() {
    probes().set(WEST, 70);
    probes().set(STORE, 70);
    awaitZone("west", "alarm latched");
    awaitZone("store", "alarm latched");
    shows(Arrow.RIGHT, true);
    probes().set(WEST, 21);
    probes().unplug(STORE);
    awaitZone("store", "closed latched");
  }

  void closeTheYard() {
    post("/closures", "{\"id\": \"yard\", \"from\": \"G:17,5\", \"reason\": \"new lock\"}");
  }

  /** Lets the probes read cool, and resets. */
  void reset() {
    cool();
    soon()
        .until(
            () ->
                status().path("zones").findValues("celsius").stream()
                        .filter(celsius -> celsius.asInt() == 21)
                        .count()
                    == 2);
    post("/reset", "{}");
    shows(Arrow.LEFT, false);
    awaitNoFault();
  }

  SignView look(String sign) {
    return node(signs.get(sign).node()).pi().look(signs.get(sign).wiring());
  }

  /** Grows by every change of the sign from now on. */
  List<Aspect> history(String sign) {
    return node(signs.get(sign).node()).history(signs.get(sign).wiring());
  }

  /** Waits until both signs show this at a gateway's command. */
  void shows(Arrow arrow, boolean flashing) {
    SIGNS.forEach(sign -> shows(sign, arrow, flashing, false));
  }

  void shows(String sign, Arrow arrow, boolean flashing, boolean alone) {
    soon()
        .untilAsserted(
            () ->
                assertThat(look(sign))
                    .as(sign)
                    .extracting(SignView::arrow, SignView::flashing, SignView::alone)
                    .containsExactly(arrow, flashing, alone));
  }

  void awaitZone(String sensor, String state) {
    soon().untilAsserted(() -> assertThat(zones(status())).containsEntry(sensor, state));
  }

  void awaitObeyed() {
    soon()
        .untilAsserted(
            () -> assertThat(status().findValuesAsText("obeys")).containsExactly("you", "you"));
  }

  void awaitNoFault() {
    awaitObeyed();
    soon().untilAsserted(() -> assertThat(status().required("faults")).isEmpty());
  }

  /** Each sensor's state in a gateway's status, such as {@code alarm latched}. */
  static Map<String, String> zones(JsonNode status) {
    Map<String, String> states = new HashMap<>();
    for (JsonNode zone : status.required("zones")) {
      String latched = zone.path("latched").asBoolean() ? " latched" : "";
      states.put(zone.required("sensor").asText(), zone.required("state").asText() + latched);
    }
    return states;
  }

  JsonNode status() {
    return Fixtures.parse(get("/status"));
  }

  String get(String route) {
    return send(HttpRequest.newBuilder(gateway.address("/api/v1" + route)));
  }

  void post(String route, String json) {
    send(
        HttpRequest.newBuilder(gateway.address("/api/v1" + route))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json)));
  }

  private String send(HttpRequest.Builder request) {
    var response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
    return response.body();
  }

  @Override
  public void close() {
    nodes.values().forEach(NodeProcess::close);
    gateway.close();
  }
}
