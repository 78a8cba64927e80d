package org.wayout.drivers.internal.iio;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalDouble;
import org.wayout.common.internal.AnalogueInput;

/**
 * Reads an input of a converter from the files of the kernel's driver, ti-ads1015. A read waits for
 * a conversion, and for a bus that is stuck.
 *
 * @param devices the kernel's folder of I2C devices, in each of which is its IIO device
 */
public record Ads1115(Path devices) {
  /** The driver gives this name to every chip of its family. */
  public static final String NAME = "ads1015";

  /** What one read gave. */
  public sealed interface Outcome {}

  /**
   * A level in the sensor's unit.
   *
   * @param rangeV the most that the converter can read, as its gain is set
   */
  public record Converted(double level, double volts, double rangeV) implements Outcome {}

  /** No level, for a short cause such as {@code missing}. */
  public record Failed(String cause) implements Outcome {}

  /** The kernel's name for a chip on the header's I2C bus. */
  public static String client(int address) {
    return "1-%04x".formatted(address);
  }

  public Outcome read(AnalogueInput input) {
    try {
      Path device = find(input.address());
      String channel = "in_voltage" + input.channel();
      double millivoltsPerStep = Double.parseDouble(text(device.resolve(channel + "_scale")));
      int steps = Integer.parseInt(text(device.resolve(channel + "_raw")));
      return convert(input, steps, millivoltsPerStep);
    } catch (NoSuchFileException e) {
      return new Failed("missing");
    } catch (AccessDeniedException e) {
      return new Failed("permission");
    } catch (IOException e) {
      return new Failed("unreadable");
    } catch (NumberFormatException e) {
      return new Failed("garbled");
    }
  }

  private static Outcome convert(AnalogueInput input, int steps, double millivoltsPerStep) {
    if (!(millivoltsPerStep > 0 && millivoltsPerStep <= 3) || steps != (short) steps) {
      return new Failed("garbled");
    }
    // Boards sold as an ADS1115 may carry the 12-bit ADS1015, which tops out 15 steps sooner under
    // the same overlay. Under its own overlay it has coarser steps.
    int topSteps = millivoltsPerStep >= 0.25 ? 0x7ff : 0x7ff0;
    double rangeV = topSteps * millivoltsPerStep / 1000;
    double volts = steps * millivoltsPerStep / 1000;
    if (rangeV <= input.zeroV()) {
      return new Failed("gain");
    }
    // At the converter's own top the level may be any amount higher.
    OptionalDouble level =
        steps >= topSteps ? OptionalDouble.of(input.full()) : input.levelAt(volts);
    return level.isPresent()
        ? new Converted(level.getAsDouble(), volts, rangeV)
        : new Failed("under-range");
  }

  /** Devices are numbered as they appear, so a number may be another chip's after a restart. */
  private Path find(int address) throws IOException {
    Path chip = devices.resolve(client(address));
    for (String entry : Objects.requireNonNullElse(chip.toFile().list(), new String[0])) {
      if (entry.startsWith("iio") && text(chip.resolve(entry).resolve("name")).equals(NAME)) {
        return chip.resolve(entry);
      }
    }
    throw new NoSuchFileException(client(address));
  }

  private static String text(Path file) throws IOException {
    return Files.readString(file).strip();
  }
}
