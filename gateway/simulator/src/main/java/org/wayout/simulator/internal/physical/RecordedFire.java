package org.wayout.simulator.internal.physical;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Thresholds;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.graph.Doors;
import org.wayout.planner.internal.hazard.Zones;
import org.wayout.simulator.internal.physical.Air.Height;
import org.wayout.simulator.internal.physical.RecordedAir.Point;
import org.wayout.simulator.internal.physical.RecordedAir.Quantity;
import org.wayout.simulator.internal.physical.RecordedAir.Series;

/**
 * A recorded fire. Each point speaks for the floor that a sensor in its place would watch, at any
 * range; the rest stays clear. Doors were as the recording had them, whoever passes.
 */
final class RecordedFire implements FireCourse {
  private static final double ANY_RANGE_M = 1000;
  private static final double HEAD_M = 1.8;

  /** An obscuration of 100 %/m stands for any smoke in which one sees nothing. */
  private static final double MOST_EXTINCTION = 20;

  /** By cell. The one after the last point is clean air. */
  private final int[] pointOf;

  private final int clean;
  private final Moment[] moments;
  private final Moment[] worst;

  RecordedFire(WalkableSpots space, RecordedAir recorded, int durationS) {
    List<Point> points = recorded.points();
    pointOf = divide(space, points);
    clean = points.size();
    moments = new Moment[durationS + 1];
    worst = new Moment[durationS + 1];
    for (int second = 0; second <= durationS; second++) {
      Layer ceiling = new Layer(points.size());
      Layer head = new Layer(points.size());
      for (int i = 0; i < points.size(); i++) {
        sample(points.get(i), i, second, ceiling, head);
      }
      moments[second] = new Moment(ceiling, head);
      worst[second] =
          new Moment(ceiling, second == 0 ? head : head.orWorse(worst[second - 1].head));
    }
  }

  /** The share of the floor that some point speaks for. */
  double coveredShare() {
    return (double) Arrays.stream(pointOf).filter(point -> point != clean).count() / pointOf.length;
  }

  @Override
  public Air undisturbed(int second) {
    return moments[second];
  }

  @Override
  public Air worstBy(int second) {
    return worst[second];
  }

  @Override
  public Unfolding unfold() {
    Iterator<Moment> rest = Arrays.asList(moments).iterator();
    return open -> rest.next();
  }

  private static int[] divide(WalkableSpots space, List<Point> points) {
    List<Sensor> stand =
        points.stream()
            .map(
                point -> new Sensor("", point.at(), ANY_RANGE_M, Thresholds.DEFAULT, null, null, 0))
            .toList();
    var zones = new Zones(new CellGraph(space.building.withDevices(stand, List.of())));
    int[] pointOf = new int[space.cells()];
    Arrays.fill(pointOf, points.size());
    for (int point = points.size() - 1; point >= 0; point--) {
      for (int cell : zones.cells(point)) {
        pointOf[space.spotOf(cell)] = point;
      }
    }
    // A door is in no zone, and must not pass for a pocket of clean air.
    for (int cell = 0; cell < space.graph.size(); cell++) {
      int spot = space.spotOf(cell);
      if (spot >= 0 && space.isDoor(spot) && pointOf[spot] == points.size()) {
        pointOf[spot] =
            Doors.sides(space.graph, cell)
                .map(side -> pointOf[space.spotOf(side)])
                .min()
                .orElse(points.size());
      }
    }
    return pointOf;
  }

  private static void sample(Point point, int i, int second, Layer ceiling, Layer head) {
    Map<Quantity, Series> series = point.series();
    double startC = value(series.get(Quantity.TEMPERATURE), Double.NEGATIVE_INFINITY, Air.ROOM_C);
    ceiling.celsius[i] = (float) value(series.get(Quantity.TEMPERATURE), second, Air.ROOM_C);
    ceiling.extinction[i] = (float) extinction(value(series.get(Quantity.SMOKE), second, 0));
    ceiling.coPpm[i] = (float) Math.max(0, value(series.get(Quantity.CO), second, 0));
    // In a zone model a head is either in the upper layer, or in the lower one.
    Series layer = series.get(Quantity.LAYER_HEIGHT);
    double share = layer == null ? Air.HEAD_SHARE : layer.at(second) <= HEAD_M ? 1 : 0;
    Map<Quantity, Series> own = share == 1 ? Map.of() : series;
    head.celsius[i] =
        (float)
            value(
                own.get(Quantity.HEAD_TEMPERATURE),
                second,
                startC + share * (ceiling.celsius[i] - startC));
    Series smoke = own.get(Quantity.HEAD_SMOKE);
    head.extinction[i] =
        (float) (smoke == null ? share * ceiling.extinction[i] : extinction(smoke.at(second)));
    head.coPpm[i] =
        (float) Math.max(0, value(own.get(Quantity.HEAD_CO), second, share * ceiling.coPpm[i]));
  }

  private static double value(@Nullable Series series, double second, double otherwise) {
    return series == null ? otherwise : series.at(second);
  }

  private static double extinction(double percentAMetre) {
    return percentAMetre <= 0
        ? 0
        : Math.min(MOST_EXTINCTION, -StrictMath.log1p(-percentAMetre / 100));
  }

  /** The air of every point at one height. */
  private static final class Layer {
    final float[] celsius;
    final float[] extinction;
    final float[] coPpm;

    Layer(int points) {
      celsius = new float[points + 1];
      extinction = new float[points + 1];
      coPpm = new float[points + 1];
      celsius[points] = (float) Air.ROOM_C;
    }

    Layer orWorse(Layer other) {
      var worse = new Layer(celsius.length - 1);
      for (int i = 0; i < celsius.length; i++) {
        worse.celsius[i] = Math.max(celsius[i], other.celsius[i]);
        worse.extinction[i] = Math.max(extinction[i], other.extinction[i]);
        worse.coPpm[i] = Math.max(coPpm[i], other.coPpm[i]);
      }
      return worse;
    }
  }

  private final class Moment implements Air {
    final Layer ceiling;
    final Layer head;

    Moment(Layer ceiling, Layer head) {
      this.ceiling = ceiling;
      this.head = head;
    }

    @Override
    public double celsius(int cell, Height height) {
      return at(height).celsius[pointOf[cell]];
    }

    @Override
    public double extinction(int cell, Height height) {
      return at(height).extinction[pointOf[cell]];
    }

    @Override
    public double coPpm(int cell, Height height) {
      return at(height).coPpm[pointOf[cell]];
    }

    private Layer at(Height height) {
      return height == Height.HEAD ? head : ceiling;
    }
  }
}
