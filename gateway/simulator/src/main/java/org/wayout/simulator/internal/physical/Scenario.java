package org.wayout.simulator.internal.physical;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.planner.internal.building.Occupants;
import org.wayout.planner.internal.building.Place;

/**
 * One fire and one crowd.
 *
 * @param seed draws where people stand, when they set off, who obeys, and the sensors' noise
 * @param recording takes the place of the fires
 * @param obedience the chance that a person follows the signs
 * @param alarmS when the alarm sounds; null for when the sensors raise it
 * @param speedMps of someone walking alone on the level
 * @param turnBackM people avoid smoke in which they see less far
 */
public record Scenario(
    long seed,
    List<Fire> fires,
    @Nullable RecordedAir recording,
    List<Occupants> people,
    double obedience,
    @Nullable Double alarmS,
    Delay delay,
    double speedMps,
    double turnBackM,
    double probeLagS,
    int durationS) {
  public static final double OBEDIENCE = 1;
  public static final Delay DELAY = new Delay(15, 90);
  public static final double SPEED_MPS = 1.2;
  public static final double TURN_BACK_M = Air.TENABLE_SIGHT_M;
  public static final double MOST_TURN_BACK_M = 30;
  public static final double PROBE_LAG_S = 20;
  public static final int DURATION_S = 900;

  /** The range of time that people take to set off after the alarm. */
  public record Delay(double leastS, double mostS) {}

  /** A fire that grows with the square of time until it reaches its peak, and stays there. */
  public record Fire(Place at, double startS, Growth growth, double peakKw) {
    double kilowatts(double second) {
      double age = Math.max(0, second - startS);
      return Math.min(peakKw, growth.kwPerSecondSquared * age * age);
    }
  }

  /** The standard design fires, which reach 1 MW in 600, 300, 150 and 75 s. */
  public enum Growth {
    SLOW(0.00293),
    MEDIUM(0.01172),
    FAST(0.0469),
    ULTRAFAST(0.1876);

    private final double kwPerSecondSquared;

    Growth(double kwPerSecondSquared) {
      this.kwPerSecondSquared = kwPerSecondSquared;
    }
  }

  public Scenario withPeople(List<Occupants> others) {
    return new Scenario(
        seed, fires, recording, others, obedience, alarmS, delay, speedMps, turnBackM, probeLagS,
        durationS);
  }

  public Scenario withTurnBackM(double otherM) {
    return new Scenario(
        seed, fires, recording, people, obedience, alarmS, delay, speedMps, otherM, probeLagS,
        durationS);
  }

  /** A scenario with every default. */
  public static Scenario of(long seed, List<Fire> fires, List<Occupants> people) {
    return new Scenario(
        seed,
        fires,
        null,
        people,
        OBEDIENCE,
        null,
        DELAY,
        SPEED_MPS,
        TURN_BACK_M,
        PROBE_LAG_S,
        DURATION_S);
  }
}
