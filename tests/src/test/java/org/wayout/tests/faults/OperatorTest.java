package org.wayout.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayout.common.internal.Arrow.BACK;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.common.internal.ZoneState.ALARM;
import static org.wayout.common.internal.ZoneState.CLOSED;
import static org.wayout.common.internal.ZoneState.FAULT;
import static org.wayout.common.internal.ZoneState.NORMAL;
import static org.wayout.tests.faults.Junction.SIGN;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.ProbeId;
import org.wayout.common.internal.Reading;
import org.wayout.core.internal.Closure;
import org.wayout.core.internal.Event;
import org.wayout.core.internal.GatewayCore;
import org.wayout.nodecore.internal.NodeInput;
import org.wayout.nodecore.internal.SignOrder;

class OperatorTest {
  private final SimulatedSite site = Junction.withOneGateway();
  private final GatewayMachine gateway = site.gateway(0);

  private SignOrder.Mode mode() {
    return site.display(SIGN).mode();
  }

  private void drill(String sensor, int seconds) {
    gateway.act(core -> core.startDrill(gateway.clockMs(), List.of(sensor), seconds * 1000L));
  }

  private void walk() {
    gateway.act(core -> core.testSigns(gateway.clockMs(), List.of(SIGN), GatewayCore.WALK, 3000));
  }

  @Test
  void resetOfASensorThatIsStillHotLatchesAgainWithoutTurningTheSign() {
    site.reads("left", 70).run(4);
    gateway.reset();

    site.keepsShowing(SIGN, RIGHT, 5);
    assertThat(gateway.knowledge().latches()).containsEntry("left", ALARM);
  }

  @Test
  void resetOfABurntProbeLeavesAFaultAndNoAlarm() {
    site.reads("left", 70).run(4).burns("left").run(11).hasZone("left", CLOSED);
    gateway.reset("left");

    site.run(30).hasZone("left", FAULT).shows(SIGN, LEFT);
    assertThat(mode()).isEqualTo(SignOrder.Mode.STEADY);
  }

  @Test
  void closureOutlivesARestartUntilItIsReopened() {
    gateway.act(core -> core.close(new Closure("works", "G:2,0", "G:3,2", "painting")));
    site.run(1).shows(SIGN, RIGHT).machines().forEach(Machine::restart);

    site.keepsShowing(SIGN, RIGHT, 5);
    gateway.act(core -> core.reopen("works"));
    site.run(1).shows(SIGN, LEFT);
  }

  @Test
  void drillFlashesReroutesLatchesNothingAndEndsByItself() {
    drill("left", 20);

    site.run(1).shows(SIGN, RIGHT).hasZone("left", NORMAL);
    assertThat(mode()).isEqualTo(SignOrder.Mode.FLASHING);
    site.run(20).shows(SIGN, LEFT);
    assertThat(mode()).isEqualTo(SignOrder.Mode.STEADY);
  }

  @Test
  void realHeatEndsADrill() {
    drill("left", 600);
    site.run(1).shows(SIGN, RIGHT);

    site.reads("right-door", 70).run(1.25).shows(SIGN, LEFT);
    assertThat(gateway.snapshot().drill()).isNull();
    assertThat(gateway.events()).contains(new Event.Noted("real heat ended the drill"));
    assertThatThrownBy(() -> drill("left", 60)).hasMessageContaining("while a zone is rising");
  }

  @Test
  void walkTestShowsEveryAspectAndEndsByItself() {
    walk();

    for (Aspect aspect : GatewayCore.WALK) {
      assertThat(site.run(1.5).display(SIGN).aspect()).isEqualTo(aspect);
      assertThat(gateway.snapshot().signs().get(0).shown()).isEqualTo(aspect);
      site.run(1.5);
    }
    site.run(1).keepsShowing(SIGN, LEFT, 10);
    assertThat(gateway.events()).noneMatch(Event.FaultRaised.class::isInstance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"right", "right-door"})
  void walkTestEndsAtOnceOnHeat(String sensor) {
    walk();
    site.run(3.5).shows(SIGN, RIGHT);

    site.reads(sensor, 70).run(1.25).shows(SIGN, LEFT).keepsShowing(SIGN, LEFT, 20);
  }

