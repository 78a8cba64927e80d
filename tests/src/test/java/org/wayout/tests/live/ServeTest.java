package org.wayout.tests.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.mqtt.internal.connection.Delivery.AT_MOST_ONCE;
import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.cli.internal.Wayout;
import org.wayout.tests.rig.ChildProcess;
import org.wayout.tests.rig.GatewayProcess;
import org.wayout.tests.rig.Programs;
import org.wayout.tests.rig.TestSite.Broker;
import org.wayout.tests.rig.Wiretap;

/** {@code wayout serve} and the operator's commands, as a person at the terminal uses them. */
class ServeTest {
  private static final String SIGNS = "showing/signs";

  @TempDir Path folder;

  @Test
  void anOperatorClosesDrillsResetsAndReadsTheJournal() throws IOException {
    Path file = Passage.write(folder);
    try (var gateway = new GatewayProcess(folder, file, Broker.EMBEDDED).launch();
        var node = new Wiretap(gateway.awaitReady().brokerUrl())) {
      node.await(SIGNS, "\"left\"");
      assertThat(gateway.wayout(0, "close", "G:0,1", "--id", "west door", "--reason", "new lock"))
          .contains("Signs diverted: 1");
      assertThat(gateway.wayout(0, "status")).contains("calm", "hall: right", "new lock");
      assertThat(gateway.wayout(2, "reopen", "west dor")).contains("did you mean \"west door\"");
      gateway.wayout(0, "reopen", "west door");
      gateway.wayout(0, "drill", "west", "--seconds", "300");
      assertThat(gateway.wayout(0, "status")).contains("drill, ");
      assertThat(gateway.wayout(0, "drill", "--end")).contains("The drill is over");

      burn(node);
      gateway.process().awaitOutput("ALARM");
      assertThat(gateway.wayout(0, "status")).contains("ALARM", "latched (80.5 °C");
      soon()
          .ignoreExceptionsInstanceOf(AssertionError.class)
          .until(() -> gateway.wayout(0, "journal", "--readings").contains(",80.5"));
      assertThat(gateway.wayout(0, "reset", "west", "--json")).contains("\"reset\":[\"west\"]");

      gateway.process().stop();
      assertThat(gateway.process().output())
          .contains("sign hall on floor G: right (diverted)", "the gateway has stopped")
          .doesNotContain("Exception", "INFO", "WARN");
      assertThat(gateway.wayout(2, "status")).contains("no gateway is running");
      assertThat(gateway.wayout(0, "journal", "--kind", "action,alarm", "--from", "1h"))
          .containsSubsequence(
              "(local): closed", "reopened", "started a drill", "ALARM", "reset west")
          .doesNotContain("zone west");
      assertThat(gateway.wayout(0, "journal", "--csv")).contains("zone,west,alarm latched");
      assertThat(gateway.wayout(0, "journal", "--json", "--last", "1"))
          .contains("\"state\":\"stopped\"");

      Path recording =
          Files.writeString(folder.resolve("fire.csv"), gateway.wayout(0, "journal", "--readings"));
      assertThat(wayout(0, "replay", file.toString(), recording.toString(), "--json"))
          .contains("\"state\":\"alarm\"", "\"arrow\":\"right\"");
    }
  }

  @Test
  void aDiskThatFillsUpStopsNoSignAndIsWrittenOnceItHasRoom() throws IOException {
    Programs.require("prlimit");
    try (var gateway = new GatewayProcess(folder, Passage.write(folder), Broker.EMBEDDED).launch();
        var node = new Wiretap(gateway.awaitReady().brokerUrl())) {
      node.await(SIGNS, "\"left\"");
      soon()
          .ignoreExceptionsInstanceOf(AssertionError.class)
          .until(() -> gateway.wayout(0, "journal").contains("guiding"));
      limitFileSize(gateway, "0");
      burn(node);
      assertThat(node.await(SIGNS, "\"alarm\":true")).contains("\"right\"");
      soon()
          .untilAsserted(
              () -> assertThat(gateway.get("/healthz")).contains("\"state\"", "\"journal\""));
      assertThat(gateway.wayout(0, "close", "G:1,1")).contains("may not survive a restart");

      limitFileSize(gateway, "unlimited");
      soon().until(() -> gateway.get("/healthz").contains("\"ok\""));
      gateway.process().kill();
      assertThat(gateway.wayout(0, "journal")).contains("ALARM");
      assertThat(gateway.launch().awaitReady().wayout(0, "status")).contains("ALARM", "works-1");
    }
  }

  @Test
  void aBrokerThatIsAwayIsNamedOnceAndFoundLater() throws IOException {
    try (var gateway = new GatewayProcess(folder, Passage.write(folder), Broker.MOSQUITTO)) {
      gateway.mosquitto().kill();
      gateway.launch().process().awaitOutput("^Console: ");
      assertThat(gateway.get("/healthz")).contains("down", gateway.brokerUrl());
      gateway.mosquitto().start();
      gateway.awaitReady().process().awaitOutput("the broker is connected");
      assertThat(gateway.process().output()).containsOnlyOnce("cannot be reached");
    }
  }

  @Test
  void whatCannotBeUsedIsExplainedInALine() throws IOException {
    String file = Passage.write(folder).toString();
    String data = "--data=" + folder.resolve("data");
    String broken =
        Files.writeString(folder.resolve("broken.yaml"), "format: 1\nid: x\n").toString();
    assertThat(wayout(2, "serve", file + "x", data))
        .hasLineCount(1)
        .contains("no such file", "--new");
    assertThat(wayout(2, "serve", broken, data, "--mqtt-port=0"))
        .contains("broken.yaml:1", "floors");
    assertThat(wayout(2, "serve", file, data, "--broker=gateway")).contains("tcp://HOST:1883");
    assertThat(wayout(2, "serve", file, data, "--http-port=80800")).contains("0 to 65535");
    assertThat(wayout(2, "serve", file, "--data=" + file)).contains("this is a file");
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int port = taken.getLocalPort();
      assertThat(wayout(2, "serve", file, data, "--mqtt-port=0", "--http-port=" + port))
          .hasLineCount(1)
          .contains("port " + port, "--http-port");
      assertThat(wayout(2, "serve", file, data, "--mqtt-port=" + port, "--http-port=0"))
          .hasLineCount(1)
          .contains("port " + port, "--mqtt-port");
    }
    assertThat(wayout(2, "journal", data)).contains("holds no journal");
  }

  private static void burn(Wiretap node) {
    for (int seq = 1; seq <= 3; seq++) {
      String hot = Passage.reading(seq, "west", "80.5");
      node.publish("wayout/passage/node/sensing/readings", hot, AT_MOST_ONCE);
    }
  }

  /** A limit of nothing makes the gateway's every write to a file fail, as on a full disk. */
  private static void limitFileSize(GatewayProcess gateway, String bytes) {
    String pid = "--pid=" + gateway.process().process().pid();
    try (var limit =
        new ChildProcess(new ProcessBuilder("prlimit", pid, "--fsize=" + bytes + ":"))) {
      assertThat(limit.awaitExit()).as(limit.output()).isZero();
    }
  }

  private static String wayout(int expectedStatus, String... args) {
    var printed = new StringWriter();
    var out = new PrintWriter(printed);
    int status = Wayout.run(out, out, args);
    assertThat(status).as(printed.toString()).isEqualTo(expectedStatus);
    return printed.toString();
  }
}
