package org.wayout.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ZoneState;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.protocol.internal.json.MalformedException;
import org.wayout.protocol.internal.json.NewerFormatException;
import org.wayout.protocol.internal.message.Briefing;
import org.wayout.protocol.internal.message.Channel;
import org.wayout.protocol.internal.message.Recall;
import org.wayout.protocol.internal.message.Sealed;
import org.wayout.protocol.internal.message.Signs;

/** The gateway's core with nodes that send nothing but the contract's readings, good and bad. */
class StandInNodeTest {
  private static final String FILE =
      """
              format: 1
              id: b
              floors:
                - id: G
                  map: |
                    ###########
                    E.........E
                    ###########
              sensors:
                - {id: west, floor: G, at: [1, 1], range: 2, node: n}
                - {id: east, floor: G, at: [9, 1], range: 2, node: other}
              signs:
                - {id: hall, floor: G, at: [4, 1], faces: south, node: n}
              """;
  private static final Building BUILDING = BuildingFile.read(FILE).building("b.yaml");

  private final List<Signs> commands = new ArrayList<>();
  private GatewayCore core = start(null);
  private byte[] stored;
  private long nowMs;
  private int seq;

  private GatewayCore start(byte[] state) {
    var started = new GatewayCore(new Planner(BUILDING, nowMs), "g", new byte[32], state, nowMs);
    started.step(nowMs, List.of(new GatewayInput.Connected()));
    return started;
  }

  private void step(GatewayInput... inputs) {
    GatewayOutputs outputs = core.step(nowMs, List.of(inputs));
    stored = outputs.store() == null ? stored : outputs.store();
    outputs.publishes().stream()
        .filter(publish -> publish.topic().equals("wayout/b/node/n/signs"))
        .forEach(publish -> commands.add((Signs) Channel.SIGNS.parse(publish.payload())));
  }

  private void pass(long ms) {
    for (long endMs = nowMs + ms; nowMs < endMs; step()) {
      nowMs += 100;
    }
  }

  private static byte[] utf8(String json) {
    return json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
  }

  private void publish(String topic, String json) {
    step(new GatewayInput.Received("wayout/b/node/" + topic, utf8(json), false));
  }

  private void send(String node, String samples) {
    publish(node + "/readings", "{'boot':'a','seq':" + ++seq + ",'readings':[" + samples + "]}");
  }

  private ZoneState west() {
    return core.snapshot(nowMs).zones().get(0).state();
  }

  private Signs last() {
    return commands.get(commands.size() - 1);
  }

  @Test
  void nodeThatWasNeverHeardGetsItsSignsEveryTwoSeconds() {
    pass(1500);
    assertThat(commands).hasSize(1);
    assertThat(last().signs()).isEqualTo(Map.of("hall", new Aspect(Arrow.LEFT, null, false)));

    pass(20_000);
    assertThat(commands).hasSize(11);
  }

  @Test
  void oneReadingSteersInTheSameStepAndThreeRaiseTheAlarm() {
    pass(2000);
    send("n", "{'sensor':'west','celsius':70}");
    assertThat(last().signs().get("hall")).isEqualTo(new Aspect(Arrow.RIGHT, null, true));
    send("n", "{'sensor':'west','celsius':70}");
    assertThat(last().alarm()).isFalse();
    send("n", "{'sensor':'west','celsius':70}");
    assertThat(last().alarm()).isTrue();
  }

  @Test
  void firstCommandAfterAStartWaitsForTheFirstReadings() {
    pass(900);
    send("n", "{'sensor':'west','celsius':70}");
    pass(3000);

    assertThat(commands).isNotEmpty().allMatch(signs -> signs.signs().get("hall").diverted());
  }

  @Test
  void latchIsStored() {
    IntStream.range(0, 3).forEach(i -> send("n", "{'sensor':'west','celsius':110}"));
    core = start(stored);
    send("n", "{'sensor':'west','celsius':20}");
    pass(2000);

    assertThat(west()).isEqualTo(ZoneState.CLOSED);
    assertThat(last().alarm()).isTrue();
  }

