package org.wayout.web.internal.operate;

import static org.wayout.server.internal.live.SiteCommands.describe;
import static org.wayout.server.internal.live.SiteCommands.few;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.common.internal.ZoneState;
import org.wayout.core.internal.Closure;
import org.wayout.core.internal.ResetPlan;
import org.wayout.core.internal.Snapshot;
import org.wayout.server.internal.journal.Entry;
import org.wayout.server.internal.live.ClosureRequest;
import org.wayout.server.internal.live.GatewayHealth;
import org.wayout.server.internal.live.Site;
import org.wayout.web.internal.http.Bodies;
import org.wayout.web.internal.http.Endpoints;
import org.wayout.web.internal.http.RouteAccess;

/** What an operator can see and do. Each action answers with a {@code message} for a person. */
public final class OperatorEndpoints implements Endpoints {
  private static final int USUAL_DRILL_S = 600;

  record ResetRequest(@Nullable List<String> sensors) {}

  record DrillRequest(
      @Nullable List<String> sensors, @Nullable Integer seconds, @Nullable Boolean expectPanel) {}

  private final Site site;

  public OperatorEndpoints(Site site) {
    this.site = site;
  }

  @Override
  public String description() {
    return "openapi/operate.yaml";
  }

  @Override
  public void register(RoutesConfig routes) {
    routes.get("/api/v1/status", ctx -> ctx.json(SiteStatus.of(site)));
    routes.post("/api/v1/reset", this::reset);
    routes.post("/api/v1/reset/preview", this::previewReset);
    routes.get("/api/v1/closures", ctx -> ctx.json(Map.of("closures", site.snapshot().closures())));
    routes.post("/api/v1/closures", this::closeForWorks);
    routes.post("/api/v1/closures/preview", this::previewClosure);
    routes.delete("/api/v1/closures/{id}", this::reopen);
    routes.post("/api/v1/drill", this::startDrill);
    routes.delete("/api/v1/drill", this::endDrill);
    routes.post("/api/v1/reload", this::reload);
  }

  private void reset(Context ctx) {
    List<String> sensors = ids(Bodies.json(ctx, ResetRequest.class).sensors());
    ResetPlan plan = site.commands().reset(RouteAccess.user(ctx), sensors);
    List<String> reset = plan.latched();
    List<String> hot =
        site.snapshot().zones().stream()
            .filter(zone -> zone.state().atLeast(ZoneState.ALARM))
            .map(Snapshot.Zone::sensor)
            .toList();
    String message =
        (reset.isEmpty() ? "Nothing was latched." : "Reset " + few(reset) + ".")
            + (hot.isEmpty() ? "" : " Still in alarm: " + few(hot) + ".");
    ctx.json(
        Map.of(
            "reset",
            reset,
            "still_hot",
            hot,
            "kept_dead",
            plan.keptDead(),
            "message",
            message
                + sentence(" Signs lead past these dead sensors again: %s.", plan.freedDead())
                + keptDead(plan)
                + unstored()));
  }

  private void previewReset(Context ctx) {
    ResetPlan plan = site.views().resetPlan(ids(Bodies.json(ctx, ResetRequest.class).sensors()));
    List<String> cleared = new ArrayList<>(plan.cleared());
    cleared.removeAll(Set.copyOf(plan.stillInAlarm()));
    String message =
        (cleared.isEmpty() ? "This clears nothing." : "This clears " + few(cleared) + ".")
            + sentence(" Not yet clear, so the alarm goes on: %s.", plan.stillInAlarm())
            + sentence(
                " WARNING: signs will lead past these dead sensors again: %s.", plan.freedDead())
            + keptDead(plan);
    ctx.json(
        Map.of(
            "clears",
            cleared,
            "still_hot",
            plan.stillInAlarm(),
            "freed_dead",
            plan.freedDead(),
            "kept_dead",
            plan.keptDead(),
            "message",
            message));
  }

  private static String keptDead(ResetPlan plan) {
    return sentence(
        " Kept closed or avoided, since they died in the fire and something still burns: %s. Reset one by name once its zone is known to be safe.",
        plan.keptDead());
  }

  private void previewClosure(Context ctx) {
    List<String> signs = site.views().signsCutOffBy(Bodies.json(ctx, ClosureRequest.class));
    String message =
        signs.isEmpty()
            ? "No sign loses its way out."
            : "WARNING: "
                + (signs.size() == 1 ? "1 sign loses its" : signs.size() + " signs lose their")
                + " way out: "
                + few(signs)
                + ". If people can get through in an emergency, mark the closure as passable.";
    ctx.json(Map.of("cut_off_signs", signs, "message", message));
  }

  private static String sentence(String format, List<String> ids) {
    return ids.isEmpty() ? "" : format.formatted(few(ids));
  }

  private void closeForWorks(Context ctx) {
    ClosureRequest request = Bodies.json(ctx, ClosureRequest.class);
    Closure closure = site.commands().close(RouteAccess.user(ctx), request);
    String message = "Closed " + describe(closure) + "." + effects() + unstored();
    ctx.json(Map.of("closure", closure, "message", message));
  }

  private void reopen(Context ctx) {
    String id = ctx.pathParam("id");
    site.commands().reopen(RouteAccess.user(ctx), id);
    ctx.json(Map.of("message", "Reopened " + Words.quote(id) + "." + unstored()));
  }

  private void startDrill(Context ctx) {
    DrillRequest request = Bodies.json(ctx, DrillRequest.class);
    List<String> sensors = ids(request.sensors());
    int seconds = Objects.requireNonNullElse(request.seconds(), USUAL_DRILL_S);
    String drill =
        site.commands()
            .startDrill(
                RouteAccess.user(ctx),
                sensors,
                seconds,
                Boolean.TRUE.equals(request.expectPanel()));
    ctx.json(Map.of("message", "Started " + drill + "." + effects()));
  }

  private void endDrill(Context ctx) {
    boolean running = site.snapshot().drill() != null;
    if (running) {
      site.commands().endDrill(RouteAccess.user(ctx));
    }
    ctx.json(Map.of("message", running ? "The drill is over." : "No drill was running."));
  }

  private void reload(Context ctx) {
    site.record(Entry.action(RouteAccess.user(ctx), "asked to reload the building file"));
    boolean changed = site.file().reload();
    ctx.json(Map.of("message", changed ? "Reloaded." : "The building file is already in force."));
  }

  private String effects() {
    List<Snapshot.SignState> signs = site.snapshot().signs();
    List<String> trapped =
        signs.stream()
            .filter(sign -> sign.commanded().arrow() == Arrow.NONE)
            .map(Snapshot.SignState::sign)
            .toList();
    long diverted = signs.stream().filter(sign -> sign.commanded().diverted()).count();
    return " Signs diverted: "
        + diverted
        + "."
        + (trapped.isEmpty() ? "" : " WARNING: there is now no way out at " + few(trapped) + ".");
  }

  private String unstored() {
    String problem = site.problems().get(GatewayHealth.Part.STATE);
    return problem == null ? "" : " WARNING: " + problem + ".";
  }

  private static List<String> ids(@Nullable List<String> given) {
    if (given != null && given.stream().anyMatch(Objects::isNull)) {
      throw new InputException("\"sensors\" must be a list of ids");
    }
    return given == null ? List.of() : given;
  }
}
