package org.wayout.tests.hardware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.NONE;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.tests.rig.Waiting.soon;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.wayout.mqtt.internal.connection.Delivery;
import org.wayout.protocol.internal.message.Channel;
import org.wayout.protocol.internal.message.Status;
import org.wayout.protocol.internal.message.Topic;
import org.wayout.protocol.internal.message.Values;
import org.wayout.tests.rig.TestSite;

/** The real firmware on a simulated Pi, sent a setup that it understands only in part. */
class NewerGatewayTest {
  private static final String LIMITS =
      "{'rise_c_per_min':8.3,'alarm_c':57.0,'limit_c':100.0,'silence_ms':10000,'later':1.5}";
  private static final String SETUP =
      """
      {'wiring': {
        'sensors': {
          'gas': {'of_later_make': {'channel': 2}},
          'radio': {'bluetooth': 'A4:C1:38:00:11:22', 'format': 'bthome', 'key': 'secret'},
          'west': {'ds18b20': '28-000000000001', 'bits': 12}},
        'signs': {
          'wall': {'of_later_make': {'chain': 1}},
          'a': {'lamps': {'left': 17, 'right': 27, 'cross': 22}},
          'c': {'chain': 0, 'position': 1, 'rotation': 90, 'mirrored': true, 'intensity': 8}}},
       'thresholds': {'gas': {'alarm_ppm': 50}, 'radio': LIMITS, 'west': LIMITS},
       'normal': {'wall': {'arrow': 'left'}, 'a': {'arrow': 'left'}, 'c': {'arrow': 'half_left'}},
       'fallbacks': {'hazard': ''},
       'later': [true]}
      """
          .replace("LIMITS", LIMITS)
          .replaceAll("\\s", "")
          .replace('\'', '"');

  @Test
  @Execution(CONCURRENT)
  void reportsWhatItCannotUseRunsTheRestAndKeepsTheSetupWhole(@TempDir Path folder)
      throws IOException {
    try (var site = new TestSite(folder, TestSite.Broker.MOSQUITTO, Corridor.FILE)) {
      site.mosquitto().start();
      site.startNode("g1");
      site.wiretap().await("/g1/status", "obeys");
      site.wiretap()
          .publish(
              new Topic("corridor", "g1", Channel.CONFIG).name(),
              "{\"boot\":\"g\",\"seq\":1,\"setup\":" + SETUP + "}",
              Delivery.AT_LEAST_ONCE);
      runsWhatItCan(site);

      site.stopNode("g1");
      site.pi("g1").drive(17, false);
      site.pi("g1").chain(0).glitch();
      site.wiretap().forget();
      site.startNode("g1");
      runsWhatItCan(site);

      // A gateway whose setup it understands takes over, and the troubles end.
      site.mosquitto().kill();
      site.startGateway();
      site.shows("c", RIGHT);
      soon().untilAsserted(() -> assertThat(status(site).troubles()).isEmpty());
    }
  }

  private static void runsWhatItCan(TestSite site) {
    site.shows("a", LEFT).shows("c", NONE);
    site.wiretap().await("/g1/readings", "\"west\",\"celsius\":21");
    soon()
        .untilAsserted(
            () -> {
              Status status = status(site);
              assertThat(status.config()).isEqualTo(Values.fingerprint(SETUP.getBytes(UTF_8)));
              assertThat(status.troubles())
                  .containsOnlyKeys(
                      "sensor \"gas\"", "sensor \"radio\"", "sign \"wall\"", "sign \"c\"");
              assertThat(status.troubles().get("sign \"wall\"")).contains("upgrade", "unknown");
              assertThat(status.troubles().toString()).doesNotContain("secret");
            });
  }

  private static Status status(TestSite site) {
    return (Status)
        Channel.STATUS.parse(site.wiretap().await("/g1/status", "obeys").getBytes(UTF_8));
  }
}
