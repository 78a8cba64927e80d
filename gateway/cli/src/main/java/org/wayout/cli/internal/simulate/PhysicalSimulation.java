package org.wayout.cli.internal.simulate;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.shared.Outputs;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.ScenarioFile;
import org.wayout.simulator.internal.physical.Guide;
import org.wayout.simulator.internal.physical.Incident;
import org.wayout.simulator.internal.physical.Outcome;
import org.wayout.simulator.internal.physical.PlaybackPage;
import org.wayout.simulator.internal.physical.Scenario;
import org.wayout.simulator.internal.physical.ScenarioReader;
import org.wayout.simulator.internal.physical.Venue;
import org.wayout.web.internal.http.ApiJson;
import picocli.CommandLine.Option;

/** The part of {@code wayout simulate} that serves {@code model: physical}. A picocli mixin. */
final class PhysicalSimulation {
  /** Who works the signs. */
  enum Signs {
    WAYOUT,
    FIXED,
    TADBFS
  }

  @Option(
      names = "--obedience",
      paramLabel = "0..1",
      description =
          "Physical model: the share of people who follow the signs, instead of the scenario's.")
  private @Nullable Double obedience;

  @Option(
      names = "--playback",
      paramLabel = "PAGE",
      description = "Physical model: save the run as an HTML page that plays it back.")
  private @Nullable Path playback;

  /** Refuses these options for a scenario of another model. */
  void requireUnused() {
    if (obedience != null || playback != null) {
      throw new InputException(
          "--obedience and --playback need a scenario with \"model: physical\"");
    }
  }

  void protect(List<Path> inputs) {
    for (Path input : inputs) {
      if (playback != null) {
        Outputs.refuseToReplace(playback, input);
      }
    }
  }

  void run(
      Building building,
      ScenarioFile file,
      Signs signs,
      Cost cost,
      Terminal terminal,
      boolean json) {
    if (obedience != null && !(obedience >= 0 && obedience <= 1)) {
      throw new InputException(
          "--obedience cannot be " + obedience + "; give a share from 0 to 1, such as 0.77");
    }
    Scenario scenario = ScenarioReader.read(file, building);
    Building filled = building;
    if (scenario.people().isEmpty()) {
      filled = Venue.occupied(building);
      scenario = ScenarioReader.read(file, filled);
    }
    double share = Objects.requireNonNullElse(obedience, scenario.obedience());
    Guide guide =
        switch (signs) {
          case WAYOUT -> Guide.WAYOUT;
          case FIXED -> Guide.FIXED;
          case TADBFS -> new Guide.Paper(cost);
        };
    var incident = new Incident(new Venue(filled), scenario);
    Outcome outcome = incident.evacuate(guide, share);
    int bound = incident.bound();
    String summary =
        String.format(
            Locale.ROOT,
            "%s, %s%% obedience: %d of %d people got out, the last after %.0f s. No guidance could get out more than %d.",
            switch (signs) {
              case WAYOUT -> "WayOut";
              case FIXED -> "Fixed signs";
              case TADBFS -> "TADBFS by " + Words.of(cost);
            },
            Words.of(100 * share),
            outcome.evacuated(),
            outcome.people(),
            outcome.lastOutS(),
            bound);
    if (playback != null) {
      Outputs.write(playback, PlaybackPage.page(incident, guide, share, summary, ApiJson::ascii));
      terminal.err().println("Wrote " + playback + ".");
    }
    if (json) {
      terminal.json(document(signs, share, incident.alarmS(), outcome, bound));
      return;
    }
    terminal.out().println(summary);
    terminal
        .out()
        .println(
            String.format(
                Locale.ROOT,
                "Alarm at %.0f s. Overcome by heat: %d. Still inside after %d s: %d. Turns of signs: %d.",
                incident.alarmS(),
                outcome.overcome(),
                scenario.durationS(),
                outcome.inside(),
                outcome.signTurns()));
  }

  private static Map<String, Object> document(
      Signs signs, double share, double alarmS, Outcome outcome, int bound) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("people", outcome.people());
    document.put("evacuated", outcome.evacuated());
    document.put("overcome", outcome.overcome());
    document.put("inside", outcome.inside());
    document.put("bound", bound);
    document.put("algorithm", Words.of(signs));
    document.put("obedience", share);
    document.put("alarm_s", alarmS);
    document.put("last_out_s", Math.rint(outcome.lastOutS() * 10) / 10);
    document.put("total_dose", Math.rint(outcome.dose() * 1000) / 1000);
    document.put("sign_turns", outcome.signTurns());
    return document;
  }
}
