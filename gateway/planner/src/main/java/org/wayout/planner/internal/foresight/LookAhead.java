package org.wayout.planner.internal.foresight;

import java.util.Arrays;
import java.util.BitSet;
import org.wayout.common.internal.hazard.SensorWatch;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.IntSet;
import org.wayout.planner.internal.graph.StepCosts;
import org.wayout.planner.internal.routing.Terrain;
import org.wayout.planner.internal.steering.Steering;

/**
 * Judges each stair's zones by the heat expected when the last people get there: their own trend
 * carried on, or a share of the trend of a zone nearby or below. A stair that warms slowly meets no
 * rule until people are committed to it. Other zones are soon crossed, and forecasts for them were
 * measured to turn more signs and save nobody.
 *
 * <p>The work is in proportion to the zones that are warming, and is done once a second.
 */
public final class LookAhead implements Steering {
  private static final long PERIOD_MS = 1000;

  /** Sunshine and heating stay below this. */
  private static final double LEAST_RISE_C_PER_MIN = 4;

  /** Even those who are near take this long to be seen by a probe, to set off and to pass. */
  private static final double NEAREST_S = 45;

  private static final double FARTHEST_S = 120;
  private static final double CROWD_M_PER_S = 0.8;

  /** A zone that is expected to come this close to its alarm counts double. */
  private static final double MARGIN_C = 20;

  private static final double DOUBLING_C = 6;
  private static final int MOST_DOUBLINGS = 8;

  private final Controls controls;
  private final Surroundings surroundings;
  private final float[] minutesAhead;
  private final float[] lastRise;
  private final float[] confirmedRise;
  private final long[] lastHeardMs;
  private final float[] expectedRise;
  private final BitSet warming = new BitSet();
  private final IntSet affected;
  private int[] cautioned = {};
  private long dueMs = Long.MIN_VALUE;

  public LookAhead(Controls controls) {
    this.controls = controls;
    int sensors = controls.graph().building().sensors().size();
    surroundings = new Surroundings(controls.graph(), controls.zones());
    minutesAhead = minutesAhead(controls);
    lastRise = new float[sensors];
    confirmedRise = new float[sensors];
    lastHeardMs = new long[sensors];
    expectedRise = new float[sensors];
    affected = new IntSet(sensors);
  }

  @Override
  public void advise(long nowMs, int[] touched) {
    for (int sensor : touched) {
      SensorWatch watch = controls.watch(sensor);
      if (watch.heardMs() != lastHeardMs[sensor]) {
        // One wild sample is no trend.
        confirmedRise[sensor] = (float) Math.min(lastRise[sensor], watch.risePerMinuteC());
        lastRise[sensor] = (float) watch.risePerMinuteC();
        lastHeardMs[sensor] = watch.heardMs();
      }
      // The fire that killed a probe grows on, until an operator says that it is over.
      warming.set(
          sensor,
          confirmedRise[sensor] >= LEAST_RISE_C_PER_MIN && (!watch.lost() || watch.latched()));
    }
    // The last forecast goes in the same step as the reset that ends it.
    if (warming.isEmpty() ? cautioned.length > 0 : nowMs >= dueMs) {
      dueMs = nowMs + PERIOD_MS;
      forecast();
    }
  }

  private void forecast() {
    for (int sensor : cautioned) {
      affected.add(sensor);
    }
    for (int source = warming.nextSetBit(0); source >= 0; source = warming.nextSetBit(source + 1)) {
      for (Surroundings.Near near : surroundings.of(source)) {
        if (minutesAhead[near.sensor()] == 0) {
          continue;
        }
        affected.add(near.sensor());
        expectedRise[near.sensor()] =
            Math.max(expectedRise[near.sensor()], (float) near.share() * confirmedRise[source]);
      }
    }
    cautioned = Arrays.stream(affected.drain()).filter(this::caution).toArray();
  }

  /** Returns whether the zone is to be avoided at all. */
  private boolean caution(int sensor) {
    double alarmC = controls.graph().building().sensors().get(sensor).thresholds().alarmC();
    double expectedC =
        controls.watch(sensor).celsius() + expectedRise[sensor] * minutesAhead[sensor];
    double overC = expectedC - (alarmC - MARGIN_C);
    // Whole doublings, so that the routes are not repaired for every degree.
    int doublings =
        expectedRise[sensor] > 0 && overC >= 0
            ? (int) Math.min(MOST_DOUBLINGS, 1 + overC / DOUBLING_C)
            : 0;
    expectedRise[sensor] = 0;
    controls.caution(sensor, 1 << doublings);
    return doublings > 0;
  }

  /** When the last people reach each stair's zone in a calm evacuation; 0 for other zones. */
  private static float[] minutesAhead(Controls controls) {
    CellGraph graph = controls.graph();
    double[] outM =
        graph.building().sensors().stream()
            .mapToLong(sensor -> controls.field().cost(graph.cell(sensor.at())))
            .mapToDouble(
                cost -> cost == StepCosts.BARRED ? 0 : graph.metres(cost / Terrain.CLEAR_COST))
            .toArray();
    double farthestM = Arrays.stream(outM).max().orElse(0);
    float[] minutes = new float[outM.length];
    for (int i = 0; i < outM.length; i++) {
      if (Arrays.stream(controls.zones().cells(i)).anyMatch(graph::linked)) {
        minutes[i] =
            (float) (Math.min(FARTHEST_S, NEAREST_S + (farthestM - outM[i]) / CROWD_M_PER_S) / 60);
      }
    }
    return minutes;
  }
}