  @Test
  void identifyBlinksForAWhile() {
    gateway.act(core -> core.identify(gateway.clockMs(), SIGN, 5000));

    site.run(1);
    assertThat(mode()).isEqualTo(SignOrder.Mode.IDENTIFY);
    site.run(5);
    assertThat(mode()).isEqualTo(SignOrder.Mode.STEADY);
  }

  @Test
  void unassignedProbeIsReportedWithItsTemperature() {
    site.node("far").step(List.of(new NodeInput.Unassigned(Map.of(new ProbeId(0xabc), 31.5))));

    site.run(2.5);
    assertThat(gateway.snapshot().nodes().get(1).unassigned())
        .isEqualTo(Map.of("28-000000000abc", 31.5));
  }

  @Test
  void smokeDetectorPutsItsZoneInAlarm() {
    site.gives("smoke", new Reading.Contact(true)).run(1.25).shows(SIGN, RIGHT);

    site.run(2).gives("smoke", new Reading.Contact(false)).run(30).hasZone("smoke", ALARM);
    assertThat(mode()).isEqualTo(SignOrder.Mode.FLASHING);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void firePanelMakesSignsFlashAndTurnsNone(boolean alone) {
    if (alone) {
      gateway.kill();
    }
    site.gives("panel", new Reading.Contact(true)).keepsShowing(SIGN, LEFT, 15);

    assertThat(mode()).isEqualTo(SignOrder.Mode.FLASHING);
  }

  @Test
  void mistakesAreRefusedWithTheFix() {
    assertThatThrownBy(() -> gateway.reset("rigth")).hasMessageContaining("did you mean \"right\"");
    assertThatThrownBy(() -> gateway.core().reopen("works")).hasMessageContaining("no closure");
    assertThatThrownBy(() -> gateway.core().close(new Closure("works", "G:0,0", "G:5,0", "")))
        .hasMessageContaining("no floor to close");
    assertThatThrownBy(() -> drill("left", 0)).hasMessageContaining("at most 4 hours");
    assertThatThrownBy(() -> gateway.reload(Junction.building(Junction.FILE.replace("tee", "t"))))
        .hasMessageContaining("cannot change from \"tee\"");
    site.keepsShowing(SIGN, LEFT, 2);
  }

  @Test
  void aDrillCanExpectTheFirePanelAndSmokeStillEndsIt() {
    gateway.act(core -> core.startDrill(gateway.clockMs(), List.of("left"), 600_000, true));
    site.run(1).gives("panel", new Reading.Contact(true)).keepsShowing(SIGN, RIGHT, 20);
    assertThat(gateway.snapshot().drill()).isNotNull();
    site.gives("smoke", new Reading.Contact(true)).run(6);
    assertThat(gateway.snapshot().drill()).isNull();
    assertThat(gateway.knowledge().latches()).containsKeys("smoke", "panel");
  }

  @Test
  void aResetEndsTheDetourRoundAProbeThatDiedRisingAtBothEnds() {
    site.reads("left", 30).run(1).burns("left").run(30).shows(SIGN, RIGHT);
    gateway.reset();
    site.run(2).keepsShowing(SIGN, LEFT, 20).hasZone("left", FAULT);
  }

  @Test
  void aPassableClosureIsALastResortForALoneNodeTooAndOutlivesARestart() {
    gateway.act(core -> core.close(new Closure("paint", "G:0,1", "G:0,1", "", true)));
    site.run(1).shows(SIGN, RIGHT).machines().forEach(Machine::restart);
    site.keepsShowing(SIGN, RIGHT, 5);
    gateway.kill();
    site.run(11)
        .reads("right", 110)
        .run(1)
        .shows(SIGN, BACK)
        .reads("back", 70)
        .run(1)
        .shows(SIGN, LEFT);
  }
}
