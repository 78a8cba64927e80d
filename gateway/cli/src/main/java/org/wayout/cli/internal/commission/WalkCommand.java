package org.wayout.cli.internal.commission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.web.internal.commission.CommissioningProgress;
import org.wayout.web.internal.commission.CommissioningProgress.SignRow;
import org.wayout.web.internal.commission.CommissioningProgress.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout commission walk}. */
@Command(
    name = "walk",
    description = {
      "Show every aspect on one sign after another, and record what you saw.",
      "A test ends by itself, and at once on real heat."
    },
    footer = "%nExamples:%n  wayout commission walk%n  wayout commission walk g-hall")
final class WalkCommand extends CommissioningDialog {
  @Parameters(
      paramLabel = "SIGN",
      description = "The signs to test. Default: all that can be tested and have not passed.")
  private List<String> named = new ArrayList<>();

  @Option(
      names = "--step-seconds",
      paramLabel = "N",
      description = "How long each aspect shows. Default: 3.")
  private double stepSeconds = 3;

  @Option(names = "--end", description = "End all tests now.")
  private boolean end;

  @Override
  public void run() {
    if (end) {
      conclude(endTests());
      return;
    }
    List<SignRow> rows = named.isEmpty() ? due() : named.stream().map(this::row).toList();
    Map<String, String> outcomes = new LinkedHashMap<>();
    for (SignRow row : rows) {
      if (named.size() != 1 && !ready(row)) {
        outcomes.put(row.id(), "skipped");
      } else {
        watch(row.id());
        outcomes.put(row.id(), judge(row.id()));
      }
    }
    if (json.wanted()) {
      printJson(Map.of("signs", outcomes));
    }
  }

  private List<SignRow> due() {
    List<SignRow> left =
        progress().signs().stream()
            .filter(row -> row.result() == null || row.result().verdict() != Verdict.PASSED)
            .toList();
    if (left.isEmpty()) {
      say("Every sign has passed. Name one to test it again.");
    }
    for (SignRow row : left) {
      if (!row.testable()) {
        say(
            "Leaving out "
                + Words.quote(row.id())
                + ": it is not wired, or its node is not heard.");
      }
    }
    return left.stream().filter(SignRow::testable).toList();
  }

  private SignRow row(String id) {
    return row(progress(), id);
  }

  private static SignRow row(CommissioningProgress progress, String id) {
    return CommissioningProgress.find("sign", progress.signs(), SignRow::id, id);
  }

  private boolean ready(SignRow row) {
    return ask("Go to sign %s at %s. Press Enter to start, or s and Enter to skip it."
            .formatted(Words.quote(row.id()), row.place()))
        .filter(answer -> !answer.equalsIgnoreCase("s"))
        .isPresent();
  }

  private void watch(String sign) {
    post("walk", Map.of("signs", List.of(sign), "step_seconds", stepSeconds));
    say("Sign " + Words.quote(sign) + " should show:");
    int shown = 0;
    while (true) {
      CommissioningProgress progress = next();
      if (!progress.calm()) {
        throw new InputException("the test has ended: there is heat or a drill in the building");
      }
      CommissioningProgress.Step step = row(progress, sign).test();
      if (step == null) {
        say("  and from now on: " + row(progress, sign).guides());
        return;
      }
      if (step.step() != shown) {
        shown = step.step();
        say("  " + shown + " of " + step.steps() + ": " + step.expect());
      }
    }
  }

  private String judge(String sign) {
    while (true) {
      Optional<String> answer =
          ask("Did it show exactly that, and does it now point to the way out? (y or n)")
              .map(typed -> typed.toLowerCase(Locale.ROOT));
      if (answer.isEmpty()) {
        say("Nothing was recorded; \"wayout commission record\" can do it.");
        return "not recorded";
      }
      if (answer.get().matches("y|yes|n|no")) {
        boolean passed = answer.get().startsWith("y");
        String note = passed ? "" : ask("What did you see?").orElse("");
        say(
            post("results", Map.of("sign", sign, "passed", passed, "note", note))
                .path("message")
                .asText());
        return passed ? "passed" : "failed";
      }
    }
  }
}
