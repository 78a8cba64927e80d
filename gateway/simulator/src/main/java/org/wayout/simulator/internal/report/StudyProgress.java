package org.wayout.simulator.internal.report;

/** Hears how far a long study has come. */
@FunctionalInterface
public interface StudyProgress {
  StudyProgress SILENT = (done, total) -> {};

  void reached(long done, long total);
}
