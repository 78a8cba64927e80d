package org.wayout.web.internal.commission;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.json.MalformedException;
import org.wayout.protocol.internal.json.NewerFormatException;
import org.wayout.web.internal.commission.CommissioningProgress.Result;
import org.wayout.web.internal.commission.CommissioningProgress.Verdict;

/**
 * The last result of each device, in {@code commissioning.json}. The journal has the earlier ones.
 */
final class CommissioningResults {
  private static final int FORMAT = 1;

  private record Stored(String building, InstalledDevice device, Result result) {}

  private final Path file;

  CommissioningResults(Path dataFolder) {
    file = dataFolder.resolve("commissioning.json");
  }

  /** Gives each device's result, or null if it has none. */
  Function<InstalledDevice, @Nullable Result> of(String building) {
    Map<List<String>, Stored> byName = new HashMap<>();
    read().forEach(stored -> byName.put(key(stored.building(), stored.device()), stored));
    return device -> {
      Stored stored = byName.get(key(building, device));
      if (stored == null) {
        return null;
      }
      Result result = stored.result();
      return stored.device().equals(device)
          ? result
          : new Result(Verdict.OUTDATED, result.note(), result.by(), result.at());
    };
  }

  synchronized void add(
      String building, InstalledDevice device, boolean passed, String note, String by) {
    List<Stored> all = new ArrayList<>(read());
    all.removeIf(old -> key(old.building(), old.device()).equals(key(building, device)));
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    var result = new Result(passed ? Verdict.PASSED : Verdict.FAILED, note, by, now);
    all.add(new Stored(building, device, result));
    try {
      Json document =
          new Json().set("format", FORMAT).setList("results", all, CommissioningResults::json);
      UserFiles.replace(file, document.bytes());
    } catch (IOException e) {
      throw new InputException(
          "the result was not saved: " + file + ": " + UserFiles.describe(e), e);
    }
  }

  private static List<String> key(String building, InstalledDevice device) {
    return List.of(building, device.kind(), device.id());
  }

  private List<Stored> read() {
    if (Files.notExists(file)) {
      return List.of();
    }
    try {
      return Json.parseStored(UserFiles.read(file, 64), FORMAT)
          .list("results", CommissioningResults::from);
    } catch (NewerFormatException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (MalformedException e) {
      throw new InputException(
          file + ": " + e.getMessage() + "; restore it, or move it away and test again", e);
    }
  }

  private static Stored from(Json json) {
    return new Stored(
        json.text("building"),
        new InstalledDevice(
            json.text("kind"),
            json.text("id"),
            json.text("place"),
            json.textOrNull("node"),
            json.textOrNull("wiring")),
        new Result(
            json.word("verdict", Verdict.class),
            json.text("note"),
            json.text("by"),
            json.text("at")));
  }

  private static Json json(Stored stored) {
    return new Json()
        .set("building", stored.building())
        .set("kind", stored.device().kind())
        .set("id", stored.device().id())
        .set("place", stored.device().place())
        .set("node", stored.device().node())
        .set("wiring", stored.device().wiring())
        .set("verdict", stored.result().verdict())
        .set("note", stored.result().note())
        .set("by", stored.result().by())
        .set("at", stored.result().at());
  }
}
