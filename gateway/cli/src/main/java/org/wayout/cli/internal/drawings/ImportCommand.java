package org.wayout.cli.internal.drawings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.file.BuildingText;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.Words;
import org.wayout.drawings.internal.plan.DxfPlan;
import org.wayout.drawings.internal.plan.Overlay;
import org.wayout.drawings.internal.plan.PicturePlan;
import org.wayout.drawings.internal.plan.Plan;
import org.wayout.drawings.internal.plan.Unit;
import org.wayout.drawings.internal.trace.CellLayout;
import org.wayout.drawings.internal.trace.Tracing;
import org.wayout.drawings.internal.trace.Tracing.Spot;
import org.wayout.drawings.internal.trace.WallFinder;
import org.wayout.drawings.internal.trace.WallStyle;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Floor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout import}. */
@Command(
    name = "import",
    description = "Traces a floor plan and prints it as a building file.",
    sortOptions = false,
    footer =
        "%nExamples:%n  wayout import ground.png --scale 0.05 --overlay look.png > hotel.yaml"
            + "%n  wayout import plans.pdf --page 2 --scale 1:100"
            + "%n  wayout import house.dxf --layer A-WALL --units in")
public final class ImportCommand implements Runnable {
  private static final double POINT_M = 0.0254 / 72;

  @Mixin private final Terminal terminal = new Terminal();

  @Parameters(paramLabel = "PLAN", description = "A PNG, JPEG, PGM, PDF or DXF file.")
  private Path file = Path.of("");

  @Option(
      names = "--scale",
      paramLabel = "METRES_PER_PIXEL",
      description =
          "For a PDF, metres per point or the printed scale, such as 1:100. For a DXF, metres per drawing unit.")
  private @Nullable String scale;

  @Option(names = "--cell-size", paramLabel = "M", description = "Default: ${DEFAULT-VALUE}.")
  private double cellSizeM = CellLayout.DEFAULT_SIZE_M;

  @Option(
      names = "--walls",
      paramLabel = "STYLE",
      description = "How a picture shows walls: auto, solid, outlined, lines or laser.")
  private WallStyle style = WallStyle.AUTO;

  @Option(
      names = "--thinnest-wall",
      paramLabel = "M",
      description = "Thinner strokes are not solid walls. Default: ${DEFAULT-VALUE}.")
  private double thinnestM = WallFinder.THINNEST_WALL_M;

  @Option(names = "--page", paramLabel = "N", description = "The page of a PDF. Default: 1.")
  private int page = 1;

  @Option(
      names = {"--layer", "--layers"},
      paramLabel = "NAME",
      split = ",",
      description = "A DXF layer with walls, or the end of its name. Default: chosen by name.")
  private @Nullable List<String> layers;

  @Option(
      names = "--exit-layer",
      paramLabel = "NAME",
      description = "A DXF layer whose shapes are exits.")
  private @Nullable List<String> exitLayers;

  @Option(
      names = "--units",
      paramLabel = "UNIT",
      description = "What a DXF is drawn in: mm, cm, dm, m, in or ft.")
  private @Nullable Unit units;

  @Option(
      names = "--fill-sealed",
      description = "Make walls of areas with no door, such as lift shafts.")
  private boolean fillSealed;

  @Option(
      names = "--overlay",
      paramLabel = "PNG",
      description = "Also write a picture of the map over the drawing.")
  private @Nullable Path overlay;

  @Option(names = "--floor", paramLabel = "ID", description = "The floor's id. Default: G.")
  private String floorId = "G";

