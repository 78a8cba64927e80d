package org.wayout.cli.internal.operate;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.shared.DataFolder;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.server.internal.journal.Entry;
import org.wayout.server.internal.journal.Journal;
import org.wayout.server.internal.journal.JournalCsv;
import org.wayout.server.internal.journal.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout journal}. */
@Command(
    name = "journal",
    description = "Lists or exports what has happened, whether or not the gateway is running.",
    footer = {
      "%nA TIME is 2026-03-14, \"2026-03-14 09:30\" in local time, or an age such as 2h.",
      "%nExamples:",
      "  wayout journal --from 2h --kind zone,action",
      "  wayout journal --csv > journal.csv",
      "  wayout journal --readings > fire.csv && wayout replay site.yaml fire.csv"
    })
public final class JournalCommand implements Runnable {
  private static final int LISTED = 200;

  @Mixin private DataFolder data = new DataFolder();
  @Mixin private Terminal terminal = new Terminal();

  @Option(names = "--from", paramLabel = "TIME", description = "Nothing before this time.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "TIME", description = "Nothing after this time.")
  private @Nullable String to;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "Only these: zone, sign, alarm, drill, fault, action, gateway.")
  private List<String> kinds = List.of();

  @Option(
      names = "--last",
      paramLabel = "N",
      description = "Only the last N entries. Default: " + LISTED + " in a list with no --from.")
  private @Nullable Integer last;

  @Option(names = "--csv", description = "Export as CSV.")
  private boolean csv;

  @Mixin private JsonOption json = new JsonOption();

  @Option(
      names = "--readings",
      description =
          "Export the readings around an alarm, as CSV for \"wayout replay\". With no times, those"
              + " of the last alarm.")
  private boolean readings;

  @Override
  public void run() {
    if (json.wanted() && (csv || readings)) {
      throw new InputException("--json does not go with --csv or --readings; choose one");
    }
    if (last != null && last < 1) {
      throw new InputException("--last must be 1 or more");
    }
    boolean shortList = !csv && !json.wanted() && from == null;
    int limit = last != null ? last : shortList ? LISTED : Integer.MAX_VALUE;
    var query = new Query(Query.time(from), Query.time(to), Query.kinds(kinds), null, limit);
    var journal = new Journal(data.path());
    if (!journal.exists()) {
      throw new InputException(
          data.path() + " holds no journal; name the gateway's folder with --data");
    }
    if (readings) {
      exportReadings(journal, query.from(), query.to());
    } else if (csv) {
      JournalCsv.entries(journal, query, terminal.out());
    } else if (json.wanted()) {
      terminal.json(Map.of("entries", journal.entries(query)));
    } else {
      list(journal.entries(query), last == null && shortList);
    }
  }

  private void exportReadings(Journal journal, @Nullable Instant since, @Nullable Instant until) {
    if (journal.sensors(since, until).isEmpty()) {
      throw new InputException(
          "the journal has no readings for that time; they are kept only around an alarm");
    }
    JournalCsv.readings(journal, since, until, terminal.out());
  }

  private void list(List<Entry> entries, boolean cutShort) {
    entries.forEach(entry -> entry.dated().forEach(terminal.out()::println));
    if (entries.isEmpty()) {
      terminal.err().println("No entries match.");
    } else if (cutShort && entries.size() == LISTED) {
      terminal.err().println("These are the last " + LISTED + "; --from or --last lists more.");
    }
  }
}
