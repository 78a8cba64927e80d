package org.wayout.tests.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.tests.rig.Waiting.soon;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.common.internal.Aspect;
import org.wayout.node.internal.WayoutNode;
import org.wayout.simulated.internal.SimulatedPi;
import org.wayout.tests.rig.ChildProcess;
import org.wayout.tests.rig.NodeProcess;
import org.wayout.tests.rig.Ports;
import org.wayout.tests.rig.TestSite;

/** {@code wayout-node} as a program: its flags, its state file, and how it stops. */
class NodeProgramTest {
  @TempDir Path folder;

  @Test
  @Execution(CONCURRENT)
  void killedInAFireItComesBackToTheSameArrowAndStoppedItLeavesItLit() throws IOException {
    try (var site = new TestSite(folder, TestSite.Broker.EMBEDDED, Corridor.FILE);
        var node = new NodeProcess(site.pi("g2"), flags(site.brokerUrl()))) {
      site.startGateway();
      site.startNode("g1");
      node.start();
      site.shows("b", LEFT).heat("west", 110).shows("b", RIGHT);
      Path state = node.dataFolder().resolve("state.json");
      soon().ignoreExceptions().until(() -> Files.readString(state).contains("\"fire\":{"));

      node.process().kill();
      site.stopGateway();
      var history = node.history(site.sign("b").wiring());
      site.pi("g2").chain(0).glitch();
      node.start().process().awaitOutput("is running");
      node.process().stop();
      assertThat(history).extracting(Aspect::arrow).containsExactly(RIGHT);
      assertThat(site.look("b").alone()).isTrue();
      assertThat(site.pi("g2").high(27)).isTrue();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void damagedStateIsSetAsideAndAnUnwritableDiskStopsNoSign() throws IOException {
    try (var site = new TestSite(folder, TestSite.Broker.EMBEDDED, Corridor.FILE)) {
      Path data = Files.createDirectory(site.pi("g1").folder().resolve("data"));
      Files.writeString(data.resolve("state.json"), "{\"format\":1,\"bui");
      Path notAFolder = Files.createFile(site.pi("g2").folder().resolve("data"));
      site.start().heat("west", 110).shows("a", RIGHT).shows("b", RIGHT);
      assertThat(data.resolve("state.json.damaged")).hasContent("{\"format\":1,\"bui");
      site.wiretap().await("/g2/status", "\"disk\":\"cannot write");

      Files.delete(notAFolder);
      soon().until(() -> Files.exists(notAFolder.resolve("state.json")));
    }
  }

  @Test
  @Execution(CONCURRENT)
  void withoutAPiItSaysSoAndUsesNoMocks() {
    assumeFalse(BoardInfoHelper.runningOnRaspberryPi());
    String[] flags = flags("tcp://127.0.0.1:" + Ports.free(), "--data", folder.toString());
    try (var node = new ChildProcess(ChildProcess.java(WayoutNode.class, flags))) {
      assertThat(node.awaitExit()).isEqualTo(2);
      assertThat(node.output()).hasLineCount(1).contains("not a Raspberry Pi");
    }
  }

  @Test
  void stateOfANewerVersionIsRefusedAndKept() throws IOException {
    Path state = Files.writeString(folder.resolve("state.json"), "{\"format\":99}");
    assertThat(refusal(flags("tcp://127.0.0.1:" + Ports.free(), "--data", folder.toString())))
        .contains(state.toString(), "format 99");
    assertThat(state).hasContent("{\"format\":99}");
  }

  @ParameterizedTest
  @CsvSource({
    "--node g1, give all three",
    "--enrollment absent.json, wayout enroll",
    "--enrollment absent.json --node g1, either",
    "--broker gateway --building b --node g1, tcp://HOST:1883",
    "--nod g1, --node"
  })
  void badFlagsAreExplained(String flags, String advice) {
    assertThat(refusal(flags.split(" "))).contains(advice).doesNotContain("Exception");
  }

  private String refusal(String... args) {
    var err = new StringWriter();
    var command = WayoutNode.commandLine(new SimulatedPi(folder)::board);
    assertThat(command.setErr(new PrintWriter(err, true)).execute(args)).isEqualTo(2);
    return err.toString();
  }

  private static String[] flags(String broker, String... more) {
    return Stream.concat(
            Stream.of("--broker", broker, "--building", "corridor", "--node", "g2"),
            Stream.of(more))
        .toArray(String[]::new);
  }
}
