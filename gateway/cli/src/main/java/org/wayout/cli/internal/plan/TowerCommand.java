package org.wayout.cli.internal.plan;

import org.wayout.building.internal.file.BuildingText;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.tower.Tower;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout tower}. */
@Command(
    name = "tower",
    description = "Print the building file of a tall office tower, for load tests.",
    footer = "%nExample:%n  wayout tower --floors 100 > tower.yaml")
public final class TowerCommand implements Runnable {
  @Mixin private Terminal terminal = new Terminal();

  @Option(
      names = "--floors",
      paramLabel = "N",
      description = "From 1 to 2000, each with 100 sensors, 20 signs and 10 nodes. Default: 100.")
  private int floors = 100;

  @Override
  public void run() {
    if (floors < 1 || floors > 2000) {
      throw new InputException("--floors must be from 1 to 2000");
    }
    terminal.out().print(BuildingText.write(Tower.of(floors)));
  }
}
