package org.wayout.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;

/**
 * More seeds: {@code -Dwayout.seeds=10000}. One again: {@code -Dwayout.firstSeed=N
 * -Dwayout.seeds=1}.
 */
class FaultSimulationTest {
  @Test
  void safetyRulesHoldWhateverFailsAndEveryAuditHasJudgedEnough() {
    long first = Long.getLong("wayout.firstSeed", 0);
    long seeds = Long.getLong("wayout.seeds", 300);
    Queue<String> violations = new ConcurrentLinkedQueue<>();
    var done = new AtomicLong();
    Judge all =
        LongStream.range(first, first + seeds)
            .parallel()
            .mapToObj(
                seed -> {
                  try {
                    return FaultRun.run(seed, Sabotage.NONE);
                  } catch (Violation | RuntimeException failure) {
                    String what =
                        failure instanceof Violation
                            ? failure.getMessage()
                            : "seed " + seed + ": " + failure;
                    System.out.println(what);
                    violations.add(what);
                    return new Judge();
                  } finally {
                    long count = done.incrementAndGet();
                    if (count % 2500 == 0) {
                      System.out.printf("%,d seeds done%n", count);
                    }
                  }
                })
            .reduce(new Judge(), Judge::plus);

    System.out.printf("%,d seeds, %,d violations%n", seeds, violations.size());

    for (Check check : Check.values()) {
      System.out.printf(
          "rule %2d  %-36s %,15d judged%n", check.rule, Words.of(check), all.count(check));
    }
    assertThat(violations).isEmpty();
    assertThat(Check.values())
        .as("checks that judged too little")
        .noneMatch(check -> seeds >= 100 && all.count(check) < check.leastPerSeed * seeds);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void breakingARuleIsNoticed(Sabotage sabotage) {
    assertThat(
            LongStream.range(0, 500)
                .anyMatch(seed -> failedCheck(seed, sabotage) == sabotage.check))
        .isTrue();
  }

  @Test
  void theRunsHoldEveryKindOfSensorAndPeople() {
    var random = new Random(0);
    List<Building> buildings = Stream.generate(() -> MixedBuildings.of(random)).limit(10).toList();
    List<Sensor> sensors =
        buildings.stream().flatMap(building -> building.sensors().stream()).toList();

    assertThat(sensors.stream().<Class<?>>map(sensor -> sensor.wiring().getClass()))
        .contains(SensorWiring.class.getPermittedSubclasses());
    assertThat(sensors.stream().map(Sensor::measures)).contains(Measure.values());
    assertThat(sensors).anyMatch(Sensor::isPanel);
    assertThat(buildings).anyMatch(building -> !building.occupants().isEmpty());
  }

  private static @Nullable Check failedCheck(long seed, Sabotage sabotage) {
    try {
      FaultRun.run(seed, sabotage);
      return null;
    } catch (Violation violation) {
      return violation.check;
    }
  }
}
