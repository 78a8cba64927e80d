package org.wayout.protocol.internal.message;

import java.util.HexFormat;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Stairs;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.Danger;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.protocol.internal.json.Json;

/** The JSON of values that several messages share. */
public final class Values {
  private static final int LONGEST_REMARK = 200;

  private Values() {}

  public static Aspect aspect(Json json) {
    return new Aspect(
        json.word("arrow", Arrow.class),
        json.has("stairs") ? json.word("stairs", Stairs.class) : null,
        json.flag("diverted"));
  }

  public static Json json(Aspect aspect) {
    return new Json()
        .set("arrow", aspect.arrow())
        .set("stairs", aspect.stairs())
        .set("diverted", aspect.diverted());
  }

  /** A map from sensor to the state of its zone. */
  public static Map<String, ZoneState> zones(Json json, String key) {
    return json.map(key, (zones, sensor) -> zones.word(sensor, ZoneState.class));
  }

  public static SensorRecord record(Json json) {
    return new SensorRecord(
        json.count("alarm"),
        json.count("closed"),
        json.count("reset"),
        json.has("resets") ? json.count("resets") : 0,
        json.has("worst") ? danger(json, "worst") : Danger.CLEAR,
        json.flag("lost"));
  }

  public static Json json(SensorRecord record) {
    return new Json()
        .set("alarm", record.alarm())
        .set("closed", record.closed())
        .set("reset", record.reset())
        .set("resets", record.resets() == 0 ? null : record.resets())
        .set("worst", record.worst() == Danger.CLEAR ? null : record.worst())
        .setFlag("lost", record.lost());
  }

  public static int danger(Json json, String key) {
    return (int) json.whole(key, Danger.CLEAR, Danger.DIED_CLOSED);
  }

  /** A short name for some content, the same on every machine. */
  public static String fingerprint(byte[] content) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(content);
    second.update(content);
    return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
  }

  /** Free text from the other end, made fit for a log or a terminal. */
  static String remark(Json json, String key) {
    String text = json.text(key);
    return Words.printable(text.substring(0, Math.min(text.length(), LONGEST_REMARK)));
  }
}
