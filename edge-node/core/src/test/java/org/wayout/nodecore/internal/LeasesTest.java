package org.wayout.nodecore.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.BACK;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.nodecore.internal.ScriptedNode.aspect;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wayout.protocol.internal.message.Briefing.Flag;
import org.wayout.protocol.internal.message.Briefing.Situation;
import org.wayout.protocol.internal.message.Memory;
import org.wayout.protocol.internal.message.Sealed;
import org.wayout.protocol.internal.message.Status;

/** Which gateway a node obeys. */
class LeasesTest {
  private final ScriptedNode node = new ScriptedNode();

  private void fireTurnsItRight(Situation situation) {
    node.told(
            order -> {
              order.situation = situation;
              order.resets = 3;
              order.signs = Map.of("s", aspect(RIGHT));
            })
        .shows(RIGHT);
  }

  @Test
  void theStandbyIsObeyedFromTheMomentThePrimarysLeaseEnds() {
    node.told(order -> order.signs = Map.of("s", aspect(RIGHT))).after(5);
    node.told(
        order -> {
          order.gateway = 1;
          order.signs = Map.of("s", aspect(BACK));
        });
    node.after(4).shows(RIGHT).after(1).shows(BACK);
    assertThat(node.status().obeys()).isEqualTo(Status.Obeys.OTHER);
    assertThat(node.sign().alone()).isFalse();
    assertThat(node.after(5).shows(LEFT).sign().alone()).isTrue();
  }

  @Test
  void inAFireAnotherGatewayIsPassedOverUntilItIsSureAndHasReadTheNodesMemory() {
    fireTurnsItRight(Situation.HEAT);
    node.receive(0, new Memory(new Sealed("seal", "text"), null));
    node.told(order -> order.boot = "b").shows(RIGHT);
    node.told(
            order -> {
              order.boot = "b";
              order.memory = "seal";
              order.flags = Set.of(Flag.UNSURE);
            })
        .shows(RIGHT);
    assertThat(node.status().holdsResets()).isNull();
    node.told(
            order -> {
              order.boot = "b";
              order.memory = "seal";
            })
        .shows(LEFT);
  }

  @Test
  void anAlarmIsHeldAgainstAGatewayThatHasNotBeenResetSince() {
    fireTurnsItRight(Situation.ALARM);
    node.restart()
        .shows(RIGHT)
        .told(
            order -> {
              order.boot = "b";
              order.resets = 3;
            })
        .shows(RIGHT);
    assertThat(node.status().holdsResets()).isEqualTo(3);
    assertThat(node.sign().mode()).isEqualTo(SignOrder.Mode.FLASHING);
    node.told(
            order -> {
              order.boot = "b";
              order.resets = 4;
            })
        .shows(LEFT);
    assertThat(node.sign().mode()).isEqualTo(SignOrder.Mode.STEADY);
  }

  @Test
  void anotherGatewayThatIsInAlarmTooIsObeyed() {
    fireTurnsItRight(Situation.ALARM);
    node.told(
            order -> {
              order.boot = "b";
              order.situation = Situation.ALARM;
            })
        .shows(LEFT);
  }

  @Test
  void theGatewayThatToldOfTheFireMayEndIt() {
    fireTurnsItRight(Situation.ALARM);
    node.told(order -> order.flags = Set.of(Flag.UNSURE)).shows(LEFT);
  }

  @Test
  void heatWithoutAnAlarmIsKeptAndDoesNotFlash() {
    fireTurnsItRight(Situation.HEAT);
    assertThat(node.after(20).shows(RIGHT).sign().mode()).isEqualTo(SignOrder.Mode.STEADY);
  }

  @Test
  void theRelayIsHealthyOnlyWithALeaseAndNoFault() {
    assertThat(node.outputs.healthy()).isFalse();
    assertThat(node.told(order -> {}).outputs.healthy()).isTrue();
    assertThat(node.told(order -> order.flags = Set.of(Flag.FAULT)).outputs.healthy()).isFalse();
    assertThat(node.reads("w", Double.NaN).after(10).told(order -> {}).outputs.healthy()).isFalse();
  }
}
