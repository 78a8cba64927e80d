package org.wayout.simulated.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.common.internal.AnalogueInput;
import org.wayout.drivers.internal.iio.Ads1115;

class ConvertersTest {
  private static final AnalogueInput CELL = new AnalogueInput(0x48, 1, 0.4, 2, 500);

  @TempDir Path folder;
  private SimulatedPi pi;

  @BeforeEach
  void boot() {
    pi = new SimulatedPi(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "3200, 0.125000000, 0.0",
    "9600, 0.125000000, 250.0",
    "19200, 0.062500000, 250.0",
    "600, 2.000000000, 250.0",
    "2900, 0.125000000, 0.0",
    "2870, 0.125000000, under-range",
    "-3, 0.125000000, under-range",
    "26400, 0.125000000, 500.0",
    // The converter tops out at 1.024 V, short of the sensor.
    "32767, 0.031250000, 500.0",
    "32752, 0.031250000, 500.0",
    "2047, 0.500000000, 500.0",
    "32767, 0.007812500, gain",
    "'', 0.125000000, garbled",
    "70000, 0.125000000, garbled",
    "9600, 0, garbled",
    "9600, NaN, garbled"
  })
  void readsTheKernelsFiles(String raw, String scale, String expected) throws IOException {
    Files.writeString(pi.converters().file(CELL, "raw"), raw + "\n");
    Files.writeString(pi.converters().file(CELL, "scale"), scale + "\n");

    assertThat(read(CELL)).isEqualTo(expected);
  }

  @Test
  void findsAConverterByNameAndAddressWhateverItsNumber() throws IOException {
    var other = new AnalogueInput(0x4a, 1, 0.4, 2, 500);
    pi.sense(other, 400);
    assertThat(read(CELL)).isEqualTo("missing");

    pi.sense(CELL, 100);
    assertThat(read(CELL)).isEqualTo("100.0");
    assertThat(read(other)).isEqualTo("400.0");

    Files.writeString(pi.converters().file(CELL, "raw").resolveSibling("name"), "tmp117\n");
    assertThat(read(CELL)).isEqualTo("missing");
  }

  @Test
  void sensorWithNoLiveZeroMayDipJustUnderIt() {
    var plain = new AnalogueInput(0x48, 0, 0, 3, 20);
    pi.converters().set(plain, -0.005);

    assertThat(read(plain)).isEqualTo("0.0");
  }

  private String read(AnalogueInput input) {
    Ads1115.Outcome outcome = new Ads1115(pi.board().i2cDevices()).read(input);
    return outcome instanceof Ads1115.Converted good
        ? String.valueOf(good.level())
        : ((Ads1115.Failed) outcome).cause();
  }
}
