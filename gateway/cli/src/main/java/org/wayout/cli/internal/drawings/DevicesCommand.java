package org.wayout.cli.internal.drawings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.file.BuildingEdit;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.drawings.internal.devices.DeviceImport;
import org.wayout.drawings.internal.devices.DeviceTable;
import org.wayout.drawings.internal.propose.Proposals;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.planner.internal.building.Building;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout devices}. */
@Command(
    name = "devices",
    description =
        "Prints a building's sensors and signs as CSV, takes them from CSV, or proposes them.",
    sortOptions = false,
    footer =
        "%nExamples:%n  wayout devices hotel.yaml > devices.csv"
            + "%n  wayout devices hotel.yaml --from devices.csv"
            + "%n  wayout devices hotel.yaml --propose")
public final class DevicesCommand implements Runnable {
  @Mixin private final Terminal terminal = new Terminal();

  @Parameters(paramLabel = "FILE", description = "The building file.")
  private Path file = Path.of("");

  @Option(
      names = "--decimal-comma",
      description = "Print 7,5 for 7.5, with semicolons between cells.")
  private boolean decimalComma;

  @Option(
      names = "--from",
      paramLabel = "CSV",
      description = "Add and update devices in FILE, and keep the old one as FILE.bak.")
  private @Nullable Path from;

  @Option(names = "--replace", description = "With --from, also remove devices that have no row.")
  private boolean replace;

  @Option(
      names = "--propose",
      description = "Add sensors and signs to FILE where they are missing.")
  private boolean propose;

  @Option(names = "--dry-run", description = "Print the changed file and leave FILE alone.")
  private boolean dryRun;

  @Override
  public void run() {
    if ((replace && from == null) || (dryRun && from == null && !propose)) {
      throw new InputException("--replace needs --from, and --dry-run needs --from or --propose");
    }
    byte[] bytes = UserFiles.read(file, BuildingFile.MAX_MEGABYTES);
    BuildingFile read = BuildingFile.read(bytes);
    if (read.draft().floors().isEmpty()) {
      read.building(file.toString());
    }
    SavedText saved = SavedText.decode(bytes);
    if (from == null && !propose) {
      String csv = DeviceTable.csv(saved.text(), decimalComma);
      // Excel takes a file without the mark to be in the local code page.
      terminal
          .out()
          .print((StandardCharsets.US_ASCII.newEncoder().canEncode(csv) ? "" : "\uFEFF") + csv);
      return;
    }
    String text = from == null ? saved.text() : imported(saved.text(), from);
    text = propose ? proposed(text) : text;
    if (dryRun) {
      terminal.out().print(text);
    } else if (!text.equals(saved.text())) {
      save(bytes, saved.encode(text));
    }
  }

  private String imported(String text, Path csv) {
    var result =
        DeviceImport.of(
            text, UserFiles.read(csv, DeviceImport.MAX_MEGABYTES), csv.toString(), replace);
    result.notes().forEach(note -> terminal.err().println(csv + ": " + note));
    terminal.err().println("Devices: " + result.summary() + ".");
    return result.text();
  }

  private String proposed(String text) {
    Building before = BuildingFile.read(text).building(file.toString());
    Building after = Proposals.of(before, floor -> true);
    terminal
        .err()
        .println(
            "Proposed: %d sensors, %d signs."
                .formatted(
                    after.sensors().size() - before.sensors().size(),
                    after.signs().size() - before.signs().size()));
    return BuildingEdit.rewrite(text, after);
  }

  private void save(byte[] before, byte[] after) {
    if (!Arrays.equals(before, UserFiles.read(file, BuildingFile.MAX_MEGABYTES))) {
      throw new InputException(
          file + ": changed by someone else just now, so it was left alone; run this again");
    }
    try {
      UserFiles.replace(Path.of(file + ".bak"), before);
      UserFiles.replace(file, after);
    } catch (IOException e) {
      throw new InputException(file + ": " + UserFiles.describe(e), e);
    }
  }
}
