package org.wayout.protocol.internal.message;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.ProbeId;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Words;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.json.MalformedException;

/**
 * What is wired to one node, by the id of each sensor and sign.
 *
 * @param faultRelayPin the output that is high while all is well
 */
public record Wiring(
    Map<String, SensorWiring> sensors,
    Map<String, SignWiring> signs,
    @Nullable Integer faultRelayPin) {
  public static final Wiring NONE = new Wiring(Map.of(), Map.of(), null);

  static Wiring from(Json json) {
    return new Wiring(
        json.objects("sensors", Wiring::sensor),
        json.objects("signs", Wiring::sign),
        json.has("fault_relay") ? pin(json, "fault_relay") : null);
  }

  Json json() {
    return new Json()
        .setMap("sensors", sensors, Wiring::sensorJson)
        .setMap("signs", signs, Wiring::signJson)
        .set("fault_relay", faultRelayPin);
  }

  private static SensorWiring sensor(Json json) {
    if (json.has("ds18b20")) {
      return new SensorWiring.Probe(
          ProbeId.parse(json.text("ds18b20"))
              .orElseThrow(() -> new MalformedException("\"ds18b20\" must be a probe's id")));
    }
    if (json.has("bluetooth")) {
      return new SensorWiring.Bluetooth(
          json.text("bluetooth"),
          json.word("format", SensorWiring.Bluetooth.Format.class),
          json.textOrNull("key"));
    }
    return new SensorWiring.Contact(
        pin(json, "contact"),
        json.flag("normally_closed"),
        json.word("source", SensorWiring.Contact.Source.class));
  }

  private static Json sensorJson(SensorWiring wiring) {
    if (wiring instanceof SensorWiring.Probe probe) {
      return new Json().set("ds18b20", probe.id().toString());
    }
    if (wiring instanceof SensorWiring.Bluetooth radio) {
      return new Json()
          .set("bluetooth", radio.address())
          .set("format", radio.format())
          .set("key", radio.key());
    }
    SensorWiring.Contact contact = (SensorWiring.Contact) wiring;
    return new Json()
        .set("contact", contact.pin())
        .setFlag("normally_closed", contact.normallyClosed())
        .set("source", contact.source());
  }

  private static SignWiring sign(Json json) {
    if (json.has("lamps")) {
      Json lamps = json.object("lamps");
      return new SignWiring.Lamps(
          Arrays.stream(SignWiring.Lamp.values())
              .filter(lamp -> lamps.has(Words.of(lamp)))
              .collect(Collectors.toMap(lamp -> lamp, lamp -> pin(lamps, Words.of(lamp)))));
    }
    int rotation = (int) json.whole("rotation", 0, 270);
    if (rotation % 90 != 0) {
      throw new MalformedException("\"rotation\" must be 0, 90, 180 or 270");
    }
    return new SignWiring.Matrix(
        (int) json.whole("chain", 0, 1),
        (int) json.whole("position", 0, 255),
        rotation,
        json.flag("mirrored"),
        (int) json.whole("intensity", 0, 15));
  }

  private static Json signJson(SignWiring wiring) {
    if (wiring instanceof SignWiring.Lamps lamps) {
      Json pins = new Json();
      lamps.pins().forEach((lamp, pin) -> pins.set(Words.of(lamp), pin));
      return new Json().set("lamps", pins);
    }
    SignWiring.Matrix matrix = (SignWiring.Matrix) wiring;
    return new Json()
        .set("chain", matrix.chain())
        .set("position", matrix.position())
        .set("rotation", matrix.rotation())
        .setFlag("mirrored", matrix.mirrored())
        .set("intensity", matrix.intensity());
  }

  private static int pin(Json json, String key) {
    return (int) json.whole(key, 0, 255);
  }
}
