package org.wayout.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.ZoneState.ALARM;
import static org.wayout.common.internal.ZoneState.CLOSED;
import static org.wayout.common.internal.ZoneState.FAULT;
import static org.wayout.tests.faults.Junction.SIGN;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Aspect;
import org.wayout.core.internal.Event;
import org.wayout.core.internal.Fault;
import org.wayout.nodecore.internal.NodeInput;

class FaultListTest {
  private final SimulatedSite site = Junction.withOneGateway();

  private List<String> faults() {
    return site.gateway(0).snapshot().faults().stream().map(Fault::describe).toList();
  }

  @Test
  void aSoundSiteHasNoFaultEvenInAFire() {
    site.run(20).reads("left", 110).run(20);

    assertThat(site.gateway(0).events()).noneMatch(Event.FaultRaised.class::isInstance);
    assertThat(site.node("far").outputs().healthy()).isTrue();
  }

  @Test
  void deadNodeIsOneFaultThatTripsTheRelayAndClearsByItself() {
    site.node("near").kill();

    site.run(8.5).lists(Fault.Kind.NODE_SILENT, "near").run(5);
    assertThat(faults()).hasSize(1);
    assertThat(site.gateway(0).snapshot().signs().get(0).shown()).isNull();
    assertThat(site.node("far").outputs().healthy()).isFalse();

    site.node("near").start();
    site.run(4);
    assertThat(faults()).isEmpty();
    assertThat(site.node("far").outputs().healthy()).isTrue();
  }

  @Test
  void failedWrite() {
    site.node("near").breakSign(SIGN, "SPI wrote 0 of 2 bytes");

    site.run(1);
    assertThat(faults())
        .containsExactly("sign \"junction\" cannot be written: SPI wrote 0 of 2 bytes");
  }

  @Test
  void signThatDiffersFromItsCommand() {
    site.node("near").stickSign(SIGN, new Aspect(LEFT, null, false));

    site.reads("left", 70).run(7);
    assertThat(faults()).containsExactly("sign \"junction\" shows left for right");
    site.node("near").repairSigns();
    site.run(1);
    assertThat(faults()).isEmpty();
  }

  @Test
  void deadProbeIsListedWithItsCause() {
    site.burns("right").run(10.5).hasZone("right", FAULT);

    assertThat(faults()).containsExactly("sensor \"right\" gives no good reading: missing");
  }

  @Test
  void probeLostWhileRisingIsInAlarmAndNotClosed() {
    site.reads("left", 40).run(1).burns("left").run(30).hasZone("left", ALARM);
  }

  @Test
  void nodeThatCannotHearTheGateway() {
    site.network().cut(new Network.Path("near", 0, false));

    site.run(15).lists(Fault.Kind.NODE_ALONE, "near");
    assertThat(site.node("near").outputs().healthy()).isFalse();
  }

  @Test
  void troubleInANode() {
    site.node("far").step(List.of(new NodeInput.Trouble("bluetooth", "no adapter")));

    site.run(1);
    assertThat(faults()).containsExactly("node \"far\" has trouble with \"bluetooth\": no adapter");
  }

  @Test
  void slowReporterHasItsOwnTimeOutAndEachSampleCountsOnce() {
    site.reads("slow", 70).run(1).follows("slow", Optional::empty).run(118).hasZone("slow", ALARM);
    assertThat(faults()).isEmpty();
    assertThat(site.gateway(0).knowledge().latches()).isEmpty();

    site.run(4).hasZone("slow", CLOSED).lists(Fault.Kind.SENSOR_LOST, "slow");
  }
}
