package org.wayout.cli.internal.wiring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.shared.BuildingFiles;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Outputs;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.sheets.internal.NodeSheet;
import org.wayout.sheets.internal.WiringSheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout wiring}. */
@Command(
    name = "wiring",
    description = {
      "Makes a printable wiring sheet for each node.",
      "A sheet has the 40-pin header with every wire, the current budget, the cables, the devices"
          + " on the map, and each circuit with its pin table."
    },
    footer = "%nExample:%n  wayout wiring examples/riverside.yaml --out sheets.html")
public final class WiringCommand implements Runnable {
  @Mixin private final Terminal terminal = new Terminal();

  @Parameters(paramLabel = "FILE", description = "The building file.")
  private Path file = Path.of("");

  @Option(names = "--node", paramLabel = "ID", description = "Only this node. May be repeated.")
  private List<String> nodes = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "PAGE",
      description = "The HTML page to write. Default: BUILDING-wiring.html, unless --svg is given.")
  private @Nullable Path page;

  @Option(
      names = "--svg",
      paramLabel = "DIR",
      description = "Write each circuit and each floor into this folder as SVG.")
  private @Nullable Path folder;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public void run() {
    Building building = BuildingFiles.load(file);
    var sheets = new WiringSheets(building, chosen(building));
    if (page != null || folder == null) {
      Path target =
          Objects.requireNonNullElse(
              page, Path.of(WiringSheets.inFileName(building.id()) + "-wiring.html"));
      Outputs.refuseToReplace(target, file);
      Outputs.write(target, sheets.html());
      terminal.err().println("Wrote " + target + "; open it in a browser to print it.");
    }
    if (folder != null) {
      Outputs.makeFolder(folder);
      for (var diagram : sheets.diagrams().entrySet()) {
        Outputs.write(folder.resolve(diagram.getKey()), diagram.getValue());
      }
      terminal.err().println("Wrote the diagrams into " + folder + ".");
    }
    warnOfDevicesWithoutNode(building);
    if (json.wanted()) {
      terminal.json(Map.of("nodes", sheets.sheets().stream().map(WiringCommand::summary).toList()));
    } else {
      sheets.sheets().forEach(this::print);
    }
  }

  private List<String> chosen(Building building) {
    List<String> known = building.nodeIds();
    if (known.isEmpty()) {
      throw new InputException(
          file + ": no device has a node, so there is nothing to wire; give each a \"node\"");
    }
    for (String node : nodes) {
      if (!known.contains(node)) {
        throw new InputException(
            file + ": no node is called " + Words.quote(node) + "; " + Words.suggest(node, known));
      }
    }
    return nodes.isEmpty() ? known : nodes.stream().distinct().toList();
  }

  private void warnOfDevicesWithoutNode(Building building) {
    long count =
        building.sensors().stream().map(Sensor::node).filter(Objects::isNull).count()
            + building.signs().stream().map(Sign::node).filter(Objects::isNull).count();
    if (count > 0) {
      terminal
          .err()
          .println(
              "Devices with no node are on no sheet: "
                  + count
                  + ". Run wayout check to list them.");
    }
  }

  private void print(NodeSheet sheet) {
    terminal
        .out()
        .println(
            "%s: %s header pins, at most %s mA at 12 V"
                .formatted(Words.printable(sheet.id()), sheet.pins().size(), sheet.supplyMa()));
    sheet.warnings().forEach(warning -> terminal.out().println("  warning: " + warning));
  }

  private static Map<String, Object> summary(NodeSheet sheet) {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("id", sheet.id());
    summary.put("pins", sheet.pins());
    summary.put("supply_ma", sheet.supplyMa());
    summary.put("warnings", sheet.warnings());
    return summary;
  }
}
