package org.wayout.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.BACK;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.NONE;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.common.internal.ZoneState.ALARM;
import static org.wayout.tests.faults.Junction.SIGN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Reading;
import org.wayout.core.internal.Closure;
import org.wayout.nodecore.internal.SignOrder;

class NodeAloneTest {
  private final SimulatedSite site = Junction.withOneGateway();
  private final GatewayMachine gateway = site.gateway(0);

  private void loseGateway() {
    gateway.kill();
    site.run(10.5);
    assertThat(site.display(SIGN).alone()).isTrue();
  }

  @Test
  void bootsToItsStoredArrowWithNoNetwork() {
    gateway.kill();
    site.node("near").restart();

    assertThat(site.display(SIGN))
        .isEqualTo(new SignOrder(new Aspect(LEFT, null, false), SignOrder.Mode.STEADY, true));
    assertThat(site.node("near").outputs().wiring().sensors()).containsKeys("left", "panel");
  }

  @Test
  void keepsTheLastCommandOfAFireThroughAPowerCut() {
    site.reads("left-door", 110).run(4).shows(SIGN, RIGHT);
    loseGateway();
    site.node("near").restart();

    site.shows(SIGN, RIGHT).keepsShowing(SIGN, RIGHT, 60);
    assertThat(site.display(SIGN).mode()).isEqualTo(SignOrder.Mode.FLASHING);
  }

  @Test
  void turnsAwayFromEachOfItsOwnSensorsInTurn() {
    loseGateway();

    site.reads("left", 110).run(1).shows(SIGN, RIGHT);
    site.reads("right", 110).run(1).shows(SIGN, BACK);
    site.reads("back", 110).run(1).shows(SIGN, NONE);
  }

  @Test
  void goesThroughAlarmRatherThanGiveUp() {
    loseGateway();

    site.reads("left", 110).reads("right", 70).reads("back", 110).run(1).shows(SIGN, RIGHT);
  }

  @Test
  void ownFireDoesNotSendPeopleIntoTheFireItWasToldOf() {
    site.reads("right-door", 110).run(4).shows(SIGN, LEFT);
    loseGateway();

    site.reads("left", 110).run(1).shows(SIGN, BACK);
  }

  @Test
  void showsNoArrowWhenItsFallbacksAreForAnotherFire() {
    gateway.idleSlicesPerTick(0);
    site.reads("right-door", 110).run(4).shows(SIGN, LEFT);
    loseGateway();

    site.reads("left", 110).run(1).shows(SIGN, NONE);
  }

  @Test
  void fireThatTouchesNoneOfItsRoutesLeavesItsFallbacksGood() {
    site.reads("right-door", 110).run(4);
    gateway.idleSlicesPerTick(0);
    site.reads("right", 110).run(4).shows(SIGN, LEFT);
    loseGateway();

    site.reads("left", 110).run(1).shows(SIGN, BACK);
  }

  @Test
  void closesTheZoneOfAProbeThatDiesHot() {
    loseGateway();
    site.reads("right", 110).reads("back", 110).reads("left", 70).run(1).shows(SIGN, LEFT);
    site.burns("left").node("near").restart();

    site.run(11).shows(SIGN, NONE);
  }

  @Test
  void doesNotWaitForAGatewayThatCannotHearIt() {
    site.network().cut(new Network.Path("near", 0, true));

    site.reads("left", 110).run(2.25).shows(SIGN, RIGHT);
    assertThat(site.display(SIGN).alone()).isFalse();
  }

  @Test
  void doesNotTurnBackTheMomentItsSensorCools() {
    loseGateway();
    site.reads("left", 70).run(1).shows(SIGN, RIGHT);

    site.reads("left", 20).keepsShowing(SIGN, RIGHT, 9).run(3).shows(SIGN, LEFT);
  }

  @Test
  void keepsAClosureAndForgetsADrill() {
    gateway.act(core -> core.close(new Closure("works", "G:0,1", "G:0,1", "new door")));
    site.run(1).shows(SIGN, RIGHT);
    gateway.act(core -> core.startDrill(gateway.clockMs(), List.of("right"), 600_000));
    site.run(1).shows(SIGN, BACK);
    loseGateway();

    assertThat(site.display(SIGN))
        .isEqualTo(new SignOrder(new Aspect(RIGHT, null, true), SignOrder.Mode.STEADY, true));
  }

  @Test
  void tellsTheGatewayWhatLatchedMeanwhile() {
    loseGateway();
    site.reads("left", 70).run(4).reads("left", 20).run(1);
    gateway.start();

    site.keepsShowing(SIGN, RIGHT, 15);
    assertThat(gateway.knowledge().latches()).isEqualTo(Map.of("left", ALARM));
    assertThat(site.display(SIGN).alone()).isFalse();
  }

  @Test
  void nobodyWritesToDiskForAReading() {
    site.reads("left", 70).run(5);
    List<Integer> before = site.machines().stream().map(Machine::writes).toList();

    site.reads("left", 71).reads("right", 21).run(60);

    assertThat(site.machines().stream().map(Machine::writes)).isEqualTo(before);
  }

  @Test
  void prefersALivingAlarmToAProbeThatDiedRising() {
    loseGateway();
    site.reads("back", 110).reads("left", 45).run(1).burns("left").run(11).shows(SIGN, RIGHT);
    site.reads("right", 62).keepsShowing(SIGN, RIGHT, 15);
  }

  @Test
  void inAlarmItAvoidsWarmthThatHasStoppedRisingOrCooled() {
    loseGateway();
    site.gives("panel", new Reading.Contact(true)).reads("left", 51).run(1);
    site.keepsShowing(SIGN, RIGHT, 60).reads("left", 20).node("near").restart();
    site.keepsShowing(SIGN, RIGHT, 30);
  }

  @Test
  void itsOwnPauseIsNoProbesSilence() {
    loseGateway();
    site.reads("left", 400).run(1).follows("left", Optional::empty).node("near").stall(20_000);
    site.run(22).reads("left", 20).run(15).shows(SIGN, LEFT);
  }

  @Test
  void afterARestartItsStoredHeatDoesNotWaitForAGatewayThatCannotHearIt() {
    site.network().cut(new Network.Path("near", 0, true));
    site.reads("left", 110).run(5);
    for (int tick = 0; tick < 8; tick++) {
      site.node("near").restart();
      site.keepsShowing(SIGN, RIGHT, 1).run(0.25);
    }
  }
}
