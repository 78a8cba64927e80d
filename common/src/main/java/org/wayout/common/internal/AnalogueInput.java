package org.wayout.common.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.WiringDescription.Bus;

/**
 * One input of an ADS1115 on the node's I2C bus, and the straight line from its volts to a level of
 * smoke or CO. The usual volts are those of a 4-20 mA loop through 100 ohms.
 *
 * @param address of the converter on bus 1
 * @param zeroV in clean air
 * @param fullV at the top of the sensor's range
 * @param full the top of that range, in the unit of what the sensor measures
 */
public record AnalogueInput(int address, int channel, double zeroV, double fullV, double full)
    implements SensorWiring {
  /** 3.6 mA of 4, under which a transmitter means that it has failed. */
  private static final double LIVE_SHARE = 0.9;

  private static final double NOISE_V = 0.02;
  private static final double LEAST_LIVE_ZERO_V = 0.1;
  private static final double LEAST_SPAN_V = 0.1;

  /** Tolerances may keep a sensor at the top of its range from reading any more of it. */
  private static final double SURE_SHARE = 0.95;

  private static final Setting<String> ADDRESS =
      Setting.optional(
          "address", "I2C address", Syntax.word(List.of("0x48", "0x49", "0x4a", "0x4b")), "0x48");
  private static final Setting<Integer> CHANNEL =
      Setting.required("channel", "Input, A0 to A3", Syntax.oneOf(0, 1, 2, 3), "0").initially("0");
  private static final Setting<Double> ZERO_V =
      Setting.optional("zero_v", "Volts in clean air", Syntax.number(0, 3.3), 0.4).initially("0.4");
  private static final Setting<Double> FULL_V =
      Setting.optional("full_v", "Volts at full range", Syntax.number(0, 3.3), 2.0).initially("2");
  private static final Setting<Double> FULL =
      Setting.required("full", "Full range, ppm or %/m", Syntax.number(0.1, 100_000), "500");
  static final WiringDescription<AnalogueInput> DESCRIPTION =
      new WiringDescription<>(
          "iio",
          "Analogue level on an ADS1115",
          Bus.I2C,
          List.of(ADDRESS, CHANNEL, ZERO_V, FULL_V, FULL),
          AnalogueInput::of);

  private static AnalogueInput of(WiringValues given) {
    if (given.get(FULL_V) < given.get(ZERO_V) + LEAST_SPAN_V) {
      throw new InputException(
          "full_v must be at least 0.1 V above zero_v; take both from the sensor's data sheet");
    }
    return new AnalogueInput(
        Integer.decode(given.get(ADDRESS)),
        given.get(CHANNEL),
        given.get(ZERO_V),
        given.get(FULL_V),
        given.get(FULL));
  }

  /** The level that these volts mean, within the range; empty if no living sensor gives so few. */
  public OptionalDouble levelAt(double volts) {
    if (volts < Math.min(zeroV * LIVE_SHARE, zeroV - NOISE_V)) {
      return OptionalDouble.empty();
    }
    double level = Math.round(1000 * full * (volts - zeroV) / (fullV - zeroV)) / 1000.0;
    return OptionalDouble.of(Math.max(0, Math.min(full, level)));
  }

  public double voltsAt(double level) {
    return zeroV + (fullV - zeroV) * level / full;
  }

  /** The highest level that it is sure to reach. */
  public double highestAlarm() {
    return full * SURE_SHARE;
  }

  /** The converter's address as files and data sheets write it. */
  public String converter() {
    return "0x" + Integer.toHexString(address);
  }

  /** The line of config.txt that gives the converter its driver, and each input a range of 4 V. */
  public String overlay() {
    return "dtoverlay=ads1115,addr=" + converter() + ",cha_enable,chb_enable,chc_enable,chd_enable";
  }

  @Override
  public Kind kind() {
    return Kind.IIO;
  }

  @Override
  public WiringValues values() {
    return new WiringValues()
        .set(ADDRESS, converter())
        .set(CHANNEL, channel)
        .set(ZERO_V, zeroV)
        .set(FULL_V, fullV)
        .set(FULL, full);
  }

  @Override
  public String listed(IntFunction<String> pinWords) {
    return installed();
  }

  @Override
  public String installed() {
    return "%s, %s to %s V for 0 to %s"
        .formatted(terminal(), Words.of(zeroV), Words.of(fullV), Words.of(full));
  }

  /** Which input of which converter it is. */
  public String terminal() {
    return "A" + channel + " of ADS1115 " + converter();
  }

  @Override
  public List<Claim> claims(@Nullable String node) {
    return node == null
        ? List.of()
        : List.of(
            new Claim(
                "input " + terminal() + " on node " + Words.quote(node),
                "give each sensor its own channel"));
  }

  @Override
  public Optional<String> doubtAbout(double limitC) {
    return zeroV >= LEAST_LIVE_ZERO_V
        ? Optional.empty()
        : Optional.of(
            "with a zero_v under 0.1 V, a cut wire reads as clean air; use a sensor that gives more in clean air, such as one of 4 to 20 mA");
  }
}
