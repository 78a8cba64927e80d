package org.wayout.protocol.internal.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Levels;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.Words;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.json.MalformedException;

/**
 * All that a node needs to work alone.
 *
 * @param thresholds of each of its sensors
 * @param normal what each of its signs shows in calm, with works taken into account
 * @param verbatim the JSON that it was read from, if this version would write it differently. It is
 *     stored and fingerprinted as it came, or a gateway of another version would send it for ever.
 */
public record Setup(
    Wiring wiring,
    Map<String, Thresholds> thresholds,
    Map<String, Aspect> normal,
    Fallbacks fallbacks,
    @Nullable Verbatim verbatim) {
  private static final Aspect CROSS = new Aspect(Arrow.NONE, null, false);

  /** JSON that may hold Bluetooth keys, and so is never printed. */
  public record Verbatim(String text) {
    @Override
    public String toString() {
      return "verbatim";
    }
  }

  public Setup(
      Wiring wiring,
      Map<String, Thresholds> thresholds,
      Map<String, Aspect> normal,
      Fallbacks fallbacks) {
    this(wiring, thresholds, normal, fallbacks, null);
  }

  public String fingerprint() {
    return Values.fingerprint(json().bytes());
  }

  /** Leaves out what it cannot read, and names that in {@link Wiring#unusable}. */
  public static Setup from(Json json) {
    var parts = new SetupParts();
    Map<String, Thresholds> thresholds =
        parts.each(json, "thresholds", "sensor", Setup::thresholds);
    Map<String, Aspect> readable = parts.each(json, "normal", "sign", Values::aspect);
    Map<String, Aspect> normal =
        json.map("normal", (all, sign) -> readable.getOrDefault(sign, CROSS));
    Json cases = json.object("fallbacks");
    Fallbacks fallbacks =
        parts.read("fallbacks", () -> Fallbacks.from(cases)).orElse(Fallbacks.NONE);
    Wiring wiring = Wiring.from(json.object("wiring"), parts);
    var understood = new Setup(wiring, thresholds, normal, fallbacks);
    byte[] sent = json.bytes();
    return Arrays.equals(sent, understood.json().bytes())
        ? understood
        : new Setup(wiring, thresholds, normal, fallbacks, new Verbatim(new String(sent, UTF_8)));
  }

  public Json json() {
    if (verbatim != null) {
      return Json.parse(verbatim.text().getBytes(UTF_8));
    }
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
        json.count("silence_ms"),
        json.has("levels") ? levels(json.object("levels")) : null);
  }

  private static Levels levels(Json json) {
    var levels =
        new Levels(json.word("measures", Measure.class), json.number("warn"), json.number("alarm"));
    if (Levels.usual(levels.measure()) == null
        || !(levels.warn() > 0 && levels.warn() < levels.alarm())) {
      throw new MalformedException("its levels are not those of smoke or CO");
    }
    return levels;
  }

  private static Json json(Levels levels) {
    return new Json()
        .set("measures", Words.of(levels.measure()))
        .set("warn", levels.warn())
        .set("alarm", levels.alarm());
  }

  private static Json json(Thresholds thresholds) {
    Levels levels = thresholds.levels();
    return new Json()
        .set("rise_c_per_min", thresholds.risePerMinuteC())
        .set("alarm_c", thresholds.alarmC())
        .set("limit_c", thresholds.limitC())
        .set("silence_ms", thresholds.silenceMs())
        .set("levels", levels == null ? null : json(levels));
  }
}
