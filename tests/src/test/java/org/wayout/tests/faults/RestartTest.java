package org.wayout.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.common.internal.ZoneState.ALARM;
import static org.wayout.common.internal.ZoneState.CLOSED;
import static org.wayout.tests.faults.Junction.SIGN;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.ZoneState;
import org.wayout.core.internal.Fault;
import org.wayout.nodecore.internal.SignOrder;

class RestartTest {
  private final SimulatedSite site = Junction.withOneGateway();
  private final GatewayMachine gateway = site.gateway(0);

  @Test
  void latchSurvivesAPowerCutOfEverything() {
    site.reads("left-door", 70).run(4).reads("left-door", 20).run(1);
    site.machines().forEach(Machine::restart);

    site.keepsShowing(SIGN, RIGHT, 30);
    gateway.reset();
    site.run(1).shows(SIGN, LEFT);
  }

  @Test
  void heatThatHadNotLatchedStillCountsWhenItsNodeNeverComesBack() {
    site.reads("left-door", 40).run(1.5).shows(SIGN, RIGHT).node("far").kill();
    gateway.restart();

    site.keepsShowing(SIGN, RIGHT, 60).hasZone("left-door", ALARM);
  }

  @Test
  void nodesGiveABurntNodesLatchBackToAGatewayWithANewDisk() {
    site.reads("left-door", 110).run(4).node("far").kill();
    gateway.loseDisk();
    gateway.start();

    site.keepsShowing(SIGN, RIGHT, 15);
    assertThat(gateway.knowledge().latches()).containsEntry("left-door", CLOSED);
    assertThat(site.display(SIGN).alone()).isFalse();
  }

  @Test
  void nodeHoldsAnAlarmThatNoGatewayKnowsUntilAnOperatorResets() {
    site.reads("left-door", 110).run(4).node("far").kill();
    gateway.loseDisk();
    gateway.useKey("lost with the disk");
    gateway.start();

    site.keepsShowing(SIGN, RIGHT, 60);
    assertThat(gateway.snapshot().faults())
        .anyMatch(fault -> fault.describe().contains("\"near\" keeps an alarm"));
    gateway.reset();
    site.run(1).shows(SIGN, LEFT);
  }

  @Test
  void slowReporterThatWasHotIsNotTakenForCoolUntilItsNextReport() {
    gateway.kill();
    site.reads("slow", 70).run(1).follows("slow", Optional::empty).run(5);
    gateway.start();

    site.run(60).hasZone("slow", ALARM);
    assertThat(gateway.knowledge().latches()).isEmpty();
  }

  @Test
  void reloadKeepsLatchesAndRewiresTheNode() {
    site.reads("left-door", 70).run(4).reads("left-door", 20);

    gateway.reload(Junction.building(Junction.FILE.replace("position: 0", "position: 1")));

    site.keepsShowing(SIGN, RIGHT, 15).hasZone("left-door", ALARM);
    assertThat(site.node("near").outputs().wiring().signs().get(SIGN))
        .isInstanceOfSatisfying(
            SignWiring.Matrix.class, matrix -> assertThat(matrix.position()).isEqualTo(1));
  }

  @Test
  void renamingALatchedSensorKeepsTheAlarmAndIsAFault() {
    site.reads("left-door", 70).run(4).reads("left-door", 20);

    gateway.reload(Junction.building(Junction.FILE.replace("left-door", "west-door")));

    site.run(1).lists(Fault.Kind.LATCH_WITHOUT_SENSOR, "left-door");
    assertThat(site.display(SIGN).mode()).isEqualTo(SignOrder.Mode.FLASHING);
    gateway.reset("left-door");
    assertThat(site.run(1).display(SIGN).mode()).isEqualTo(SignOrder.Mode.STEADY);
  }

  @Test
  void aProbeLostWhileRisingIsNotClosedByAnyRestart() {
    site.reads("left", 45).run(1).burns("left").run(12).hasZone("left", ALARM);
    site.machines().forEach(Machine::restart);
    site.run(30).hasZone("left", ALARM);
  }

  @Test
  void theWorstMomentOfAZoneThatNeverLatchedOutlivesALostDisk() {
    site.reads("back", 70).run(4).reads("left-door", 50).run(2).reads("left-door", 20).run(40);
    site.node("far").kill();
    gateway.loseDisk();
    gateway.start();
    site.keepsShowing(SIGN, RIGHT, 20);
    assertThat(site.display(SIGN).alone()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void oneWildReadingBeforeAPauseOrWithoutABrokerAlarmsNothing(boolean paused) {
    site.reads("left", 400).run(1).reads("left", 20);
    site.network().cut("near", 0);
    if (paused) {
      gateway.stall(20_000);
    } else {
      gateway.connect(false);
    }
    site.run(22).network().mend("near");
    gateway.connect(true);
    site.run(15).shows(SIGN, LEFT);
    assertThat(gateway.knowledge().latches()).isEmpty();
  }

  @Test
  void aBrokerThatHungBeforeItWasFoundGoneIsNobodysSilence() {
    site.reads("left", 70).run(5).hasZone("left", ZoneState.ALARM);

    site.building().nodeIds().forEach(node -> site.network().cut(node, 0));
    site.run(7).gateway(0).connect(false);
    site.run(20).gateway(0).connect(true);
    site.run(6).hasZone("left", ZoneState.ALARM);

    site.run(5).hasZone("left", ZoneState.CLOSED);
  }
}
