package org.wayout.tests.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.tests.rig.Waiting.soon;
import static org.wayout.tests.upgrade.Release.NEW;
import static org.wayout.tests.upgrade.Release.OLD;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.AnalogueInput;
import org.wayout.common.internal.Aspect;
import org.wayout.tests.rig.Wiretap;

/** The real programs of 0.1.0 beside today's, enrolled and over TLS. */
class MixedReleasesTest {
  @TempDir Path folder;

  @BeforeEach
  void needsTheOldRelease() {
    assertThat(OLD.classPath()).isNotEqualTo(NEW.classPath());
  }

  @ParameterizedTest(name = "{0} gateway, {1} nodes")
  @CsvSource({"NEW, OLD", "OLD, NEW"})
  @Execution(CONCURRENT)
  void guideThroughAFireAResetAndTheGatewaysDeath(Release gateway, Release nodes) throws Exception {
    try (var school = new School(folder)) {
      school.start(gateway, nodes);
      school.burn();
      assertThat(School.zones(school.status())).containsEntry("west", "alarm latched");
      school.shows(RIGHT, true);
      school.reset();
      stopsSendingSetupAndRecord(school);

      // A node that had missed the reset would now go back to its latch.
      school.gateway.process().kill();
      school.shows("door", LEFT, false, true);
      school.shows("hall", LEFT, false, true);

      school.probes().set(School.WEST, 70);
      // Lamps show that they are alone only in calm.
      school.shows("door", RIGHT, true, false);
      school.cool();
      List<Aspect> door = school.history("door");

      // Only the node's latch tells of the second fire.
      school.startGateway(gateway);
      school.shows(RIGHT, true);
      school.awaitZone("west", "alarm latched");
      school.awaitZone("store", "normal");
      assertThat(door).extracting(Aspect::arrow).containsOnly(RIGHT);
      school.reset();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void anOldNodeThatIsGivenACoCellIsAFaultAndGuidesOnUntilItIsUpgraded() throws Exception {
    try (var school = new School(folder)) {
      school.start(NEW, OLD);
      school.node("sensing").pi().sense(new AnalogueInput(0x48, 0, 0.4, 2, 500), 0);
      String cell =
          "  - {id: gas, floor: G, at: [3, 1], node: sensing, iio: {channel: 0, full: 500}}\n";
      Files.writeString(
          school.file, Files.readString(school.file).replace("sensors:\n", "sensors:\n" + cell));

      soon()
          .untilAsserted(
              () ->
                  assertThat(school.status().findValuesAsText("text"))
                      .anyMatch(
                          fault -> fault.matches("node \"sensing\" does not take .*upgrade it.*")));
      school.probes().set(School.WEST, 70);
      school.shows(RIGHT, true);

      school.node("sensing").process().stop();
      school.startNode("sensing", NEW);
      school.awaitNoFault();
    }
  }

  /** Ends that differ over a fingerprint would rewrite the node's card for ever. */
  private static void stopsSendingSetupAndRecord(School school) {
    try (var wiretap = new Wiretap(school.gateway.brokerUrl())) {
      soon()
          .untilAsserted(
              () -> {
                wiretap.forget();
                soon().until(() -> wiretap.on("/sensing/readings").size() > 5);
                assertThat(wiretap.on("/config")).isEmpty();
                assertThat(wiretap.on("/memory")).isEmpty();
              });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gateway sensing showing", "showing sensing gateway"})
  @Execution(CONCURRENT)
  void anUpgradeInMidFireTurnsNoSignAndForgetsNothing(String order) throws Exception {
    try (var school = new School(folder)) {
      school.start(OLD, OLD);
      school.closeTheYard();
      school.burn();
      JsonNode closures = school.status().get("closures");
      JsonNode asNewGatewaysSay = Fixtures.withNewFields(closures);
      var histories = School.SIGNS.stream().map(school::history).toList();

      boolean upgraded = false;
      for (String machine : order.split(" ", -1)) {
        if (machine.equals("gateway")) {
          school.gateway.process().stop();
          school.startGateway(NEW);
          upgraded = true;
        } else {
          school.node(machine).process().stop();
          school.startNode(machine, NEW);
        }
        school.awaitObeyed();
        school.shows(RIGHT, true);
        JsonNode status = school.status();
        assertThat(School.zones(status))
            .as("after " + machine)
            .containsEntry("west", "alarm latched")
            .containsEntry("store", "closed latched");
        assertThat(status.get("closures"))
            .hasSize(1)
            .isEqualTo(upgraded ? asNewGatewaysSay : closures);
      }
      assertThat(histories)
          .allSatisfy(seen -> assertThat(seen).extracting(Aspect::arrow).containsOnly(RIGHT));
      school.reset();
    }
  }
}
