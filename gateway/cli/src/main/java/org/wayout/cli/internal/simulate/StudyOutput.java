package org.wayout.cli.internal.simulate;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Outputs;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.simulator.internal.paper.study.StudyResults;
import org.wayout.simulator.internal.report.ReportPage;
import org.wayout.simulator.internal.report.StudyProgress;
import org.wayout.simulator.internal.report.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every study shares: a progress bar, a folder for its files, and JSON. A picocli mixin. */
public final class StudyOutput {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write CSV files and an HTML report into this folder.")
  private @Nullable Path folder;

  @Mixin private JsonOption json = new JsonOption();

  private String drawn = "";

  public boolean json() {
    return json.wanted();
  }

  /** For a study whose files are its whole point, and so are written without being asked for. */
  public void defaultFolder(Path fallback) {
    if (folder == null) {
      folder = fallback;
    }
  }

  /** Runs a study with a progress bar on standard error. */
  public <T> T run(Terminal terminal, String name, Function<StudyProgress, T> study) {
    // A folder that cannot be written should be heard of before the long wait, not after it.
    if (folder != null) {
      Outputs.makeFolder(folder);
    }
    boolean watched = terminal.colour();
    try (ProgressBar bar =
        ProgressBar.builder()
            .setTaskName(name)
            .setStyle(ProgressBarStyle.ASCII)
            .setInitialMax(1)
            .setUpdateIntervalMillis(watched ? 200 : 10_000)
            .setConsumer(
                new DelegatingProgressBarConsumer(line -> draw(terminal, line, watched), 78))
            .build()) {
      return study.apply((done, total) -> bar.maxHint(total).stepTo(done));
    } finally {
      if (watched) {
        terminal.err().println();
      }
    }
  }

  private synchronized void draw(Terminal terminal, String line, boolean watched) {
    if (!line.equals(drawn)) {
      terminal.err().append(line).append(watched ? "\r" : "\n").flush();
      drawn = line;
    }
  }

  /** Writes NAME.html, and a CSV file for each table, if there is a folder for them. */
  public void save(Terminal terminal, String name, ReportPage report, Map<String, Table> tables) {
    if (folder == null) {
      return;
    }
    for (var table : tables.entrySet()) {
      Outputs.write(folder.resolve(table.getKey() + ".csv"), table.getValue().csv());
    }
    Path page = folder.resolve(name + ".html");
    Outputs.write(page, report.html());
    terminal.err().println("Wrote " + page + ", and its figures as CSV beside it.");
  }

  /** Runs one of the paper's studies, prints it and saves it. */
  void present(Terminal terminal, String name, Function<StudyProgress, StudyResults> study) {
    StudyResults results = run(terminal, name, study);
    if (json.wanted()) {
      terminal.json(results.json());
    } else {
      terminal.out().println(results.text());
    }
    save(terminal, name, results.report(), results.tables());
  }
}