  @Test
  void newerOrDamagedStateIsRefused() {
    assertThatThrownBy(() -> start(utf8("{'format':2}"))).isInstanceOf(NewerFormatException.class);
    assertThatThrownBy(() -> start(utf8("{'format':1,'res")))
        .isInstanceOf(MalformedException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NaN", "'NaN'", "Infinity", "1e999", "-273", "9999", "null", "'70'", "[]"})
  void impossibleValueIsCountedAndCostsNoOtherSample(String value) {
    send("n", "{'sensor':'west','celsius':" + value + "},{'sensor':'west','celsius':70}");

    assertThat(core.drops()).containsEntry(Drop.IMPOSSIBLE_VALUE, 1L);
    assertThat(west()).isEqualTo(ZoneState.ALARM);
  }

  @Test
  void whatANodeMayNotSayIsCountedAndChangesNothing() {
    String hot = "{'boot':'a','seq':1,'readings':[{'sensor':'west','celsius':200}]}";
    send("n", "{'sensor':'nobody','celsius':200}");
    publish("n/readings", hot);
    send("other", "{'sensor':'west','celsius':200}");
    publish("stranger/readings", hot);
    publish("n/other", hot);
    publish("n/readings", hot.substring(1));
    publish("n/readings", hot + " ".repeat(70_000));
    step(new GatewayInput.Received("wayout/b/node/n/readings", utf8(hot), true));

    assertThat(west()).isEqualTo(ZoneState.NORMAL);
    assertThat(core.drops())
        .allSatisfy(
            (cause, count) -> assertThat(count).isEqualTo(cause == Drop.IMPOSSIBLE_VALUE ? 0 : 1));
    assertThat(core.snapshot(nowMs).nodes())
        .extracting(Snapshot.Node::dropped)
        .containsExactly(5L, 1L);
  }

  @Test
  void nodeCanNeitherRaiseNorResetAnotherNodesLatch() {
    IntStream.range(0, 3).forEach(i -> send("n", "{'sensor':'west','celsius':70}"));
    send("n", "{'sensor':'west','celsius':20}");
    String reset = "'latches':{'west':{'alarm':1,'closed':0,'reset':9}}";

    publish(
        "other/readings",
        "{'boot':'a','seq':1,'readings':[],'zones':{'west':'closed'}," + reset + "}");
    String ledger =
        new String(utf8("{'format':1,'resets':9," + reset + "}"), StandardCharsets.UTF_8);
    byte[] forged = new Recall(new Sealed("00".repeat(16), ledger)).payload();
    step(new GatewayInput.Received("wayout/b/node/other/recall", forged, false));

    assertThat(west()).isEqualTo(ZoneState.ALARM);
  }

  private void thrice(String node, String sensor, double celsius) {
    IntStream.range(0, 3)
        .forEach(i -> send(node, "{'sensor':'" + sensor + "','celsius':" + celsius + "}"));
  }

  private void westBurnsAwayWhileEastIsInAlarm() {
    thrice("n", "west", 105);
    for (int second = 0; second < 11; second++) {
      pass(1000);
      send("other", "{'sensor':'east','celsius':60}");
    }
  }

  @Test
  void inMidFireAResetLeavesADeadProbeAloneUnlessItIsNamed() {
    westBurnsAwayWhileEastIsInAlarm();
    assertThat(core.planReset(List.of()))
        .isEqualTo(
            new ResetPlan(
                List.of("east"), List.of("east"), List.of("east"), List.of(), List.of("west")));
    assertThat(core.planReset(List.of("west")).freedDead()).containsExactly("west");
    core.reset(List.of());
    step();
    assertThat(west()).isEqualTo(ZoneState.CLOSED);
    assertThat(core.reset(List.of("west"))).containsExactly("west");
    step();
    assertThat(west()).isEqualTo(ZoneState.FAULT);
    assertThat(last().alarm()).isTrue();
  }

  @Test
  void aProbeThatHasNotSpokenSinceARestartIsLeftAloneToo() {
    westBurnsAwayWhileEastIsInAlarm();
    core = start(stored);
    send("other", "{'sensor':'east','celsius':60}");
    assertThat(core.planReset(List.of()).keptDead()).containsExactly("west");
  }

  @Test
  void aNeighbourThatIsStillRisingKeepsADeadProbeClosedToo() {
    send("other", "{'sensor':'east','celsius':20}");
    westBurnsAwayWhileEastIsInAlarm();
    send("other", "{'sensor':'east','celsius':50}");
    assertThat(core.planReset(List.of()).keptDead()).containsExactly("west");
  }

  @Test
  void onceNothingBurnsAResetClearsAllAndIsCounted() {
    westBurnsAwayWhileEastIsInAlarm();
    send("other", "{'sensor':'east','celsius':20}");
    assertThat(core.planReset(List.of()).stillInAlarm()).isEmpty();
    assertThat(core.reset(List.of())).containsExactly("east", "west");
    step();
    assertThat(last().briefing().situation()).isEqualTo(Briefing.Situation.CALM);
    assertThat(last().briefing().resets()).isEqualTo(1);
    assertThat(core.planReset(List.of()).cleared()).isEmpty();
    assertThatThrownBy(() -> core.reset(List.of("wets"))).hasMessageContaining("did you mean");
  }

  @Test
  void aResetForgetsWarmthThatNeverLatchedAndSparesOnlyTheDeadThatWereHot() {
    send("n", "{'sensor':'west','celsius':20}");
    thrice("other", "east", 60);
    assertThat(core.planReset(List.of()).cleared()).containsExactly("east");
    send("n", "{'sensor':'west','celsius':31},{'sensor':'west','celsius':20}");
    assertThat(west()).isEqualTo(ZoneState.RISING);
    assertThat(core.reset(List.of())).containsExactly("east");
    step();
    assertThat(west()).isEqualTo(ZoneState.NORMAL);
  }

  @Test
  void heatThatHasNotLatchedIsStoredAndSoIsItsEnd() {
    send("n", "{'sensor':'west','celsius':70}");
    core = start(stored);
    assertThat(west()).isEqualTo(ZoneState.ALARM);
    send("n", "{'sensor':'west','celsius':20}");
    core = start(stored);
    assertThat(west()).isEqualTo(ZoneState.NORMAL);
  }

  @Test
  void aClosureIsPreviewedWithoutTurningASign() {
    var west = new Closure("w", "G:0,1", "G:0,1", "");
    pass(2000);
    assertThat(core.signsCutOffBy(west)).isEmpty();
    thrice("other", "east", 110);
    assertThat(core.signsCutOffBy(west)).containsExactly("hall");
    assertThat(core.signsCutOffBy(new Closure("w", "G:0,1", "G:0,1", "", true))).isEmpty();
    pass(3000);
    assertThat(commands).allMatch(signs -> signs.signs().get("hall").arrow() == Arrow.LEFT);
  }

  @Test
  void commentsDoNotChangeTheFingerprintAndAMovedSensorDoes() {
    String fingerprint = KnownFire.fingerprint(BUILDING);
    assertThat(KnownFire.fingerprint(BuildingFile.read("# Drawn in May\n\n" + FILE).building("b")))
        .isEqualTo(fingerprint);
    assertThat(
            KnownFire.fingerprint(
                BuildingFile.read(FILE.replace("[9, 1]", "[8, 1]")).building("b")))
        .isNotEqualTo(fingerprint);
  }

  @Test
  void aNodeThatNeverTakesItsSetupIsAFaultUntilItReportsAnother() {
    for (int second = 0; second < 8; second++) {
      assertThat(refusals()).hasSize(second < 5 ? 0 : 1);
      reportStatus("");
    }
    assertThat(refusals()).singleElement().asString().contains("\"n\"", "upgrade it");

    reportStatus(",'config':'new'");
    assertThat(refusals()).isEmpty();
  }

  private void reportStatus(String more) {
    send("n", "");
    publish("n/status", "{'boot':'a','seq':" + ++seq + ",'obeys':'you'" + more + "}");
    pass(1000);
  }

  private List<String> refusals() {
    return core.snapshot(nowMs).faults().stream()
        .filter(fault -> fault.kind() == Fault.Kind.SETUP_REFUSED)
        .map(Fault::describe)
        .toList();
  }
}
