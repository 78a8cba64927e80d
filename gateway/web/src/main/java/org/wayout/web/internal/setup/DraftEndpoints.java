package org.wayout.web.internal.setup;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.wayout.building.internal.file.BuildingEdit;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.building.internal.file.Trees;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.drawings.internal.devices.DeviceImport;
import org.wayout.drawings.internal.devices.DeviceTable;
import org.wayout.drawings.internal.propose.Proposals;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Pins;
import org.wayout.planner.internal.building.Places;
import org.wayout.protocol.internal.message.Briefing.Situation;
import org.wayout.server.internal.live.Site;
import org.wayout.web.internal.http.Bodies;
import org.wayout.web.internal.http.Endpoints;
import org.wayout.web.internal.http.RouteAccess;

/** Loads, tries out and saves the building file. */
public final class DraftEndpoints implements Endpoints {
  private static final String PATH = "/api/v1/setup";

  /**
   * @param running whether a building is in force, whose id must then stay
   */
  private record Loaded(
      String file,
      String base,
      Map<String, Object> tree,
      boolean running,
      List<Integer> freePins) {}

  private record Devices(Object sensors, Object signs, List<String> notes) {
    static Devices in(String text, List<String> notes) {
      Map<String, Object> tree = BuildingEdit.tree(text);
      return new Devices(
          tree.getOrDefault("sensors", List.of()), tree.getOrDefault("signs", List.of()), notes);
    }
  }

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
    routes.get(PATH + "/building", ctx -> ctx.json(loaded()));
    routes.put(PATH + "/building", ctx -> save(ctx, draft(ctx)));
    routes.post(PATH + "/check", withDraft((ctx, draft) -> ctx.json(Review.of(draft.text()))));
    routes.post(PATH + "/trial", withDraft(DraftEndpoints::trial));
    routes.post(PATH + "/proposals", withDraft(DraftEndpoints::propose));
    routes.post(PATH + "/devices", withDraft(DraftEndpoints::importDevices));
    routes.post(
        PATH + "/devices.csv",
        withDraft(
            (ctx, draft) ->
                ctx.contentType("text/csv; charset=utf-8")
                    .result(
                        ("\uFEFF" + DeviceTable.csv(draft.text(), draft.decimalComma()))
                            .getBytes(StandardCharsets.UTF_8))));
  }

  /** One draft at a time, so that editors never take more than one core from the signs. */
  private Handler withDraft(BiConsumer<Context, Draft> work) {
    return ctx -> {
      Draft draft = draft(ctx);
      synchronized (this) {
        work.accept(ctx, draft);
      }
    };
  }

  private static Draft draft(Context ctx) {
    return Bodies.json(ctx, Draft.class, BuildingFile.MAX_MEGABYTES);
  }

  private SavedText onDisk() {
    return SavedText.decode(
        Files.exists(site.file().path())
            ? site.file().read()
            : Draft.NEW_FILE.getBytes(StandardCharsets.UTF_8));
  }

  private Loaded loaded() {
    String text = onDisk().text();
    return new Loaded(
        String.valueOf(site.file().path().getFileName()),
        text,
        editable(text),
        site.building().isPresent(),
        Pins.FREE);
  }

  private static Map<String, Object> editable(String text) {
    Map<String, Object> tree = BuildingEdit.tree(text);
    if (tree.get("format") instanceof String format && format.matches("[1-9]\\d+|[2-9]")) {
      throw new InputException(
          "the building file is in format "
              + format
              + ", which is newer than this WayOut; upgrade WayOut");
    }
    return tree;
  }

  private void save(Context ctx, Draft draft) {
    List<String> doubts = new ArrayList<>();
    if (site.building().isPresent() && site.snapshot().situation() == Situation.ALARM) {
      doubts.add("The building is in alarm, and saving may turn its signs.");
    }
    // The file's own lock, so that no other part of the gateway writes between reading and saving.
    synchronized (site.file()) {
      SavedText now = onDisk();
      Object merged =
          Files.exists(site.file().path())
              ? Trees.merge(
                  BuildingEdit.tree(draft.baseText()),
                  draft.wanted(),
                  editable(now.text()),
                  name -> doubts.add("Someone else has also changed " + name + "."))
              : draft.wanted();
      if (!doubts.isEmpty() && !draft.force()) {
        throw new ConflictResponse(String.join("\n", doubts));
      }
      site.file()
          .save(now.encode(BuildingEdit.withTree(now.text(), merged)), RouteAccess.user(ctx));
    }
    ctx.json(loaded());
  }

  private static void trial(Context ctx, Draft draft) {
    Building building = draft.building();
    int floor = draft.floor() == null ? 0 : new Places(building).floor(draft.floor());
    List<String> fires = Objects.requireNonNullElse(draft.fires(), List.of());
    ctx.json(DraftTrial.of(building, fires.stream().filter(Objects::nonNull).toList(), floor));
  }

  private static void propose(Context ctx, Draft draft) {
    Building building = draft.building();
    int only = draft.floor() == null ? -1 : new Places(building).floor(draft.floor());
    Building proposed = Proposals.of(building, floor -> only < 0 || floor == only);
    ctx.json(Devices.in(BuildingEdit.rewrite(draft.text(), proposed), List.of()));
  }

  private static void importDevices(Context ctx, Draft draft) {
    byte[] csv = Objects.requireNonNullElse(draft.csv(), new byte[0]);
    var result = DeviceImport.of(draft.text(), csv, "CSV", draft.replace());
    List<String> notes = new ArrayList<>(List.of("Devices: " + result.summary()));
    notes.addAll(result.notes());
    ctx.json(Devices.in(result.text(), notes));
  }
}
