package org.wayout.simulator.internal.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wayout.simulator.internal.physical.Plans.building;
import static org.wayout.simulator.internal.physical.Plans.incident;
import static org.wayout.simulator.internal.physical.Plans.walled;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Place;
import org.wayout.simulator.internal.physical.Air.Height;

class RecordedFireTest {
  private static final Building ROOMS = building("", walled("E.........D.........D.........#", 1));
  private static final String CFAST =
      """
      Time,ULT_1,LLT_1,HGT_1,ULCO_1,ULOD_1
      Simulation Time,Upper Layer Temperature,Lower Layer Temperature,Layer Height,CO Upper Layer,Optical Density Upper Layer
      Time,Hall,Hall,Hall,Hall,Hall
      s,C,C,m,mol %,1/m
      0.0E+00,0.20E+02,0.20E+02,0.27E+01,0.0E+00,0.0E+00
      0.1E+03,0.80E+02,0.25E+02,0.19E+01,0.2E-01,0.1E+00
      0.2E+03,0.16E+03,0.30E+02,0.15E+01,0.4E-01,0.2E+00
      0.3E+03,0.40E+02,0.30E+02,0.15E+01,0.4E-01,0.2E+00
      """;
  private static final String HALL = "points: [{name: 1, floor: 0, at: [15, 1]}]";

  @TempDir private Path folder;

  private Incident recorded(String table, String keys) throws IOException {
    return incident(
        ROOMS,
        "recording: {file: '%s', %s}"
            .formatted(Files.writeString(folder.resolve("fire.csv"), table), keys));
  }

  private static int cell(Incident incident, int x) {
    return incident.venue.space.cell(new Place(0, x, 1));
  }

  @Test
  void aHeadIsInCfastsUpperLayerOnceThatHasComeDown() throws IOException {
    Incident incident =
        recorded(
            CFAST,
            "temperature: ULT_$, smoke: ULOD_$, co: ULCO_$, head_temperature: LLT_$, layer_height: HGT_$, "
                + HALL);
    int hall = cell(incident, 12);
    Air early = incident.fire.undisturbed(100);
    assertThat(early.extinction(hall, Height.CEILING)).isCloseTo(0.2303, within(1e-3));
    assertThat(early.extinction(hall, Height.HEAD)).isZero();
    assertThat(early.celsius(hall, Height.HEAD)).isEqualTo(25);
    Air late = incident.fire.undisturbed(200);
    assertThat(late.coPpm(hall, Height.HEAD)).isCloseTo(400, within(0.1));
    assertThat(late.celsius(hall, Height.HEAD)).isEqualTo(160);
    assertThat(incident.deadlyFromS[hall]).as("though it cools again").isEqualTo(150);
    assertThat(late.celsius(cell(incident, 25), Height.CEILING)).as("behind a door").isEqualTo(20);
    assertThat(incident.recordedShare()).isCloseTo(11.0 / 30, within(1e-6));
  }

  @Test
  void eachPointMayNameItsOwnFdsDevices() throws IOException {
    Incident incident =
        recorded(
            "s,C,m,mol/mol\nTime,\"TC 4\",\"Vis lobby\",\"Gas\"\n0,20,30,0\n1000,120,3,1E-4\n",
            "points: [{floor: 0, at: [5, 1], temperature: TC 4, head_smoke: Vis lobby, co: Gas}]");
    Air air = incident.fire.undisturbed(1000);
    assertThat(air.celsius(cell(incident, 2), Height.HEAD)).isCloseTo(90, within(0.01));
    assertThat(air.extinction(cell(incident, 2), Height.HEAD)).isCloseTo(1, within(0.01));
    assertThat(air.coPpm(cell(incident, 2), Height.HEAD)).isCloseTo(70, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "temperature: ULT_9, " + HALL + "| no column is headed \"ULT_9\"",
        "temperature: ULT_1, smoke: LLT_1, " + HALL + "| is temperature",
        "temperature: ULT_1, smoke: ULOD_1, smoke_unit: thick, " + HALL + "| use one of %/m",
        "temperature: ULT_$, points: [{floor: 0, at: [15, 1]}] | needs \"name\"",
        "temperature: ULT_1 | points"
      })
  void aMistakeIsNamedWithItsLine(String keys, String cause) {
    assertThatThrownBy(() -> recorded(CFAST, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("scenario.yaml:2:")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("--");
  }

  /** The ceiling first reaches 57 °C in the row at this time, as the files' notes say. */
  @ParameterizedTest
  @CsvSource({
    "NRCC_Smoke_Tower_CMP-R.csv, Slot 4, 160, 170",
    "NIST_Smoke_Alarms_SDC02.csv, TCE_1, 110, 112",
    "DelCo_Test_22.csv, TC_A7_1, 60, 70"
  })
  void measuredFiresKeepTheirOwnClock(String file, String heading, int afterS, int byS) {
    Incident incident = real(file, "temperature: " + heading);
    int hall = cell(incident, 15);
    assertThat(
            IntStream.range(0, 900)
                .filter(s -> incident.fire.undisturbed(s).celsius(hall, Height.CEILING) >= 57)
                .findFirst()
                .orElse(0))
        .isBetween(afterS, byS);
  }

  @ParameterizedTest
  @CsvSource({
    "cfast6_plaza_multi_n.csv, 'temperature: ULT_$, head_temperature: LLT_$, layer_height: HGT_$'",
    "StecklerExample_devc.csv, temperature: Temp_Corner_Vertical_Left-22",
    "NIST_Dunes_2000_SDC04.csv, 'temperature: TCB_$, smoke: SMB_$, smoke_unit: OD'"
  })
  void publishedFilesMakeTheHallUntenable(String file, String keys) {
    Incident incident = real(file, keys);
    int hall = cell(incident, 15);
    int endS = incident.scenario.durationS();
    assertThat(
            incident.fire.firstSecond(
                endS,
                air ->
                    air.celsius(hall, Height.HEAD) >= 60
                        || air.extinction(hall, Height.HEAD) > 0.3))
        .isBetween(10, endS - 1);
  }

  private static Incident real(String file, String keys) {
    String data = System.getProperty("wayout.referenceData", "");
    assumeTrue(!data.isEmpty(), "set wayout.referenceData to the folder of reference data");
    return incident(
        ROOMS,
        "recording: {file: '%s', %s, %s}".formatted(Path.of(data, "fires", file), keys, HALL));
  }

  @Test
  void aHistorysValueHoldsUntilItsNextRow() throws IOException {
    String history = "entity_id,state,last_changed\nsensor.hall,21,0\nsensor.hall,125,600\n";
    Incident incident = recorded(history, "temperature: sensor.hall, " + HALL);
    int hall = cell(incident, 15);
    assertThat(incident.fire.undisturbed(599).celsius(hall, Height.CEILING)).isEqualTo(21);
    assertThat(incident.fire.undisturbed(600).celsius(hall, Height.CEILING)).isEqualTo(125);
    assertThat(Objects.requireNonNull(incident.scenario.recording()).notes())
        .anyMatch(note -> note.contains("holds"))
        .noneMatch(note -> note.contains("--"));
  }
}
