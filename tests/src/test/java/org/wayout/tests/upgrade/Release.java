package org.wayout.tests.upgrade;

import org.wayout.tests.rig.Programs;

/** Whose program a machine runs. */
enum Release {
  /** 0.1.0, as {@code tests/old-release} builds it. */
  OLD,
  NEW;

  String classPath() {
    String path = System.getProperty(this == OLD ? "wayout.oldClasspath" : "java.class.path", "");
    return path.isBlank()
        ? Programs.missing("release 0.1.0 (-Dwayout.oldClasspath=\"$(tests/old-release)\")")
        : path;
  }
}
