package org.wayout.cli.internal.shared;

import java.nio.file.Path;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.InputException;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.planner.internal.building.Building;

/** Building files on disk. */
public final class BuildingFiles {
  private BuildingFiles() {}

  public static BuildingFile read(Path file) {
    return BuildingFile.read(UserFiles.read(file, BuildingFile.MAX_MEGABYTES));
  }

  /**
   * A building to plan for, or an {@link InputException} with all of its errors. Floor with no way
   * out is let through, since asking for a route is one way to look into it.
   */
  public static Building load(Path file) {
    BuildingFile read = read(file);
    return read.plannable() ? read.draft() : read.building(file.toString());
  }
}
