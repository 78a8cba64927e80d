package org.wayout.web.internal.setup;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.protocol.internal.message.Briefing.Situation;
import org.wayout.server.internal.live.Site;
import org.wayout.server.internal.worker.Job;
import org.wayout.server.internal.worker.Spool;
import org.wayout.web.internal.http.ApiJson;
import org.wayout.web.internal.http.Bodies;
import org.wayout.web.internal.http.Endpoints;
import org.wayout.web.internal.http.RouteAccess;

/** Loads, tries out and saves the building file, by passing it to {@link DraftJobs} unread. */
public final class DraftEndpoints implements Endpoints {
  private static final String PATH = "/api/v1/setup";
  private static final String JSON = "application/json";

  private final Site site;

  public DraftEndpoints(Site site) {
    this.site = site;
  }

  @Override
  public String description() {
    return "openapi/setup.yaml";
  }

  @Override
  public void register(RoutesConfig routes) {
    routes.get(PATH + "/building", this::load);
    routes.put(PATH + "/building", this::save);
    routes.post(PATH + "/check", inWorker(DraftJobs.Check.class, JSON));
    routes.post(PATH + "/trial", inWorker(DraftJobs.Trial.class, JSON));
    routes.post(PATH + "/proposals", inWorker(DraftJobs.Propose.class, JSON));
    routes.post(PATH + "/devices", inWorker(DraftJobs.ImportDevices.class, JSON));
    routes.post(
        PATH + "/devices.csv", inWorker(DraftJobs.ExportDevices.class, "text/csv; charset=utf-8"));
  }

  private Handler inWorker(Class<? extends Job> job, String type) {
    return ctx -> ctx.result(site.drafts().run(job, draft(ctx)).get(0).stream()).contentType(type);
  }

  private static Spool draft(Context ctx) {
    return Bodies.upload(ctx, BuildingFile.MAX_MEGABYTES);
  }

  private void load(Context ctx) {
    List<Spool> loaded = site.drafts().run(DraftJobs.Load.class, standing(false), onDisk());
    ctx.contentType(JSON).result(loaded.get(0).stream());
  }

  private void save(Context ctx) {
    try (Spool draft = draft(ctx)) {
      site.file().edit(() -> merged(draft), RouteAccess.user(ctx));
    }
    load(ctx);
  }

  private Spool merged(Spool draft) {
    boolean alarm = site.building().isPresent() && site.snapshot().situation() == Situation.ALARM;
    List<Spool> merged = site.drafts().run(DraftJobs.Merge.class, standing(alarm), onDisk(), draft);
    if (merged.get(0).size() > 0) {
      throw new ConflictResponse(merged.get(0).text());
    }
    return merged.get(1);
  }

  private Spool standing(boolean alarm) {
    Path file = site.file().path();
    return Spool.of(
        ApiJson.ascii(
            new DraftJobs.Standing(
                String.valueOf(file.getFileName()),
                Files.exists(file),
                site.building().isPresent(),
                alarm)));
  }

  private Spool onDisk() {
    return Files.exists(site.file().path()) ? site.file().spool() : Spool.of(Draft.NEW_FILE);
  }
}
