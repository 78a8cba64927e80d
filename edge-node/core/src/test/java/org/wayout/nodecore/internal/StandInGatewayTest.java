package org.wayout.nodecore.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.protocol.internal.json.NewerFormatException;
import org.wayout.protocol.internal.message.Channel;
import org.wayout.protocol.internal.message.Config;
import org.wayout.protocol.internal.message.Fallbacks;
import org.wayout.protocol.internal.message.Readings;
import org.wayout.protocol.internal.message.Sample;
import org.wayout.protocol.internal.message.Setup;
import org.wayout.protocol.internal.message.Stamp;
import org.wayout.protocol.internal.message.Topic;
import org.wayout.protocol.internal.message.Wiring;

/** The node's core with a gateway that sends nothing but the contract's signs, after one config. */
class StandInGatewayTest {
  private static final Aspect NORMAL = new Aspect(Arrow.LEFT, null, false);

  private NodeCore core = new NodeCore("b", "n", 1, "boot", null, 0);
  private final byte[] stored = receive(0, Channel.CONFIG, config().payload(), false).store();

  private static Config config() {
    Map<String, Thresholds> sensors = Map.of("west", Thresholds.DEFAULT);
    return new Config(
        new Stamp("g", 0), new Setup(Wiring.NONE, sensors, Map.of("hall", NORMAL), Fallbacks.NONE));
  }

  private static byte[] right(int seq, boolean alarm) {
    return """
        {"boot":"g","seq":%d,"valid_ms":3000,"alarm":%b,
         "signs":{"hall":{"arrow":"right","diverted":true},"elsewhere":{"arrow":"none"}}}
        """
        .formatted(seq, alarm)
        .getBytes(StandardCharsets.UTF_8);
  }

  private NodeOutputs receive(long nowMs, Channel channel, byte[] payload, boolean retained) {
    String topic = new Topic("b", "n", channel).name();
    return core.step(nowMs, List.of(new NodeInput.Received(0, topic, payload, retained)));
  }

  private Arrow arrowAt(long nowMs) {
    return core.step(nowMs, List.of()).displays().get("hall").aspect().arrow();
  }

  @Test
  void calmCommandEndsWithItsLeaseHoweverOftenItIsRepeated() {
    receive(0, Channel.SIGNS, right(1, false), false);
    receive(2000, Channel.SIGNS, right(1, false), false);
    receive(2000, Channel.SIGNS, right(2, false), true);

    assertThat(arrowAt(2999)).isEqualTo(Arrow.RIGHT);
    assertThat(arrowAt(3000)).isEqualTo(Arrow.LEFT);
  }

  @Test
  void commandInAlarmOutlastsItsLease() {
    receive(0, Channel.SIGNS, right(1, true), false);

    assertThat(arrowAt(3_600_000)).isEqualTo(Arrow.RIGHT);
  }

  @Test
  void brokenCommandsAreIgnoredWithOneLineInTheLog() {
    assertThat(receive(0, Channel.SIGNS, new byte[] {'{'}, false).log())
        .containsExactly("ignored a message on wayout/b/node/n/signs: it is not valid JSON");
    assertThat(receive(0, Channel.SIGNS, new byte[0], false).log()).isEmpty();
    assertThat(arrowAt(0)).isEqualTo(Arrow.LEFT);
  }

  @Test
  void eachSampleIsSentOnceAndAChangeOfStateAtOnce() {
    List<Long> sentMs = new ArrayList<>();
    List<Sample> sent = new ArrayList<>();
    List<Sample> taken = new ArrayList<>();
    for (long nowMs = 250; nowMs <= 2500; nowMs += 250) {
      var reading = new Reading.Celsius(nowMs < 2500 ? 20 + nowMs / 10_000.0 : 70);
      taken.add(new Sample("west", reading));
      for (var publish :
          core.step(nowMs, List.of(new NodeInput.Sampled("west", reading))).publishes()) {
        if (publish.topic().endsWith("/readings")) {
          sentMs.add(nowMs);
          sent.addAll(((Readings) Channel.READINGS.parse(publish.payload())).samples());
        }
      }
    }

    assertThat(sent).isEqualTo(taken);
    assertThat(sentMs).containsExactly(1000L, 2000L, 2500L);
  }

  @Test
  void anotherNodesStoredArrowsAreNotShown() {
    core = new NodeCore("b", "m", 1, "boot", stored, 0);

    assertThat(core.step(0, List.of()).displays()).isEmpty();
  }

  @Test
  void newerStateIsRefused() {
    byte[] newer = "{\"format\":2}".getBytes(StandardCharsets.UTF_8);

    assertThatThrownBy(() -> new NodeCore("b", "n", 1, "boot", newer, 0))
        .isInstanceOf(NewerFormatException.class)
        .hasMessageContaining("install the newer version");
  }
}
