package org.wayout.simulated.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.wayout.common.internal.AnalogueInput;
import org.wayout.drivers.internal.board.Board;
import org.wayout.drivers.internal.iio.Ads1115;

/**
 * ADS1115 converters, as a tree of files like the kernel's. As there, each is numbered when it
 * appears.
 */
public final class SimulatedConverters {
  /** Windows, where the demo runs too, has no colons in names. */
  private static final String DEVICE = File.separatorChar == '/' ? "iio:device" : "iio-device";

  private static final double USUAL_RANGE_V = 4.096;
  private static final int STEPS = 1 << 15;

  private final Path root;
  private final Map<Integer, Path> plugged = new HashMap<>();

  SimulatedConverters(Path root) {
    this.root = root;
  }

  /** Plugs the converter in if need be, and puts volts on the input. A cut wire gives 0. */
  public void set(AnalogueInput input, double volts) {
    set(input, volts, USUAL_RANGE_V);
  }

  /** The same, with the input's gain set for another range. */
  public synchronized void set(AnalogueInput input, double volts, double rangeV) {
    long steps = Math.max(-STEPS, Math.min(STEPS - 1, Math.round(volts / rangeV * STEPS)));
    SimulatedPi.put(
        file(input, "scale"), String.format(Locale.ROOT, "%.9f", rangeV * 1000 / STEPS) + "\n");
    SimulatedPi.put(file(input, "raw"), steps + "\n");
  }

  /** An input's {@code raw} or {@code scale} file. */
  public synchronized Path file(AnalogueInput input, String suffix) {
    return plugged
        .computeIfAbsent(input.address(), this::plug)
        .resolve("in_voltage" + input.channel() + "_" + suffix);
  }

  private Path plug(int address) {
    Path device =
        root.resolve(Board.I2C_DEVICES)
            .resolve(Ads1115.client(address))
            .resolve(DEVICE + plugged.size());
    SimulatedPi.put(device.resolve("name"), Ads1115.NAME + "\n");
    return device;
  }
}
