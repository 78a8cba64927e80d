package org.wayout.protocol.internal.message;

import java.util.Map;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Thresholds;
import org.wayout.protocol.internal.json.Json;

/**
 * All that a node needs to work alone.
 *
 * @param thresholds of each of its sensors
 * @param normal what each of its signs shows in calm, with works taken into account
 */
public record Setup(
    Wiring wiring,
    Map<String, Thresholds> thresholds,
    Map<String, Aspect> normal,
    Fallbacks fallbacks) {

  public String fingerprint() {
    return Values.fingerprint(json().bytes());
  }

  public static Setup from(Json json) {
    return new Setup(
        Wiring.from(json.object("wiring")),
        json.objects("thresholds", Setup::thresholds),
        json.objects("normal", Values::aspect),
        Fallbacks.from(json.object("fallbacks")));
  }

  public Json json() {
    return new Json()
        .set("wiring", wiring.json())
        .setMap("thresholds", thresholds, Setup::json)
        .setMap("normal", normal, Values::json)
        .set("fallbacks", fallbacks.json());
  }

  private static Thresholds thresholds(Json json) {
    return new Thresholds(
        json.number("rise_c_per_min"),
        json.number("alarm_c"),
        json.number("limit_c"),
        json.count("silence_ms"));
  }

  private static Json json(Thresholds thresholds) {
    return new Json()
        .set("rise_c_per_min", thresholds.risePerMinuteC())
        .set("alarm_c", thresholds.alarmC())
        .set("limit_c", thresholds.limitC())
        .set("silence_ms", thresholds.silenceMs());
  }
}
