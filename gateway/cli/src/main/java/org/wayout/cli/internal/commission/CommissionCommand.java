package org.wayout.cli.internal.commission;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.server.internal.access.BrokerLogin;
import org.wayout.web.internal.commission.CommissioningProgress;
import org.wayout.web.internal.commission.HandOverReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout commission}, and those of its commands that ask the gateway only once. */
@Command(
    name = "commission",
    description = "Bind probes, test signs and write the hand-over report, on a running gateway.",
    footer = "%nExample:%n  wayout commission status",
    subcommands = {
      CommissionCommand.Status.class,
      CommissionCommand.Probes.class,
      BindCommand.class,
      SensorCommand.class,
      CommissionCommand.Identify.class,
      WalkCommand.class,
      CommissionCommand.RecordResult.class,
      CommissionCommand.Report.class,
      RehearseCommand.class
    })
public final class CommissionCommand {

  @Command(
      name = "status",
      description = "List what is still to do before hand-over.",
      footer = "%nExample:%n  wayout commission status")
  static final class Status extends CommissioningDialog {
    @Override
    public void run() {
      CommissioningProgress progress = progress();
      if (json.wanted()) {
        printJson(progress);
      } else {
        say(progress.summary());
        progress.open().forEach(point -> say("  " + point));
      }
    }
  }

  @Command(
      name = "probes",
      description = "List the probes that nodes have found and no sensor names.",
      footer = "%nExample:%n  wayout commission probes")
  static final class Probes extends CommissioningDialog {
    @Override
    public void run() {
      var probes = progress().probes();
      if (json.wanted()) {
        printJson(Map.of("probes", probes));
        return;
      }
      if (probes.isEmpty()) {
        say("No node reports an unassigned probe.");
      }
      for (CommissioningProgress.Probe probe : probes) {
        say(
            String.format(
                Locale.ROOT,
                "%s  %5.1f °C  on node %s%s",
                probe.probe(),
                probe.celsius(),
                probe.node(),
                probe.warming() ? "  <- warming" : ""));
      }
    }
  }

  @Command(
      name = "identify",
      description = "Blink one sign, to find it.",
      footer = "%nExample:%n  wayout commission identify g-hall")
  static final class Identify extends CommissioningDialog {
    @Parameters(paramLabel = "SIGN", description = "The sign's id.")
    private String sign = "";

    @Option(names = "--seconds", paramLabel = "N", description = "For how long. Default: 10.")
    private int seconds = 10;

    @Override
    public void run() {
      conclude(post("identify", Map.of("sign", sign, "seconds", seconds)));
    }
  }

  @Command(
      name = "record",
      description = "Record the result of a test that you have watched.",
      footer =
          "%nExamples:%n  wayout commission record sensor g-smoke pass --note \"test aerosol\""
              + "%n  wayout commission record sign g-hall fail --note \"left lamp dark\"")
  static final class RecordResult extends CommissioningDialog {
    enum Kind {
      SIGN,
      SENSOR
    }

    enum Outcome {
      PASS,
      FAIL
    }

    @Parameters(index = "0", paramLabel = "sign|sensor", description = "The kind of device.")
    private Kind kind = Kind.SIGN;

    @Parameters(index = "1", paramLabel = "ID", description = "Its id.")
    private String id = "";

    @Parameters(index = "2", paramLabel = "pass|fail", description = "What you found.")
    private Outcome outcome = Outcome.FAIL;

    @Option(names = "--note", paramLabel = "TEXT", description = "A note for the report.")
    private String note = "";

    @Override
    public void run() {
      String key = kind == Kind.SIGN ? "sign" : "sensor";
      conclude(post("results", Map.of(key, id, "passed", outcome == Outcome.PASS, "note", note)));
    }
  }

  @Command(
      name = "report",
      description = "Write the hand-over report, to print from a browser.",
      footer = "%nExample:%n  wayout commission report")
  static final class Report extends CommissioningDialog {
    @Option(
        names = "--out",
        paramLabel = "FILE",
        description = "The file to write. Default: BUILDING-hand-over.html.")
    private @Nullable Path out;

    @Override
    public void run() {
      CommissioningProgress progress = progress();
      String name = BrokerLogin.plain(progress.building().id()) + "-hand-over.html";
      Path file = out == null ? Path.of(name) : Files.isDirectory(out) ? out.resolve(name) : out;
      if (Files.exists(file) && !file.toString().matches("(?i).*\\.html?")) {
        throw new InputException(file + " exists and is not a report; name an .html file");
      }
      String page = HandOverReport.html(progress, ZonedDateTime.now(ZoneId.systemDefault()));
      try {
        Files.write(file, page.getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new InputException(file + ": cannot be written: " + UserFiles.describe(e), e);
      }
      say("Wrote " + file + ". " + progress.summary());
      if (json.wanted()) {
        printJson(Map.of("file", file.toString(), "passed", progress.passed()));
      }
    }
  }
}
