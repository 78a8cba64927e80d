package org.wayout.nodecore.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.common.internal.Arrow.AHEAD;
import static org.wayout.common.internal.Arrow.BACK;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.NONE;
import static org.wayout.common.internal.Arrow.RIGHT;
import static org.wayout.common.internal.ZoneState.FAULT;
import static org.wayout.common.internal.ZoneState.RISING;
import static org.wayout.nodecore.internal.ScriptedNode.aspect;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Levels;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.protocol.internal.message.Briefing.Flag;
import org.wayout.protocol.internal.message.Briefing.Situation;
import org.wayout.protocol.internal.message.Fallbacks;

/** What a node shows for heat at its own sensors. */
class SignChoiceTest {
  private final ScriptedNode node = new ScriptedNode();

  @Test
  void followsItsFallbacksFromZoneToZone() {
    node.reads("w", 30).after(1).shows(LEFT).reads("w", 110).after(1).shows(RIGHT);
    assertThat(node.outputs.log()).containsExactly("sensor \"w\": closed", "sign \"s\": right");
    node.reads("e", 70).after(1).shows(RIGHT).reads("e", 110).after(1).shows(BACK);
  }

  @Test
  void showsNoArrowWhenItsCasesRunOutInAClosedZone() {
    node.told(order -> {}).configure(ScriptedNode.CASES.subList(0, 1), "w").after(10);
    node.reads("w", 100).after(1).shows(LEFT).reads("w", 101).after(1).shows(NONE);
  }

  @Test
  void withNoFallbacksOnlyAClosedZoneCostsTheArrow() {
    node.told(order -> {}).configure(List.of(), "w").after(10);
    node.reads("w", 100).after(1).shows(LEFT).reads("w", 101).after(1).shows(NONE);
  }

  @ParameterizedTest
  @CsvSource({"95, 60, RIGHT", "60, 95, LEFT", "60, 61, LEFT"})
  void ofTwoWaysInAlarmItTakesTheCoolerAndThenTheShorter(double west, double east, Arrow arrow) {
    node.reads("w", west).reads("e", east).after(1).shows(arrow);
  }

  @Test
  void greatWarmthCountsAsAlarmOnceItIsAloneUnlessTheGatewayKnew() {
    Consumer<ScriptedNode.Order> knowsOfARise =
        order -> {
          order.situation = Situation.ALARM;
          order.dangers = Map.of("w", 3);
        };
    node.told(knowsOfARise).reads("w", 39.5).after(9).shows(LEFT).after(1).shows(RIGHT);
    node.told(knowsOfARise.andThen(order -> order.dangers = Map.of("w", 6)))
        .after(20)
        .restart()
        .shows(LEFT);
  }

  @Test
  void aLiveGatewayHasASecondToAnswer() {
    node.told(order -> {}).reads("w", 70).after(1).shows(LEFT).after(1).shows(RIGHT);
    node.reads("w", 20).after(1).shows(LEFT).reads("w", 70).after(1).shows(LEFT);
    node.told(order -> order.dangers = Map.of("w", 12)).after(2).shows(LEFT);
  }

  @Test
  void fallbacksForAnotherFireOnlyConfirmAnArrow() {
    Consumer<ScriptedNode.Order> otherFire =
        order -> {
          order.situation = Situation.HEAT;
          order.hazard = "other";
        };
    node.told(otherFire).reads("w", 70).after(2).shows(LEFT).reads("w", 110).after(1).shows(NONE);
    node.told(otherFire.andThen(order -> order.signs = Map.of("s", aspect(RIGHT)))).shows(RIGHT);
  }

  @Test
  void aWayOutOfAClosedZoneIsNotTakenOnceThatZoneHasBeenReset() {
    String fire = Fallbacks.SOME_CLOSED + "at the sign";
    node.fallbacksFor = fire;
    node.told(order -> {})
        .configure(
            List.of(
                ScriptedNode.way(Map.of(), LEFT, "w"),
                ScriptedNode.way(Map.of("w", ZoneState.CLOSED), RIGHT, "w")),
            "w");

    node.reads("w", 110).after(2).shows(NONE).after(10).shows(NONE);
    node.told(
            order -> {
              order.situation = Situation.ALARM;
              order.hazard = fire;
            })
        .shows(RIGHT);
  }

