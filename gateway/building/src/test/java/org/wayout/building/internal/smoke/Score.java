package org.wayout.building.internal.smoke;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sign;

/**
 * Seconds in which the signs fail someone who starts in a length of corridor, summed over all 15.
 *
 * @param misled a tenable way exists, but the signs lead through untenable air, in a circle, or
 *     nowhere
 * @param hot the signs lead through air of 60 °C, though a way without it exists
 * @param needless the signs leave a normal route that stays tenable to the end
 * @param turns how often any sign changed
 */
record Score(int misled, int hot, int needless, int turns) {
  static final Score NONE = new Score(0, 0, 0, 0);

  private static final OfficeSpaces SPACES = new OfficeSpaces();

  static Score of(Building building, CfastFire fire) {
    var planner = new Planner(building, 0);
    List<String> signs = building.signs().stream().map(Sign::id).toList();
    Function<String, Aspect> shown = sign -> planner.aspect(signs.indexOf(sign));
    List<double[]> readings =
        building.sensors().stream().map(sensor -> Fitting.readings(sensor, fire)).toList();
    Map<String, BitSet> untenable =
        SPACES.all().stream().collect(Collectors.toMap(space -> space, fire::untenable));
    List<OfficeSpaces.Way> normal = SPACES.ways(shown);
    Score total = NONE;
    for (int second = 0; second < fire.seconds(); second++) {
      for (int sensor = 0; sensor < readings.size(); sensor++) {
        planner.read(
            second * 1000L,
            sensor,
            building.sensors().get(sensor).measures().reading(readings.get(sensor)[second]));
      }
      int turns = planner.step(second * 1000L).signs().length;
      int now = second;
      List<OfficeSpaces.Way> ways = SPACES.ways(shown);
      long needless =
          IntStream.range(0, ways.size())
              .filter(start -> !ways.get(start).spaces().equals(normal.get(start).spaces()))
              .filter(
                  start ->
                      normal.get(start).spaces().stream()
                          .allMatch(space -> untenable.get(space).nextSetBit(now) < 0))
              .count();
      total =
          total.plus(
              new Score(
                  avoidable(ways, space -> untenable.get(space).get(now), true),
                  avoidable(ways, space -> fire.hot(space, now), false),
                  (int) needless,
                  turns));
    }
    return total;
  }

  private static int avoidable(
      List<OfficeSpaces.Way> ways, Predicate<String> bad, boolean mustGetOut) {
    Set<String> couldAvoid = SPACES.withWayAround(bad);
    return (int)
        ways.stream()
            .filter(way -> couldAvoid.contains(way.spaces().get(0)))
            .filter(way -> (mustGetOut && !way.out()) || way.spaces().stream().anyMatch(bad))
            .count();
  }

  Score plus(Score other) {
    return new Score(
        misled + other.misled, hot + other.hot, needless + other.needless, turns + other.turns);
  }
}