  @Override
  public void run() {
    byte[] bytes = UserFiles.read(file, Plan.MAX_MEGABYTES);
    try {
      Plan plan = withLayers(Plan.open(bytes, page));
      double metresPerUnit = metresPerUnit(plan);
      Tracing tracing =
          CellLayout.over(
              plan.walls(metresPerUnit, style, thinnestM), cellSizeM, new Spot(0, 0), fillSealed);
      if (overlay != null) {
        writeOverlay(
            overlay,
            Overlay.png(
                plan.picture(), metresPerUnit * plan.unitsPerPixel(), tracing.rows(), cellSizeM));
      }
      terminal.out().print(BuildingText.write(building(tracing)));
      report(plan, tracing);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          file + ": too large for the memory here; export it smaller, or set JAVA_OPTS=-Xmx2g", e);
    }
  }

  private Plan withLayers(Plan plan) {
    if (!(plan instanceof DxfPlan dxf)) {
      if (layers != null || exitLayers != null || units != null) {
        throw new InputException("only a DXF file has layers and units; give --scale alone");
      }
      return plan;
    }
    DxfPlan chosen =
        dxf.withLayers(
            Objects.requireNonNullElse(layers, dxf.wallLayers()),
            Objects.requireNonNullElse(exitLayers, dxf.exitLayers()));
    if (chosen.wallLayers().isEmpty()) {
      throw new InputException(
          "Which layers hold the walls? Give --layer for each:"
              + dxf.file().layers().keySet().stream()
                  .map(layer -> "\n  " + Words.printable(layer))
                  .collect(Collectors.joining()));
    }
    return chosen;
  }

  private double metresPerUnit(Plan plan) {
    if (scale != null && units != null) {
      throw new InputException("give --scale or --units, not both");
    }
    if (scale != null) {
      boolean printed =
          scale.startsWith("1:") && plan instanceof PicturePlan picture && picture.pages() > 0;
      String typed = scale;
      return Words.parseNumber(printed ? typed.substring(2) : typed)
          .filter(number -> number > 0)
          .map(number -> printed ? number * POINT_M : number)
          .orElseThrow(
              () ->
                  new InputException(
                      "--scale "
                          + Words.quote(typed)
                          + " is no scale; write metres per pixel, such as 0.05, or for a PDF 1:100"));
    }
    if (!(plan instanceof DxfPlan dxf)) {
      throw new InputException(
          "How large is this plan? Give --scale: a known length in metres, divided by its length in pixels; for a PDF, its printed scale, such as 1:100");
    }
    return (units != null ? units : dxf.unit().orElseThrow(() -> unitQuestion(dxf))).metres();
  }

  private static InputException unitQuestion(DxfPlan dxf) {
    return new InputException(
        dxf.unitQuestion()
            + dxf.believableUnits().stream()
                .map(
                    u ->
                        "\n  --units %-2s  %s: %s"
                            .formatted(Words.of(u), u.plural(), dxf.sizeIn(u)))
                .collect(Collectors.joining())
            + "\n  --scale METRES_PER_UNIT for any other");
  }

  private void writeOverlay(Path target, byte[] png) {
    try {
      if (Files.exists(target) && Files.isSameFile(target, file)) {
        throw new InputException("the overlay would replace the plan; give it another name");
      }
      UserFiles.replace(target, png);
    } catch (IOException e) {
      throw new InputException("cannot write " + target + ": " + UserFiles.describe(e), e);
    }
  }

  private Building building(Tracing tracing) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
    var floor = new Floor(floorId, floorId, tracing.rows(), null, 0);
    return new Building(
        name,
        name,
        cellSizeM,
        8,
        10,
        Thresholds.DEFAULT.limitC(),
        List.of(floor),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  private void report(Plan plan, Tracing tracing) {
    terminal
        .err()
        .println(
            plan instanceof DxfPlan dxf
                ? "Walls are from "
                    + Words.printable(String.join(", ", dxf.wallLayers()))
                    + (dxf.exitLayers().isEmpty()
                        ? "."
                        : "; exits from "
                            + Words.printable(String.join(", ", dxf.exitLayers()))
                            + ".")
                : "Read as --walls " + Words.of(tracing.style()) + ".");
    note("Doors or windows in the outer wall, now closed", tracing.openings());
    note("Doorways too narrow for this --cell-size", tracing.narrow());
    note(
        fillSealed
            ? "Areas with no door, now filled"
            : "Areas with no door (open one with a dot, or use --fill-sealed)",
        tracing.sealed());
    terminal
        .err()
        .println("Mark the exits with E and the stairs with S, then run \"wayout check\".");
  }

  private void note(String what, List<Spot> spots) {
    if (!spots.isEmpty()) {
      String places =
          spots.stream()
              .limit(12)
              .map(
                  s ->
                      Words.of(Math.round(s.x() * 10) / 10.0)
                          + ","
                          + Words.of(Math.round(s.y() * 10) / 10.0))
              .collect(Collectors.joining("  "));
      terminal.err().println(what + ": " + places + (spots.size() > 12 ? "  ..." : ""));
    }
  }
}
