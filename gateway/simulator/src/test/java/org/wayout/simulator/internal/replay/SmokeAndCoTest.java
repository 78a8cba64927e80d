package org.wayout.simulator.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wayout.simulator.internal.replay.Corridor.AS_FOUND;
import static org.wayout.simulator.internal.replay.Corridor.columns;
import static org.wayout.simulator.internal.replay.Corridor.read;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Measure;

class SmokeAndCoTest {
  /** Laid out as CFAST 7 writes its compartments. */
  private static final String CFAST =
      """
      Time,ULT_1,ULCO2_1,ULCO_1,ULOD_1,SENSOD_1,SENSACT_1
      Simulation Time,Upper Layer Temperature,CO2 Upper Layer,CO Upper Layer,Optical Density Upper Layer,Sensor Obscuration,Sensor Activation
      Time,Smoke lobby,Smoke lobby,Smoke lobby,Smoke lobby,Head,Head
      s,C,mol %,mol %,1/m,1/m,1=yes
      0.0E+00,0.20E+02,0.0E+00,0.0E+00,0.0E+00,0.0E+00,0.000000E+00
      0.1E+02,0.25E+02,0.5E+00,0.2E-01,0.1E+00,0.1E+00,0.100000E+01
      """;

  @ParameterizedTest
  @CsvSource({
    "haze, haze, , 25, 25",
    "haze, haze (%/ft), , 8.395, 25",
    "haze, haze [dB/m], , 1.2494, 25",
    "haze, smoke_density_dbm, , 1.2494, 25",
    "haze, Optical density, , 0.12494, 25",
    "haze, OD_1, 1/m, 0.12494, 25",
    "haze, Extinction (m⁻¹), , 0.28768, 25",
    "haze, Device 4, 1/m, 0.28768, 25",
    "haze, Head, %/m, 25, 25",
    "haze, hall:smoke_pct_m, , 25, 25",
    "haze, ULOD_1, mg/m^3, 33.067, 25",
    "haze, Soot, kg/m3, 3.3067E-5, 25",
    "haze, haze, kg/kg, 2.7464E-5, 25",
    "gas, gas, , 200, 200",
    "gas, CO_A, mol/mol, 2E-4, 200",
    "gas, ULCO_1, mol_frac, 2E-4, 200",
    "gas, CO volume fraction, , 2E-4, 200",
    "gas, CO (vol %), , 0.02, 200",
    "gas, gas [%], , 0.02, 200",
    "gas, CO, kg/kg, 1.9337E-4, 200"
  })
  void convertsToTheSensorsUnit(
      String sensor, String heading, @Nullable String unit, String cell, double level) {
    String units = unit == null ? "" : "s," + unit + "\n";
    String table = units + "Time," + heading + "\n0,0\n10," + cell + "\n";

    assertThat(read(table, columns(sensor, heading)).channels().get(0).values())
        .containsExactly(new double[] {0, level}, within(0.01));
  }

  @Test
  void cfastsPerMetreIsOpticalDensity() {
    var chosen = Map.of("a", "ULT_1", "smoke", "SENSACT_1", "haze", "ULOD_1", "gas", "ULCO_1");
    assertThat(read(CFAST, new Choices(chosen, null, null, null, null)).channels())
        .map(channel -> Math.rint(channel.values()[1] * 10) / 10)
        .containsExactly(25.0, 1.0, 20.6, 200.0);
    assertThat(read(CFAST, columns("haze", "SENSOD_1")).channels().get(0).values()[1])
        .isCloseTo(20.6, within(0.1));
  }