  @Test
  void aLevelFromAnAnalogueInputCountsOnlyForASensorOfLevels() {
    var sensors = new OwnSensors();
    sensors.configure(
        0,
        Map.of(
            "co", Thresholds.DEFAULT.withLevels(Levels.usual(Measure.CO)), "w", Thresholds.DEFAULT),
        StoredNode.EMPTY);

    sensors.measured(0, "co", 250);
    sensors.measured(0, "w", 250);

    assertThat(sensors.step(0, false)).isEqualTo(Map.of("co", ZoneState.ALARM));
  }

  @Test
  void inAFireNoArrowIsMadeUp() {
    node.told(order -> order.signs = Map.of()).shows(LEFT);
    node.told(
            order -> {
              order.situation = Situation.HEAT;
              order.signs = Map.of();
            })
        .shows(NONE);
    node.reads("w", 70).after(2).shows(NONE);
  }

  @Test
  void turnsBackOnlyAfterTenSecondsOfCalmEvenIfItIsRewired() {
    node.reads("w", 70).after(1).reads("w", 20).after(10).shows(RIGHT).after(1).shows(LEFT);
    node.reads("w", 70)
        .after(1)
        .reads("w", 20)
        .after(1)
        .told(order -> order.situation = Situation.HEAT)
        .after(9);
    node.configure(ScriptedNode.CASES, "e", "w").after(1).shows(RIGHT);
  }

  @Test
  void ownLatchFlashesOutlivesARestartAndEndsAtAReset() {
    node.reads("w", 70).after(3).reads("w", 20).after(1).restart().after(20).shows(RIGHT);
    SensorRecord record = node.readings().latches().get("w");
    assertThat(node.readings().latches()).containsOnlyKeys("w");
    assertThat(node.told(order -> {}).sign().mode()).isEqualTo(SignOrder.Mode.FLASHING);
    node.told(order -> order.records = Map.of("w", record.cleared())).shows(LEFT);
    assertThat(node.sign().mode()).isEqualTo(SignOrder.Mode.STEADY);
  }

  @Test
  void aProbeLostWhileRisingIsReportedAndAvoidedThroughARestart() {
    assertThat(node.reads("w", 30).after(1).readings().zones()).isEqualTo(Map.of("w", RISING));
    node.reads("w", Double.NaN)
        .paused(60)
        .after(8)
        .shows(LEFT)
        .after(1)
        .shows(RIGHT)
        .restart()
        .shows(RIGHT);
    assertThat(node.readings().zones()).isEqualTo(Map.of("w", FAULT));
    assertThat(node.readings().latches()).isEmpty();
  }

  @Test
  void anAlarmElsewhereMakesItKeepTheWorstMoment() {
    node.told(order -> order.situation = Situation.ALARM)
        .reads("w", 70)
        .after(1)
        .reads("w", 20)
        .after(60)
        .shows(RIGHT);
  }

  @Test
  void thePanelFlashesTheSignsAndTurnsNoneUnlessADrillExpectsIt() {
    node.air.put("panel", new Reading.Contact(true));
    node.told(order -> order.flags = Set.of(Flag.EXPECT_PANEL)).after(9);
    assertThat(node.readings().latches()).isEmpty();
    assertThat(node.after(5).sign().mode()).isEqualTo(SignOrder.Mode.FLASHING);
    node.reads("panel", Double.NaN).after(20).shows(LEFT);
  }

  @Test
  void aWalkTestGivesWayToHeat() {
    node.told(
            order -> {
              order.tests = Map.of("s", aspect(AHEAD));
              order.identify = List.of("s");
            })
        .shows(AHEAD);
    assertThat(node.sign().mode()).isEqualTo(SignOrder.Mode.IDENTIFY);
    assertThat(node.reads("e", 30).after(2).shows(LEFT).sign().mode())
        .isEqualTo(SignOrder.Mode.STEADY);
  }
}
