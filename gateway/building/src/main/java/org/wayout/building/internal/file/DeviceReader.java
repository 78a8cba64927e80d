package org.wayout.building.internal.file;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.ProbeId;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Compass;
import org.wayout.planner.internal.building.NodeWiring;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;

/**
 * Reads sensors, signs and nodes. Wiring is checked even for a device that is in the wrong place.
 */
final class DeviceReader {
  private static final String[] LAMPS =
      Arrays.stream(SignWiring.Lamp.values()).map(Words::of).toArray(String[]::new);
  private static final List<String> SENSOR_WIRINGS = List.of("ds18b20", "bluetooth", "contact");

  private final PlaceFields places;
  private final double limitC;
  private final Findings findings;
  private final Ids ids;
  private final WiringCheck wiringCheck;

  DeviceReader(PlaceFields places, double limitC, Findings findings, WiringCheck wiringCheck) {
    this.places = places;
    this.limitC = limitC;
    this.findings = findings;
    this.wiringCheck = wiringCheck;
    ids = new Ids(findings);
  }

  Optional<Sensor> sensor(Yaml item) {
    var fields =
        new Fields(
            item,
            "a sensor",
            findings,
            "id",
            "floor",
            "at",
            "node",
            "measures",
            "range",
            "ds18b20",
            "bluetooth",
            "contact",
            "alarm_c",
            "limit_c",
            "rise_c_per_min",
            "silence_s");
    Optional<String> id = ids.read(fields, "sensor");
    String name = "sensor " + Words.quote(id.orElse("?"));
    String node = fields.text("node").orElse(null);
    requireOneWiring(fields, name, SENSOR_WIRINGS);
    Optional<Fields> radio = fields.fields("bluetooth", "address", "format", "key", "max_c");
    SensorWiring wiring =
        probe(fields)
            .or(() -> radio.flatMap(DeviceReader::bluetooth))
            .or(
                () ->
                    fields
                        .fields("contact", "pin", "normally", "source")
                        .flatMap(DeviceReader::contact))
            .orElse(null);
    wiringCheck.sensor(name, fields.line(), node, wiring);
    Measure usual = Sensor.usualMeasure(wiring);
    Measure measures = fields.choice("measures", Measure.class).orElse(usual);
    if (wiring != null && measures != usual) {
      fields.error(
          "measures",
          name
              + " cannot measure \""
              + Words.of(measures)
              + "\" as it is wired; write \"measures: "
              + Words.of(usual)
              + "\", or change its wiring");
    }
    Thresholds thresholds =
        thresholds(fields, wiring, radio.flatMap(r -> r.number("max_c", 30, 1000)));
    double rangeM = fields.number("range", 0, 10_000).orElse(Sensor.DEFAULT_RANGE_M);
    return places
        .read(fields, name)
        .flatMap(
            at ->
                id.map(
                    text ->
                        new Sensor(
                            text, at, measures, rangeM, thresholds, node, wiring, fields.line())));
  }

  private Thresholds thresholds(
      Fields fields, @Nullable SensorWiring wiring, Optional<Double> maxC) {
    Thresholds usual = Thresholds.DEFAULT;
    double alarmC = fields.number("alarm_c", 20, 1000).orElse(usual.alarmC());
    double ownLimitC = fields.number("limit_c", 20, 1500).orElse(limitC);
    if (fields.get("alarm_c").isPresent() && alarmC > ownLimitC) {
      fields.error(
          "alarm_c",
          "alarm_c is above this sensor's limit_c of "
              + Words.of(ownLimitC)
              + "; lower it, or give the sensor a higher limit_c");
    }
    if (wiring instanceof SensorWiring.Probe && ownLimitC >= 125) {
      findings.warn(
          fields.line("limit_c"),
          "a DS18B20 reads no more than 125 °C, so this zone closes only when its probe dies; set limit_c below 125");
    }
    if (wiring instanceof SensorWiring.Bluetooth) {
      // A thermometer at the top of its range may be any amount hotter.
      alarmC = Math.min(alarmC, maxC.orElse(Sensor.DEFAULT_BLUETOOTH_MAX_C));
    }
    long silenceMs =
        fields
            .number("silence_s", 2, 86_400)
            .map(s -> Math.round(s * 1000))
            .orElse(Sensor.usualSilenceMs(wiring));
    return new Thresholds(
        fields.number("rise_c_per_min", 0.5, 1000).orElse(usual.risePerMinuteC()),
        alarmC,
        ownLimitC,
        silenceMs);
  }

  private static Optional<SensorWiring> probe(Fields fields) {
    return fields
        .text("ds18b20")
        .flatMap(
            text -> {
              Optional<ProbeId> id = ProbeId.parse(text);
              if (id.isEmpty()) {
                fields.error(
                    "ds18b20",
                    Words.quote(text)
                        + " is not a DS18B20's id; write it as \"wayout-node doctor\" lists it, such as 28-000006c5aefc");
              }
              return id.map(SensorWiring.Probe::new);
            });
  }

