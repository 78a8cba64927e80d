package org.wayout.web.internal.evacuee;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Places;
import org.wayout.server.internal.live.Site;
import org.wayout.server.internal.live.Spot;
import org.wayout.web.internal.http.Bodies;
import org.wayout.web.internal.http.Endpoints;
import org.wayout.web.internal.http.RouteAccess;
import org.wayout.web.internal.http.WebServer;

/** The one open route that phones ask, and the labels and access point reports that place them. */
public final class EvacueeEndpoints implements Endpoints {
  record Sighting(@Nullable String address, @Nullable String accessPoint) {}

  private final Site site;
  private final WayCache board;
  private final PhoneLocations visitors = new PhoneLocations();
  private @Nullable Spots spots;

  public EvacueeEndpoints(Site site) {
    this.site = site;
    board = new WayCache(site);
  }

  @Override
  public String description() {
    return "openapi/evacuee.yaml";
  }

  @Override
  public void register(RoutesConfig routes) {
    routes.get("/api/v1/way", this::way, RouteAccess.PUBLIC);
    routes.get("/api/v1/labels", this::labels);
    routes.post("/api/v1/visitors", this::sighting);
  }

  @Override
  public void close() {
    board.close();
  }

  private void way(Context ctx) {
    Spots known = spots();
    Optional<PhoneLocations.Visit> visit = visitors.of(ctx.req().getRemoteAddr());
    String roam = visit.map(PhoneLocations.Visit::roam).orElse("none");
    String sign = ctx.queryParam("sign");
    // A label is exact, so it stands until the phone has moved to another access point.
    boolean moved = !Objects.requireNonNullElse(ctx.queryParam("roam"), roam).equals(roam);
    Spot spot =
        visit
            .filter(any -> sign == null || moved)
            .map(last -> known.accessPoints().get(last.accessPoint()))
            .or(() -> Optional.ofNullable(known.signs().get(sign)))
            .orElseThrow(
                () ->
                    new NotFoundResponse(
                        sign == null
                            ? "Scan the label under the nearest exit sign to see your way out."
                            : "This label is no longer in use. Scan the one under the next sign."));
    String seen = ctx.queryParam("seen");
    ctx.header("Roam", roam);
    // A waiting phone holds no thread, and a slow one holds a web thread, never the board's.
    ctx.future(
        () ->
            board
                .ask(known, spot, seen)
                .thenAcceptAsync(
                    answer -> send(ctx, answer, seen), ctx.req().getAsyncContext()::start));
  }

  private static void send(Context ctx, WatchedSpot.Answer answer, @Nullable String seen) {
    if (answer.stamp().equals(seen)) {
      ctx.status(HttpStatus.NO_CONTENT);
    } else {
      ctx.contentType(ContentType.APPLICATION_JSON).result(answer.json());
    }
  }

  private void labels(Context ctx) {
    Building building = spots().building();
    String typed = Objects.requireNonNullElse(ctx.queryParam("address"), "");
    // Plain HTTP: a visitor's phone does not know the site's certificate authority.
    String address =
        Label.address(
            typed.isBlank()
                ? "http://" + ctx.req().getServerName() + ":" + WebServer.plainPort(ctx)
                : typed);
    String floorId = Objects.requireNonNullElse(ctx.queryParam("floor"), "");
    int floor = floorId.isEmpty() ? -1 : new Places(building).floor(floorId);
    List<Label> labels =
        building.signs().stream()
            .filter(sign -> floor < 0 || sign.at().floor() == floor)
            .map(sign -> Label.of(address, sign, building.floors().get(sign.at().floor())))
            .toList();
    ctx.json(Map.of("address", address, "labels", labels));
  }

  private void sighting(Context ctx) {
    Sighting sighting = Bodies.json(ctx, Sighting.class);
    String address = sighting.address();
    String accessPoint = sighting.accessPoint();
    Set<String> known = spots().accessPoints().keySet();
    if (address == null) {
      throw new InputException(
          "name the phone by its IP address, as in {\"address\": \"10.0.4.17\"}");
    }
    // Even at an access point that is not on the plan, the phone is no longer where it was.
    boolean unknown = accessPoint != null && !known.contains(accessPoint);
    visitors.report(address, unknown ? null : accessPoint);
    if (accessPoint != null && unknown) {
      throw new InputException(
          "the building file has no place "
              + Words.quote(accessPoint)
              + "; "
              + Words.suggest(accessPoint, known));
    }
    ctx.status(HttpStatus.NO_CONTENT);
  }

  private synchronized Spots spots() {
    Building building =
        site.building()
            .orElseThrow(() -> new NotFoundResponse("No ways out have been set up here yet."));
    if (spots == null || !spots.belongTo(building)) {
      spots = Spots.of(building);
    }
    return spots;
  }
}
