package org.wayout.node.internal.doctor;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.wayout.common.internal.AnalogueInput;
import org.wayout.common.internal.Words;
import org.wayout.drivers.internal.iio.Ads1115;

/** Reads each analogue input of the wiring once. */
final class AnalogueCheck {
  private static final String PART = "iio";
  private static final int WAIT_S = 5;

  private AnalogueCheck() {}

  static List<Diagnosis> run(Ads1115 converters, Map<String, AnalogueInput> sensors) {
    return sensors.entrySet().stream()
        .map(each -> judge(each.getKey(), each.getValue(), read(converters, each.getValue())))
        .toList();
  }

  private static Ads1115.Outcome read(Ads1115 converters, AnalogueInput input) {
    return CompletableFuture.supplyAsync(() -> converters.read(input))
        .completeOnTimeout(new Ads1115.Failed("timeout"), WAIT_S, TimeUnit.SECONDS)
        .join();
  }

  private static Diagnosis judge(String sensor, AnalogueInput input, Ads1115.Outcome outcome) {
    String name = input.terminal() + " (" + Words.quote(sensor) + ")";
    if (outcome instanceof Ads1115.Failed failed) {
      return Diagnosis.failed(
          PART, name + " gives no level: " + failed.cause(), fix(input, failed.cause()));
    }
    var read = (Ads1115.Converted) outcome;
    if (read.rangeV() < input.fullV()) {
      return Diagnosis.failed(
          PART,
          "%s reads only up to %s V, and takes that for the top of its range"
              .formatted(name, Words.of(read.rangeV())),
          fix(input, "gain"));
    }
    return Diagnosis.ok(
        PART,
        "%s reads %s V, which is %s of %s"
            .formatted(
                name, Words.of(read.volts()), Words.of(read.level()), Words.of(input.full())));
  }

  private static String fix(AnalogueInput input, String cause) {
    return switch (cause) {
      case "missing" ->
          "check the converter's supply and ADDR pin, " + HardwareChecks.configure(input.overlay());
      case "gain" -> "remove its line with a gain, " + HardwareChecks.configure(input.overlay());
      case "under-range" -> "check the sensor's cable, fuse and supply; or replace its cell";
      case "permission" -> "make its files in /sys/bus/iio/devices readable by the node's user";
      default -> "check SDA on GPIO 2 (pin 3), SCL on GPIO 3 (pin 5), and the converter's supply";
    };
  }
}
