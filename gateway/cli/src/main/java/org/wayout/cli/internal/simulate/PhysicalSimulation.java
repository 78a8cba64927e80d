package org.wayout.cli.internal.simulate;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.wayout.simulator.internal.physical.RecordedAir;
import org.wayout.simulator.internal.physical.Scenario;
import org.wayout.simulator.internal.physical.ScenarioReader;
import org.wayout.simulator.internal.physical.SensorKit;
import org.wayout.simulator.internal.physical.Venue;
import org.wayout.web.internal.http.ApiJson;
import picocli.CommandLine.Option;

/** The part of {@code wayout simulate} that serves {@code model: physical}. A picocli mixin. */
final class PhysicalSimulation {
  private static final int MOST_NOTES = 5;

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
      names = "--sensors",
      paramLabel = "KIT",
      description =
          "Physical model: the file's own (the default), its thermometers alone (probes), or those with detectors, smoke levels or co beside each.")
  private @Nullable String sensors;

  @Option(
      names = "--playback",
      paramLabel = "PAGE",
      description = "Physical model: save the run as an HTML page that plays it back.")
  private @Nullable Path playback;

  /** Refuses these options for a scenario of another model. */
  void requireUnused() {
    if (obedience != null || sensors != null || playback != null) {
      throw new InputException(
          "--obedience, --sensors and --playback need a scenario with \"model: physical\"");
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
      Path path,
      Signs signs,
      Cost cost,
      Terminal terminal,
      boolean json) {
    SensorKit kit = Inputs.choice("--sensors", sensors, SensorKit.OWN);
    Scenario scenario = ScenarioReader.read(file, path, building);
    Building filled = building;
    if (scenario.people().isEmpty()) {
      filled = Venue.occupied(building);
      scenario = scenario.withPeople(filled.occupants());
    }
    double share = obedience == null ? scenario.obedience() : Inputs.obedience(obedience);
    Guide guide =
        switch (signs) {
          case WAYOUT -> Guide.WAYOUT;
          case FIXED -> Guide.FIXED;
          case TADBFS -> new Guide.Paper(cost);
        };
    var incident = new Incident(new Venue(kit.fit(filled)), scenario);
    RecordedAir recording = scenario.recording();
    if (recording != null) {
      protect(List.of(recording.file()));
      explain(recording, incident, terminal);
    }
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
                "Alarm at %.0f s. Overcome by heat or CO: %d. Still inside after %d s: %d. Turns of signs: %d.%nTurned back by themselves: %d. Time on the way in untenable air: %d s in all.",
                incident.alarmS(),
                outcome.overcome(),
                scenario.durationS(),
                outcome.inside(),
                outcome.signTurns(),
                outcome.turnedBack(),
                outcome.untenableS()));
  }

  private static void explain(RecordedAir recording, Incident incident, Terminal terminal) {
    terminal
        .err()
        .println(
            String.format(
                Locale.ROOT,
                "%s gives the air of %.0f%% of the floor, and the rest stays clear. After %.0f s its last row holds.",
                recording.file(),
                100 * incident.recordedShare(),
                recording.lastS()));
    recording.notes().stream()
        .limit(MOST_NOTES)
        .forEach(note -> terminal.err().println("note: " + note));
    if (recording.notes().size() > MOST_NOTES) {
      terminal.err().println("note: and " + (recording.notes().size() - MOST_NOTES) + " more");
    }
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
    document.put("total_co_dose", Math.rint(outcome.coDose() * 1000) / 1000);
    document.put("untenable_s", outcome.untenableS());
    document.put("turned_back", outcome.turnedBack());
    document.put("sign_turns", outcome.signTurns());
    return document;
  }
}