  @Test
  void theFurthestVisibilityIsCleanAir() {
    assertThat(read("s,m\nTime,haze\n0,30\n10,10\n20,0\n", AS_FOUND).channels().get(0).values())
        .containsExactly(new double[] {0, 25.9, 100}, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "a, ULOD_1, is smoke",
    "haze, ULT_1, is temperature",
    "gas, ULT_1, is temperature",
    "gas, ULOD_1, is smoke",
    "a, ULCO_1, is CO",
    "gas, ULCO2_1, is something else"
  })
  void refusesAModelsOtherColumns(String sensor, String heading, String cause) {
    assertThatThrownBy(() -> read(CFAST, columns(sensor, heading)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "a, a (%/m), 20 21 22, 'is smoke, by its unit'",
    "a, a:co_ppm, 20 21 22, 'is CO, by its unit'",
    "a, Smoke hall, 20 21 22, 'is smoke, by its name'",
    "a, SMB_1, 0.05 0.06 1.2, like smoke or CO",
    "a, X, off off on, is on or off",
    "haze, haze (°C), 0 1 2, 'is temperature, by its unit'",
    "haze, hall_temp, 0 1 2, 'is temperature, by its name'",
    "haze, TCB_1, 24 25 43, like a temperature",
    "haze, haze (D B/M), 0 1 2, is in \"D B/M\"",
    "haze, haze (V), 0 1 2, is in \"V\"",
    "haze, haze (µg/m³), 0 1 2, is in \"µg/m³\"",
    "haze, haze (mol/mol), 0 0 1E-4, is a fraction of the air",
    "a, a (%), 20 21 22, is in \"%\"",
    "smoke, X, 2 5 9, holds levels"
  })
  void neverTakesOneQuantityForAnother(String sensor, String heading, String cells, String cause) {
    String table = "t," + heading + "\n0,%s\n1,%s\n2,%s\n".formatted((Object[]) cells.split(" "));
    assertThatThrownBy(() -> read(table, columns(sensor, heading)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theScaleIsForTemperaturesAlone() {
    var choices =
        new Choices(
            Map.of(),
            null,
            null,
            Scale.F,
            null,
            Map.of(Measure.CO, LevelUnit.PERCENT),
            false,
            null);
    assertThat(read("t,a,haze,gas\n0,68,0,0\n1,77,5,0.01\n", choices).channels())
        .map(channel -> channel.values()[1])
        .containsExactly(25.0, 5.0, 100.0);
  }

  @Test
  void smokeAndCoDoNotLag() {
    assertThat(Corridor.zones(read("time_s,haze,gas\n0,0,0\n1,12,40\n", AS_FOUND), 60))
        .map(zone -> zone.timeMs() + " " + zone.state() + " " + zone.value())
        .containsExactly("1000 ALARM 12.0", "1000 RISING 40.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,gas/0,3/1,\"4,150\" | 4150",
        "t,gas/0,950/1,\"4,151 ppm\" | 4151",
        "t;gas/0;3/1;4.150 | 4150",
        "t,a/0,20/1,\"1,050\" | 1050",
        "t;gas/0;3,000/1;4,150 | 4.15",
        "t,gas/0,\"0,5\"/1,\"4,150\" | 4.15",
        "t,gas/0,3/1,4.151 | 4.151",
        "t,haze/0,100/1,12.345 | 12.345",
        "t;a/0;21/1;21,250 | 21.25"
      })
  void tellsThousandsFromDecimals(String rows, double last) {
    assertThat(read(rows.replace('/', '\n'), AS_FOUND).channels().get(0).samples()).endsWith(last);
  }

  @Test
  void refusesWhatMayBeThousandsOrDecimals() {
    assertThatThrownBy(() -> read("t,gas\n0,3\n1,\"4,151\"\n", AS_FOUND))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("4,151 under \"gas\" may be 4151");
  }

  @Test
  void faintValuesWithoutAUnitGetANote() {
    assertThat(read("t,haze,gas\n0,0,0\n1,2.06,0.004\n", AS_FOUND).notes())
        .anyMatch(note -> note.matches(".*2.06 look like an optical density.*--smoke-unit OD"))
        .anyMatch(note -> note.matches(".*0.004 look like a fraction.*--co-unit mol/mol.*"));
    for (String plain :
        List.of(
            "t,haze,gas\n0,0,0\n1,30,40\n",
            "t,haze (%/m)\n0,0\n1,2\n",
            "time_s,haze\n0,0\n1,2\n")) {
      assertThat(read(plain, AS_FOUND).notes()).noneMatch(note -> note.contains("look like"));
    }
  }
}
