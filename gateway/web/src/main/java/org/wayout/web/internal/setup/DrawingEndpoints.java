package org.wayout.web.internal.setup;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.drawings.internal.plan.Plan;
import org.wayout.drawings.internal.trace.CellLayout;
import org.wayout.drawings.internal.trace.WallStyle;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.planner.internal.building.Floor;
import org.wayout.server.internal.live.Site;
import org.wayout.server.internal.worker.JobFailedException;
import org.wayout.server.internal.worker.Spool;
import org.wayout.web.internal.http.ApiJson;
import org.wayout.web.internal.http.Bodies;
import org.wayout.web.internal.http.Endpoints;

/** Shows and traces uploaded drawings, and keeps their pictures beside the building file. */
public final class DrawingEndpoints implements Endpoints {
  private static final String PATH = "/api/v1/setup";
  private static final String STORED = "drawings/[0-9a-f]{12}\\.png";
  private static final int MAX_PICTURE_MEGABYTES = 16;

  private final Site site;

  public DrawingEndpoints(Site site) {
    this.site = site;
  }

  @Override
  public String description() {
    return "openapi/drawings.yaml";
  }

  @Override
  public void register(RoutesConfig routes) {
    routes.post(PATH + "/drawing", ctx -> run(ctx, null));
    routes.post(PATH + "/walls", ctx -> run(ctx, number(ctx, "scale", 0)));
    routes.post(PATH + "/picture", ctx -> store(ctx, Bodies.upload(ctx, MAX_PICTURE_MEGABYTES)));
    routes.get(PATH + "/picture", this::picture);
  }

  private void run(Context ctx, @Nullable Double scale) {
    String style = Objects.requireNonNullElse(ctx.queryParam("walls"), "auto");
    List<String> layers = ctx.queryParams("layer");
    var job =
        new DrawingJob(
            (int) number(ctx, "page", 1),
            layers.isEmpty() ? null : layers.stream().filter(layer -> !layer.isEmpty()).toList(),
            ctx.queryParams("exit_layer"),
            scale,
            number(ctx, "cell_size", CellLayout.DEFAULT_SIZE_M),
            Words.parse(WallStyle.class, style)
                .orElseThrow(
                    () ->
                        new InputException("walls must be auto, solid, outlined, lines or laser")),
            "true".equals(ctx.queryParam("fill_sealed")),
            number(ctx, "x", 0),
            number(ctx, "y", 0));
    Spool drawing = Bodies.upload(ctx, Plan.MAX_MEGABYTES);
    try {
      List<Spool> answer =
          site.drafts().run(DrawingJob.InWorker.class, Spool.of(ApiJson.ascii(job)), drawing);
      ctx.contentType("application/json").result(answer.get(0).stream());
    } catch (JobFailedException e) {
      throw new InputException(
          "this drawing is damaged, or takes more memory or time than the gateway can spare; export it smaller, or try \"wayout import\" on a PC",
          e);
    }
  }

  private static double number(Context ctx, String name, double otherwise) {
    String typed = ctx.queryParam(name);
    return typed == null
        ? otherwise
        : Words.parseNumber(typed)
            .orElseThrow(() -> new InputException(name + " must be a number"));
  }

  /**
   * The name comes from the contents, so no picture that a file or its backup names is replaced.
   * Only one at a time is in memory.
   */
  private synchronized void store(Context ctx, Spool upload) {
    byte[] png = upload.bytes();
    if (!new String(png, 0, Math.min(4, png.length), StandardCharsets.ISO_8859_1)
        .equals("\u0089PNG")) {
      throw new InputException("the picture must be a PNG file");
    }
    String name = "drawings/" + UUID.nameUUIDFromBytes(png).toString().substring(24) + ".png";
    Path file = site.file().path().resolveSibling(name);
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      UserFiles.replace(file, png);
    } catch (IOException e) {
      throw new InputException(file + " was not saved: " + UserFiles.describe(e), e);
    }
    ctx.json(Map.of("file", name));
  }

  private void picture(Context ctx) throws IOException {
    String name = Objects.requireNonNullElse(ctx.queryParam("file"), "");
    boolean named =
        site.building().stream()
            .flatMap(building -> building.floors().stream())
            .map(Floor::drawing)
            .anyMatch(drawing -> drawing != null && drawing.file().equals(name));
    boolean allowed = name.matches(STORED) || (named && name.matches("(?i).*\\.(png|jpe?g)"));
    if (!allowed || !Files.isRegularFile(site.file().path().resolveSibling(name))) {
      throw new NotFoundResponse("there is no picture " + Words.quote(name));
    }
    ctx.contentType(name.matches("(?i).*\\.png") ? "image/png" : "image/jpeg")
        .result(Files.newInputStream(site.file().path().resolveSibling(name)));
  }
}