  private static Optional<SensorWiring> bluetooth(Fields fields) {
    fields.require("address", "A4:C1:38:00:11:22").require("format", "bthome");
    Optional<String> address =
        hex(fields, "address", 6)
            .map(bytes -> HexFormat.ofDelimiter(":").withUpperCase().formatHex(bytes));
    String key = hex(fields, "key", 16).map(HexFormat.of()::formatHex).orElse(null);
    Optional<SensorWiring.Bluetooth.Format> format =
        fields.choice("format", SensorWiring.Bluetooth.Format.class);
    if (key != null && format.filter(f -> f != SensorWiring.Bluetooth.Format.BTHOME).isPresent()) {
      fields.error("key", "only the bthome format is encrypted; remove the key");
    }
    return address.flatMap(a -> format.map(f -> new SensorWiring.Bluetooth(a, f, key)));
  }

  /** The message never repeats the value, which may be a secret. */
  private static Optional<byte[]> hex(Fields fields, String key, int bytes) {
    return fields
        .get(key)
        .flatMap(
            value -> {
              String digits =
                  value instanceof Yaml.Scalar s ? s.text().replaceAll("[-: ]", "") : "";
              if (digits.matches("\\p{XDigit}{" + 2 * bytes + "}")) {
                return Optional.of(HexFormat.of().parseHex(digits));
              }
              fields.error(
                  key,
                  "\""
                      + key
                      + "\" must be "
                      + 2 * bytes
                      + " hexadecimal digits; copy it from the thermometer's app");
              return Optional.empty();
            });
  }

  private static Optional<SensorWiring> contact(Fields fields) {
    boolean closed =
        fields.word("normally", List.of("open", "closed")).orElse("open").equals("closed");
    var source =
        fields
            .choice("source", SensorWiring.Contact.Source.class)
            .orElse(SensorWiring.Contact.Source.DETECTOR);
    return pin(fields.require("pin", "5"), "pin")
        .map(pin -> new SensorWiring.Contact(pin, closed, source));
  }

  Optional<Sign> sign(Yaml item) {
    var fields =
        new Fields(
            item,
            "a sign",
            findings,
            "id",
            "floor",
            "at",
            "faces",
            "height_mm",
            "node",
            "lamps",
            "matrix");
    Optional<String> id = ids.read(fields, "sign");
    String name = "sign " + Words.quote(id.orElse("?"));
    String node = fields.text("node").orElse(null);
    requireOneWiring(fields, name, List.of("lamps", "matrix"));
    SignWiring wiring =
        fields
            .fields("lamps", LAMPS)
            .map(DeviceReader::lamps)
            .or(
                () ->
                    fields
                        .fields("matrix", "position", "chain", "rotation", "mirrored", "intensity")
                        .flatMap(DeviceReader::matrix))
            .orElse(null);
    wiringCheck.sign(name, fields.line(), node, wiring);
    Double heightMm = fields.number("height_mm", 10, 2000).orElse(null);
    Optional<Compass> faces = fields.require("faces", "south").choice("faces", Compass.class);
    return places
        .read(fields, name)
        .flatMap(
            at ->
                id.flatMap(
                    text ->
                        faces.map(
                            side ->
                                new Sign(text, at, side, heightMm, node, wiring, fields.line()))));
  }

  private static SignWiring lamps(Fields fields) {
    Map<SignWiring.Lamp, Integer> pins = new EnumMap<>(SignWiring.Lamp.class);
    for (SignWiring.Lamp lamp : SignWiring.Lamp.values()) {
      pin(fields, Words.of(lamp)).ifPresent(pin -> pins.put(lamp, pin));
    }
    return new SignWiring.Lamps(pins);
  }

  private static Optional<SignWiring> matrix(Fields fields) {
    int chain = fields.whole("chain", 0, 1).orElse(0);
    int rotation =
        fields.word("rotation", List.of("0", "90", "180", "270")).map(Integer::parseInt).orElse(0);
    boolean mirrored = fields.flag("mirrored").orElse(false);
    int intensity = fields.whole("intensity", 0, 15).orElse(SignWiring.Matrix.USUAL_INTENSITY);
    return fields
        .require("position", "0")
        .whole("position", 0, 31)
        .map(position -> new SignWiring.Matrix(chain, position, rotation, mirrored, intensity));
  }

  Optional<NodeWiring> node(Yaml item) {
    var fields = new Fields(item, "a node", findings, "id", "fault_relay");
    Optional<Integer> relay = pin(fields, "fault_relay");
    Optional<String> id = ids.read(fields, "node");
    id.ifPresent(
        node ->
            relay.ifPresent(
                pin -> wiringCheck.pin("the fault relay", fields.line("fault_relay"), node, pin)));
    return id.map(node -> new NodeWiring(node, relay.orElse(null), fields.line()));
  }

  private static Optional<Integer> pin(Fields fields, String key) {
    return fields
        .whole(key, 0, Integer.MAX_VALUE)
        .filter(
            pin -> {
              if (pin > 27) {
                fields.error(
                    key,
                    "the Pi has no GPIO "
                        + pin
                        + "; use the BCM number, 2 to 27, not the position on the header");
              }
              return pin <= 27;
            });
  }

  private static void requireOneWiring(Fields fields, String name, List<String> kinds) {
    List<String> given = kinds.stream().filter(kind -> fields.get(kind).isPresent()).toList();
    if (given.size() > 1) {
      fields.error(
          given.get(1),
          name
              + " has both "
              + given.get(0)
              + " and "
              + given.get(1)
              + "; keep one, or make it two devices");
    }
  }
}
