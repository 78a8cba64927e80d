package org.wayout.web.internal.setup;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.file.BuildingEdit;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Building;

/**
 * The editor's work, and the options of the request that carries it.
 *
 * @param base the file as it was when the editor loaded it
 * @param tree what it should say now
 */
record Draft(
    @Nullable String base,
    @Nullable Map<String, Object> tree,
    @Nullable String floor,
    @Nullable List<String> fires,
    byte @Nullable [] csv,
    boolean replace,
    boolean decimalComma,
    boolean force) {
  static final String NEW_FILE = "format: " + BuildingFile.FORMAT + "\n";

  String baseText() {
    return Objects.requireNonNullElse(base, NEW_FILE);
  }

  Map<String, Object> wanted() {
    if (tree == null) {
      throw new InputException("the body needs a \"tree\", as GET /api/v1/setup/building gives it");
    }
    if (holdsNull(tree)) {
      throw new InputException("the tree holds a null; leave that key out");
    }
    return tree;
  }

  private static boolean holdsNull(@Nullable Object value) {
    return value == null
        || (value instanceof Map<?, ?> map && map.values().stream().anyMatch(Draft::holdsNull))
        || (value instanceof List<?> list && list.stream().anyMatch(Draft::holdsNull));
  }

  String text() {
    return BuildingEdit.withTree(baseText(), wanted());
  }

  /** The building, which may have floor with no way out but no other error. */
  Building building() {
    BuildingFile file = BuildingFile.read(text());
    if (!file.plannable()) {
      throw new InputException("Correct the errors first: " + file.errors().get(0).message());
    }
    return file.draft();
  }
}
