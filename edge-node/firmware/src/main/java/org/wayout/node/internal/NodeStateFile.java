package org.wayout.node.internal;

import java.nio.file.Path;

/** Where a node keeps its state, and how large that may be. */
final class NodeStateFile {
  static final int MOST_MEGABYTES = 4;

  private NodeStateFile() {}

  static Path in(Path folder) {
    return folder.resolve("state.json");
  }
}
