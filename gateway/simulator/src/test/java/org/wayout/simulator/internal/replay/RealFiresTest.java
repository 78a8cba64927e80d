package org.wayout.simulator.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wayout.common.internal.ZoneState.ALARM;
import static org.wayout.common.internal.ZoneState.CLOSED;
import static org.wayout.common.internal.ZoneState.RISING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.ZoneState;

/** Other people's recordings, as they published them. */
class RealFiresTest {
  private static final String TOWER = "fires/NRCC_Smoke_Tower_CMP-R.csv";

  private static final String SMOULDERING = "fires/NIST_Dunes_2000_SDC04.csv";

  private static String file(String name) throws IOException {
    String folder = System.getProperty("wayout.referenceData", "");
    assumeTrue(!folder.isEmpty(), "set wayout.referenceData to the folder of reference data");
    return Files.readString(Path.of(folder, name));
  }

  private static List<ReplayEvent.Zone> replay(
      String table, String heading, @Nullable Double stepS) {
    return Corridor.zones(
        Corridor.read(table, new Choices(Map.of("a", heading), null, stepS, null, null)), 0);
  }

  private static @Nullable Integer firstS(List<ReplayEvent.Zone> events, ZoneState state) {
    return events.stream()
        .filter(event -> event.state().atLeast(state))
        .map(event -> (int) (event.timeMs() / 1000))
        .findFirst()
        .orElse(null);
  }

  @ParameterizedTest
  @CsvSource({
    TOWER + ", Slot 5, 30, 70, 110",
    TOWER + ", Slot 4, 80, 170, 360",
    TOWER + ", Slot 52, 140, 380, 500",
    TOWER + ", Slot 44, 190, 490, 560",
    TOWER + ", Slot 20, , , ",
    TOWER + ", Slot 104, , , ",
    "fires/NIST_Smoke_Alarms_SDC02.csv, TCE_1, 22, 112, 170",
    "fires/NIST_Smoke_Alarms_SDC02.csv, TCC_1, 78, 174, ",
    "fires/DelCo_Test_22.csv, TC_A7_1, 50, 70, 130"
  })
  void statesComeWhenTheMeasurementsMeetTheirRules(
      String name,
      String heading,
      @Nullable Integer risingS,
      @Nullable Integer alarmS,
      @Nullable Integer closedS)
      throws IOException {
    List<ReplayEvent.Zone> events = replay(file(name), heading, null);
    assertThat(firstS(events, RISING)).isEqualTo(risingS);
    assertThat(firstS(events, ALARM)).isEqualTo(alarmS);
    assertThat(firstS(events, CLOSED)).isEqualTo(closedS);
  }

  @ParameterizedTest
  @CsvSource({
    "fires/StecklerExample_devc.csv, Temp_Corner_Vertical_Left-22",
    "fires/cfast6_plaza_multi_n.csv, ULT_1"
  })
  void fireModelsOutputLatchesTheAlarm(String name, String heading) throws IOException {
    assertThat(replay(file(name), heading, null)).anyMatch(ReplayEvent.Zone::latched);
  }

  @Test
  void aSmoulderingFireTurnsTheSignByItsSmokeLongBeforeItsHeat() throws IOException {
    var choices =
        new Choices(
            Map.of("a", "TCB_1", "haze", "SMB_1"),
            null,
            null,
            null,
            null,
            Map.of(Measure.SMOKE, LevelUnit.OPTICAL_DENSITY),
            true,
            null);
    Recording recording = Corridor.read(file(SMOULDERING), choices);
    Map<String, List<ReplayEvent.Zone>> zones =
        Corridor.zones(recording, 0).stream()
            .collect(Collectors.groupingBy(ReplayEvent.Zone::sensor));
    List<ReplayEvent> turns =
        Replay.run(Corridor.BUILDING, recording, 0).stream()
            .filter(ReplayEvent.Sign.class::isInstance)
            .toList();

    assertThat(firstS(zones.getOrDefault("haze", List.of()), RISING)).isEqualTo(733);
    assertThat(firstS(zones.getOrDefault("haze", List.of()), ALARM)).isEqualTo(863);
    assertThat(firstS(zones.getOrDefault("a", List.of()), RISING)).isEqualTo(3333);
    assertThat(firstS(zones.getOrDefault("a", List.of()), ALARM)).isEqualTo(3353);
    assertThat(firstS(Corridor.zones(recording, 0), CLOSED)).isNull();
    // Its last turn is away from the smoke, so it stays turned.
    assertThat(turns.get(turns.size() - 1))
        .matches(turn -> ((ReplayEvent.Sign) turn).aspect().diverted())
        .matches(turn -> turn.timeMs() == 733_000);
  }

  @Test
  void itsSmokeIsNeverTakenForHeatNorItsHeatForSmoke() throws IOException {
    String table = file(SMOULDERING);
    assertThatThrownBy(() -> Corridor.read(table, Corridor.columns("a", "SMB_1")))
        .hasMessageContaining("like smoke or CO");
    assertThatThrownBy(() -> Corridor.read(table, Corridor.columns("haze", "TCB_1")))
        .hasMessageContaining("like a temperature");
  }

  @Test
  void aWeekInAnOfficeIsUneventful() throws IOException {
    assertThat(replay(file("quiet/uci_occupancy_datatest2.txt"), "Temperature", null)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void motesLatchNothingThoughOneIsWarmed(int mote) throws IOException {
    List<ReplayEvent.Zone> events =
        replay(file("quiet/suthaharan_singlehop.csv"), mote + "+temperature", 5.0);
    assertThat(events).noneMatch(event -> event.state().atLeast(ALARM));
    if (mote == 1) {
      assertThat(firstS(events, RISING)).isNotNull();
    }
  }
}
