package org.wayout.tests.faults;

/** A safety rule does not hold. */
final class Violation extends AssertionError {
  private static final long serialVersionUID = 1;

  final Check check;

  Violation(Check check, String what) {
    super(what);
    this.check = check;
  }

  /** The same, with what it takes to see it again. */
  Violation at(long seed, long nowMs) {
    return new Violation(
        check,
        "seed %d, %d ms, rule %d, %s: %s".formatted(seed, nowMs, check.rule, check, getMessage()));
  }
}
