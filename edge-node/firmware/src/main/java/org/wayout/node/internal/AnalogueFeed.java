package org.wayout.node.internal;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.wayout.common.internal.AnalogueInput;
import org.wayout.common.internal.Reading;
import org.wayout.drivers.internal.iio.Ads1115;
import org.wayout.nodecore.internal.NodeInput;

/**
 * Samples the analogue inputs on a thread of its own. They share one bus, so a read that hangs
 * silences them all, and they count as lost.
 */
final class AnalogueFeed implements AutoCloseable {
  private static final Duration HUNG_AFTER = Duration.ofSeconds(3);

  private final Ads1115 converters;
  private final Duration period;
  private final NodeInbox inbox;
  private final ScheduledExecutorService reader =
      Executors.newSingleThreadScheduledExecutor(AnalogueFeed::daemon);
  private volatile Map<String, AnalogueInput> sensors = Map.of();
  private boolean started;

  AnalogueFeed(Ads1115 converters, Duration period, NodeInbox inbox) {
    this.converters = converters;
    this.period = period;
    this.inbox = inbox;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It samples until it is closed.
  void wire(Map<String, AnalogueInput> wiring) {
    sensors = wiring;
    if (!started && !wiring.isEmpty()) {
      started = true;
      reader.scheduleWithFixedDelay(
          () -> sensors.forEach(this::sample), 0, period.toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  private void sample(String sensor, AnalogueInput input) {
    long startNs = System.nanoTime();
    Ads1115.Outcome outcome = converters.read(input);
    if (System.nanoTime() - startNs > HUNG_AFTER.toNanos()) {
      outcome = new Ads1115.Failed("timeout");
    }
    if (input.equals(sensors.get(sensor))) {
      inbox.add(
          outcome instanceof Ads1115.Converted good
              ? new NodeInput.Measured(sensor, good.level())
              : new NodeInput.Sampled(
                  sensor, new Reading.Fault(((Ads1115.Failed) outcome).cause())));
    }
  }

  private static Thread daemon(Runnable task) {
    var thread = new Thread(task, "wayout-iio");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    reader.shutdownNow();
  }
}
