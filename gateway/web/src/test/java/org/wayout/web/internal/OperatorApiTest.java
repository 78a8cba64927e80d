package org.wayout.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.wayout.web.internal.Corridor.soon;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.server.internal.access.Logins;
import org.wayout.server.internal.access.Operators;

class OperatorApiTest {
  private static final String PASSWORD = "correct horse battery";
  private static final String BASIC =
      "Basic " + Base64.getEncoder().encodeToString(("anna:" + PASSWORD).getBytes(UTF_8));

  private Corridor site;

  @BeforeEach
  void corridor(@TempDir Path folder) {
    site = new Corridor(folder);
  }

  @AfterEach
  void stop() {
    site.close();
  }

  @Test
  void aPlaceOnAWideExitClosesAllOfItUntilItIsReopened() {
    site.start();
    assertThat(post("closures", "{'id':'west/1 %','from':'G:0,1'}"))
        .contains("from G:0.5,1.5 to G:0.5,2.5", "Signs diverted: 1");
    site.shows("right", false);
    assertThat(post("closures", "{'id':'west/1 %','from':'G:5,1'}")).contains("already closed");
    assertThat(post("closures", "{'from':'G:7,1','to':'G:7,2'}"))
        .contains("works-1", "WARNING: there is now no way out at hall");
    soon().until(() -> site.get("/api/v1/status").at("/cut_off/0/square_metres").asInt() >= 12);

    assertThat(site.text("DELETE /api/v1/closures/west%2F1%20%25")).contains("Reopened");
    site.shows("left", false);
  }

  @Test
  void closingTheLastExitIsForetoldAndAPassableOneIsALastResort() {
    site.start();
    assertThat(post("closures", "{'from':'G:0,1','passable':true}"))
        .contains("passable in an emergency");
    site.shows("right", false);
    assertThat(post("closures/preview", "{'from':'G:7,1','to':'G:7,2'}")).contains("No sign loses");
    site.reads("east", 120, 120, 120).shows("left", true);
    assertThat(post("closures/preview", "{'from':'G:0,1'}"))
        .contains("1 sign loses its way out: hall");
    assertThat(post("reset/preview", ""))
        .contains("This clears nothing", "the alarm goes on: east");
    assertThat(site.get("/api/v1/status").path("closures").size()).isEqualTo(1);
    site.shows("left", true);
  }

  @Test
  void realHeatEndsADrillAndForbidsAnother() {
    site.start();
    assertThat(post("drill", "{'sensors':['west']}")).contains("Started a drill of 600 s");
    site.shows("right", true).reads("east", 70).shows("left", false);
    assertThat(site.get("/api/v1/status").path("situation").asText()).isEqualTo("heat");
    assertThat(post("drill", "")).contains("cannot run while a zone is rising");
    assertThat(site.text("DELETE /api/v1/drill")).contains("No drill");
  }

  @Test
  void mistakesAreExplainedAndChangeNothing() {
    site.start();
    site.reads("west", 70, 70, 70).shows("right", true);
    assertThat(post("reset", "{'sensor':['east']}")).contains("did you mean \\\"sensors\\\"");
    assertThat(post("reset", "{'sensors':['west','wast']}")).contains("wast", "did you mean");
    assertThat(post("reset", "{'sensors':[null]}")).contains("list of ids");
    assertThat(post("closures", "{}")).contains("say what to close");
    assertThat(post("closures", "{'from':'G:4,0'}")).contains("inside a wall");
    assertThat(post("closures", "{'from':'9:4,1'}")).contains("no floor \\\"9\\\"");
    assertThat(site.send("DELETE /api/v1/closures/none", "").statusCode()).isEqualTo(400);
    assertThat(site.text("GET /api/v1/journal?limit=-1")).contains("whole number");
    assertThat(site.get("/api/v1/status").path("situation").asText()).isEqualTo("alarm");
    assertThat(post("reset", "")).contains("Reset west. Still in alarm: west.");
  }

