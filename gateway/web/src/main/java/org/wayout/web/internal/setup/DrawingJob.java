package org.wayout.web.internal.setup;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wayout.drawings.internal.plan.DxfPlan;
import org.wayout.drawings.internal.plan.ImageFile;
import org.wayout.drawings.internal.plan.PicturePlan;
import org.wayout.drawings.internal.plan.Plan;
import org.wayout.drawings.internal.plan.Unit;
import org.wayout.drawings.internal.raster.Grey;
import org.wayout.drawings.internal.trace.CellLayout;
import org.wayout.drawings.internal.trace.Tracing;
import org.wayout.drawings.internal.trace.WallFinder;
import org.wayout.drawings.internal.trace.WallStyle;
import org.wayout.server.internal.worker.Job;
import org.wayout.web.internal.http.ApiJson;

/**
 * What to do with an uploaded drawing: show it or, given a scale, trace it.
 *
 * @param scale metres to one of the drawing's units
 * @param x where the drawing's top left corner lies on the map
 */
record DrawingJob(
    int page,
    @Nullable List<String> layers,
    @Nullable List<String> exitLayers,
    @Nullable Double scale,
    double cellSize,
    WallStyle style,
    boolean fillSealed,
    double x,
    double y) {
  private static final double MAX_SIDE_PIXELS = 3000;

  /** Lengths are in the drawing's own units. */
  private record Shown(
      byte[] picture,
      double width,
      double height,
      double unitsPerPixel,
      int pages,
      @Nullable Layers dxf) {}

  /**
   * @param scale by the file's header; absent if there is a question
   */
  private record Layers(
      List<String> all,
      List<String> walls,
      List<String> exits,
      @Nullable Double scale,
      @Nullable String question,
      List<Choice> units) {}

  private record Choice(String label, double scale) {}

  /** Takes a {@link DrawingJob} as JSON and the drawing, and gives JSON. */
  static final class InWorker implements Job {
    @Override
    public List<byte[]> run(List<byte[]> inputs) throws IOException {
      DrawingJob job = ApiJson.MAPPER.readValue(inputs.get(0), DrawingJob.class);
      return List.of(ApiJson.MAPPER.writeValueAsBytes(job.run(inputs.get(1))));
    }
  }

  private Object run(byte[] drawing) {
    Plan plan = Plan.open(drawing, page);
    if (plan instanceof DxfPlan dxf && layers != null) {
      plan = dxf.withLayers(layers, Objects.requireNonNullElse(exitLayers, List.of()));
    }
    if (scale != null) {
      return CellLayout.over(
          plan.walls(scale, style, WallFinder.THINNEST_WALL_M),
          cellSize,
          new Tracing.Spot(x, y),
          fillSealed);
    }
    Grey picture = plan.picture();
    double step = Math.max(1, Math.max(picture.width(), picture.height()) / MAX_SIDE_PIXELS);
    return new Shown(
        ImageFile.png(picture.resampled(step, 0).toImage()),
        picture.width() * plan.unitsPerPixel(),
        picture.height() * plan.unitsPerPixel(),
        step * plan.unitsPerPixel(),
        plan instanceof PicturePlan pages ? pages.pages() : 0,
        plan instanceof DxfPlan dxf ? layersOf(dxf) : null);
  }

  private static Layers layersOf(DxfPlan dxf) {
    return new Layers(
        List.copyOf(dxf.file().layers().keySet()),
        dxf.wallLayers(),
        dxf.exitLayers(),
        dxf.unit().map(Unit::metres).orElse(null),
        dxf.unit().isPresent() ? null : dxf.unitQuestion(),
        dxf.believableUnits().stream()
            .map(u -> new Choice(u.plural() + ": " + dxf.sizeIn(u), u.metres()))
            .toList());
  }
}
