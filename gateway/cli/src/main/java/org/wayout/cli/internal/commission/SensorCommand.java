package org.wayout.cli.internal.commission;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.web.internal.commission.CommissioningProgress;
import org.wayout.web.internal.commission.CommissioningProgress.SensorRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout commission sensor}. */
@Command(
    name = "sensor",
    description =
        "Wait for a wired sensor to answer warmth, test smoke or test gas, and record it as passed.",
    footer = "%nExample:%n  wayout commission sensor g-west")
final class SensorCommand extends CommissioningDialog {
  @Parameters(paramLabel = "SENSOR", description = "The sensor's id.")
  private String sensor = "";

  @Option(names = "--seconds", paramLabel = "N", description = "How long to wait. Default: 300.")
  private int seconds = 300;

  /** Each sensor at its coolest since the test began. */
  private final Map<String, SensorRow> calmest = new HashMap<>();

  @Override
  public void run() {
    CommissioningProgress first = progress();
    SensorRow wanted = CommissioningProgress.find("sensor", first.sensors(), SensorRow::id, sensor);
    if (wanted.wiring() == null) {
      throw new InputException(
          "sensor " + Words.quote(sensor) + " has no wiring; use \"wayout commission bind\"");
    }
    first.sensors().forEach(row -> calmest.put(row.id(), row));
    String request =
        wanted.measures() == Measure.CO
            ? "Give test gas to"
            : wanted.measures() == Measure.SMOKE ? "Give test smoke to" : "Warm or trip";
    say(request + " the sensor at " + wanted.place() + ".");
    long endNs = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    while (System.nanoTime() - endNs < 0) {
      for (SensorRow row : next().sensors()) {
        Optional<String> answer = answer(row);
        if (answer.isPresent() && row.id().equals(sensor)) {
          conclude(post("results", Map.of("sensor", sensor, "passed", true, "note", answer.get())));
          return;
        }
        if (answer.isPresent()) {
          say(
              "Sensor %s at %s %s. Are the two swapped?"
                  .formatted(Words.quote(row.id()), row.place(), answer.get()));
          calmest.put(row.id(), row);
        }
      }
    }
    throw new InputException(
        "sensor "
            + Words.quote(sensor)
            + " did not answer; check its wiring. Nothing was recorded");
  }

  private Optional<String> answer(SensorRow now) {
    SensorRow before = calmest.getOrDefault(now.id(), now);
    Double was = before.celsius();
    Double is = now.celsius();
    if (now.state().atLeast(ZoneState.ALARM) && !before.state().atLeast(ZoneState.ALARM)) {
      return Optional.of("went to alarm");
    }
    boolean level = now.smokePctM() != null || now.coPpm() != null;
    if (level
        && now.state().atLeast(ZoneState.RISING)
        && !before.state().atLeast(ZoneState.RISING)) {
      return now.reading().map(reading -> "rose to " + reading);
    }
    if (was != null && is != null && is - was >= CommissioningProgress.WARMED_BY_C) {
      return Optional.of("rose by " + Math.round(is - was) + " °C");
    }
    if (was == null || (is != null && is < was)) {
      calmest.put(now.id(), now);
    }
    return Optional.empty();
  }
}
