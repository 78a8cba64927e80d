package org.wayout.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * More seeds: {@code -Dwayout.seeds=10000}. One again: {@code -Dwayout.firstSeed=N
 * -Dwayout.seeds=1}.
 */
class FaultSimulationTest {
  @Test
  void safetyRulesHoldWhateverFails() {
    long first = Long.getLong("wayout.firstSeed", 0);
    List<String> violations =
        LongStream.range(first, first + Long.getLong("wayout.seeds", 500))
            .parallel()
            .mapToObj(seed -> violation(seed, Sabotage.NONE))
            .flatMap(Optional::stream)
            .map(Violation::getMessage)
            .toList();

    assertThat(violations).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void breakingARuleIsNoticed(Sabotage sabotage) {
    Stream<Integer> rulesBroken =
        LongStream.range(0, 500)
            .mapToObj(seed -> violation(seed, sabotage).map(violation -> violation.rule).orElse(0));

    assertThat(rulesBroken.anyMatch(rule -> rule == sabotage.rule)).isTrue();
  }

  private static Optional<Violation> violation(long seed, Sabotage sabotage) {
    try {
      FaultRun.run(seed, sabotage);
      return Optional.empty();
    } catch (Violation violation) {
      return Optional.of(violation);
    }
  }
}