  @Test
  void anOperatorLogsInByCookiePasswordOrTokenAndIsNamedInTheJournal() {
    String link = String.join("\n", site.start(options -> options).describe());
    assertThat(site.send("POST /api/v1/reset", "").statusCode()).isEqualTo(401);
    String first = "{'code':'%s','user':'anna','password':'" + PASSWORD + "'}";
    assertThat(post("session/first", first.formatted("guess"))).contains("wrong or used up");
    String code = link.substring(link.indexOf("#setup=") + 7);
    assertThat(post("session/first", first.formatted(code))).contains("\"user\":\"anna\"");
    assertThat(post("session/first", first.formatted(code))).contains("wrong or used up");
    assertThat(post("session", "{'user':'anna','password':'wrong'}")).contains("is wrong");

    String cookie =
        site.send("POST /api/v1/session", "{'user':'anna','password':'" + PASSWORD + "'}")
            .headers()
            .firstValue("Set-Cookie")
            .orElseThrow();
    assertThat(cookie).contains("HttpOnly", "SameSite=Strict");
    String session = cookie.substring(0, cookie.indexOf(';'));
    assertThat(resetWith("Cookie", session)).isEqualTo(200);
    site.send("DELETE /api/v1/session", "", "Cookie", session);
    assertThat(resetWith("Cookie", session)).isEqualTo(401);
    assertThat(resetWith("Authorization", BASIC)).isEqualTo(200);
    assertThat(resetWith("Authorization", "Basic ???")).isEqualTo(401);
    assertThat(resetWith("Authorization", "Bearer " + Logins.localToken(site.data))).isEqualTo(200);

    site.stop();
    assertThat(String.join("\n", site.story))
        .containsSubsequence("anna: logged in", "anna: reset", "anna: reset", "(local): reset")
        .doesNotContain(PASSWORD, code);
  }

  @Test
  void anotherMachineGetsNoLoginOverPlainHttp() throws Exception {
    Gateway gateway = site.start(options -> options.listen("127.0.0.1", 0));
    new Operators(site.data).add("anna", PASSWORD);
    site.write("format: secret");
    soon().until(() -> site.text("GET /healthz").contains("corridor.yaml"));
    int http = gateway.httpAddress().getPort();
    String https = "https://127.0.0.1:" + gateway.httpsPort();

    assertThat(ask(fromElsewhere(http), "GET /healthz"))
        .contains("degraded")
        .doesNotContain("yaml");
    assertThat(ask(fromElsewhere(http), "GET /")).contains(" 307 ", "Location: " + https + "/");
    for (String request : List.of("POST /api/v1/session", "GET /api/v1/status", "GET /metrics")) {
      assertThat(ask(fromElsewhere(http), request)).contains(" 403 ", https);
    }
    Socket secure =
        trustingTheSite()
            .createSocket(
                fromElsewhere(gateway.httpsPort()), "127.0.0.1", gateway.httpsPort(), true);
    assertThat(ask(secure, "GET /api/v1/status")).contains(" 200 ", "\"situation\"");
  }

  @Test
  void openApiDescribesExactlyTheRoutesAndWhichOfThemNeedALogin() {
    Gateway gateway = site.start(options -> options);
    JsonNode api = site.get("/api/v1/openapi.json");
    Set<String> described = new TreeSet<>();
    for (var path : api.path("paths").properties()) {
      for (var operation : path.getValue().properties()) {
        if (operation.getKey().equals("parameters")) {
          continue;
        }
        String route = operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey();
        described.add(route);
        assertThat(operation.getValue().path("responses")).as(route).isNotEmpty();
        JsonNode security = operation.getValue().path("security");
        if (!(security.isArray() && security.isEmpty()) && !route.equals("GET /metrics")) {
          assertThat(site.send(route.replaceAll("[{}]", ""), "").statusCode())
              .as(route)
              .isEqualTo(401);
        }
      }
    }
    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            gateway.routes().stream()
                .filter(route -> route.matches("\\w+ /(api/.*|healthz|metrics)"))
                .toList());
    assertThat(api.findValuesAsText("$ref"))
        .allSatisfy(ref -> assertThat(api.at(ref.substring(1)).isObject()).as(ref).isTrue());
  }

  private String post(String path, String body) {
    return site.send("POST /api/v1/" + path, body).body();
  }

  private int resetWith(String header, String value) {
    return site.send("POST /api/v1/reset", "", header, value).statusCode();
  }

  /** To the gateway, a second loopback address is another machine. */
  private static Socket fromElsewhere(int port) throws IOException {
    var socket = new Socket();
    try {
      socket.bind(new InetSocketAddress("127.0.0.2", 0));
    } catch (BindException e) {
      socket.close();
      abort("this system has only one loopback address");
    }
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    return socket;
  }

  private SSLSocketFactory trustingTheSite() throws Exception {
    JsonNode stored = Corridor.json(Files.readString(site.data.resolve("access/authority.json")));
    var pem = new ByteArrayInputStream(stored.path("authority").asText().getBytes(UTF_8));
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    store.setCertificateEntry(
        "site", CertificateFactory.getInstance("X.509").generateCertificate(pem));
    var trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context.getSocketFactory();
  }

  private static String ask(Socket socket, String request) throws IOException {
    try (socket) {
      String head = " HTTP/1.0\r\nHost: 127.0.0.1\r\nAuthorization: " + BASIC + "\r\n\r\n";
      socket.getOutputStream().write((request + head).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
