package org.wayout.protocol.internal.message;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.protocol.internal.json.Json;

/**
 * What is wired to one node, by the id of each sensor and sign.
 *
 * @param faultRelayPin the output that is high while all is well
 * @param unusable the parts of its setup that the node could not read, with the cause
 */
public record Wiring(
    Map<String, SensorWiring> sensors,
    Map<String, SignWiring> signs,
    @Nullable Integer faultRelayPin,
    Map<String, String> unusable) {
  public static final Wiring NONE = new Wiring(Map.of(), Map.of(), null);

  public Wiring(
      Map<String, SensorWiring> sensors,
      Map<String, SignWiring> signs,
      @Nullable Integer faultRelayPin) {
    this(sensors, signs, faultRelayPin, Map.of());
  }

  /** Read this last of a setup's parts, since it names all that are unusable. */
  static Wiring from(Json json, SetupParts parts) {
    return new Wiring(
        parts.each(
            json, "sensors", "sensor", one -> WiringJson.read(one, SensorWiring.descriptions())),
        parts.each(json, "signs", "sign", one -> WiringJson.read(one, SignWiring.descriptions())),
        json.has("fault_relay")
            ? parts
                .read("fault relay's pin", () -> (int) json.whole("fault_relay", 0, 255))
                .orElse(null)
            : null,
        parts.unusable());
  }

  Json json() {
    return new Json()
        .setMap("sensors", sensors, WiringJson::write)
        .setMap("signs", signs, WiringJson::write)
        .set("fault_relay", faultRelayPin);
  }
}
