package org.wayout.protocol.internal.message;

import java.util.stream.Stream;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Reading;
import org.wayout.protocol.internal.json.Json;

/** One reading of one sensor. It is sent once, since three in a row latch. */
public record Sample(String sensor, Reading reading) {
  /** A value that is no number becomes NaN, so that the rest of its message is still heard. */
  static Sample from(Json json) {
    Reading reading;
    if (json.has("fault")) {
      reading = new Reading.Fault(Values.remark(json, "fault"));
    } else if (json.has("active")) {
      reading = new Reading.Contact(json.flag("active"));
    } else {
      Measure measure =
          Stream.of(Measure.SMOKE, Measure.CO)
              .filter(level -> json.has(level.key()))
              .findFirst()
              .orElse(Measure.TEMPERATURE);
      reading = measure.reading(json.numberOrNaN(measure.key()));
    }
    return new Sample(json.text("sensor"), reading);
  }

  Json json() {
    Json json = new Json().set("sensor", sensor);
    if (reading instanceof Reading.Celsius temperature) {
      return json.set("celsius", temperature.celsius());
    }
    if (reading instanceof Reading.Level level) {
      return json.set(level.measure().key(), level.value());
    }
    return reading instanceof Reading.Contact contact
        ? json.set("active", contact.active())
        : json.set("fault", ((Reading.Fault) reading).cause());
  }
}
