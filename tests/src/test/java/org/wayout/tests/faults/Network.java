package org.wayout.tests.faults;

import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;

/** Carries letters late, twice, out of order or not at all. */
final class Network {
  /** How badly. Each letter takes up to {@code delayMs}, so longer ones overtake more. */
  record Weather(double loss, double duplication, int delayMs) {
    static final Weather FAIR = new Weather(0, 0, 0);
  }

  /** One direction between a node and a gateway. */
  record Path(String node, int gateway, boolean toGateway) {}

  private record InFlight(long dueMs, long order, SentMessage letter) {}

  private final Random random;
  private final Queue<InFlight> flying =
      new PriorityQueue<>(
          Comparator.comparingLong(InFlight::dueMs).thenComparingLong(InFlight::order));
  private final Set<Path> cut = new HashSet<>();
  private Weather weather = Weather.FAIR;
  private long posted;

  Network(long seed) {
    random = new Random(seed);
  }

  void weather(Weather other) {
    weather = other;
  }

  void cut(Path path) {
    cut.add(path);
  }

  void cut(String node, int gateway) {
    cut(new Path(node, gateway, true));
    cut(new Path(node, gateway, false));
  }

  void mend(String node) {
    cut.removeIf(path -> path.node().equals(node));
  }

  long nextNumber() {
    return ++posted;
  }

  void post(long nowMs, SentMessage letter) {
    if (cut.contains(new Path(letter.node(), letter.gateway(), letter.toGateway()))
        || random.nextDouble() < weather.loss()) {
      return;
    }
    for (int copies = random.nextDouble() < weather.duplication() ? 2 : 1; copies > 0; copies--) {
      flying.add(new InFlight(nowMs + 1 + random.nextInt(weather.delayMs() + 1), ++posted, letter));
    }
  }

  /** When the next letter arrives. */
  long nextDueMs() {
    return flying.isEmpty() ? Long.MAX_VALUE : flying.element().dueMs();
  }

  SentMessage take() {
    return flying.remove().letter();
  }
}
