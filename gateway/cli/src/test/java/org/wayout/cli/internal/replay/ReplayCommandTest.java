package org.wayout.cli.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.cli.internal.Ran.ROOT;
import static org.wayout.cli.internal.Ran.wayout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private static final Path RIVERSIDE = ROOT.resolve("examples/riverside.yaml");

  @Test
  void printsEventsAsJson(@TempDir Path folder) throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "clock,T=1\n-10,20\n0,20\n10,60\n");
    assertThat(
            wayout("replay", RIVERSIDE, log, "--column", "g-west=T=1", "--time", "clock", "--json")
                .json()
                .get("events")
                .toString())
        .startsWith(
            "[{\"t\":10.0,\"sensor\":\"g-west\",\"state\":\"alarm\",\"latched\":false,\"lost\":false,\"celsius\":60.0},"
                + "{\"t\":10.0,\"sign\":\"g-hall\",\"arrow\":\"right\",\"diverted\":true}");
  }

  @Test
  void theExamplePrintsATimeline() {
    assertThat(
            wayout(
                    "replay",
                    ROOT.resolve("examples/office.yaml"),
                    ROOT.resolve("examples/office-fire.csv"))
                .output())
        .contains(
            "19 rows, 10 s apart",
            "sensor g-hall-west: rising",
            "diverted",
            "closed, latched, no reading",
            "went into alarm at");
  }

  @Test
  void mistypedNamesGetASuggestion(@TempDir Path folder) throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "t,Slot 4\n0,20\n1,20\n");
    assertThat(wayout("replay", RIVERSIDE, log, "--column", "g-wets=Slot 4").refusal())
        .contains("did you mean \"g-west\"?");
    assertThat(wayout("replay", RIVERSIDE, log, "--column", "g-west=Slot4").refusal())
        .contains("did you mean \"Slot 4\"?");
    assertThat(wayout("replay", RIVERSIDE, log, "--column", "g-west").refusal())
        .contains("SENSOR=HEADING");
  }

  @Test
  void theLastLineNamesAZoneThatNeverLatched(@TempDir Path folder) throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "t,g-west\n0,20\n600,120\n");
    assertThat(wayout("replay", RIVERSIDE, log).out().lines().toList())
        .last()
        .asString()
        .contains("No alarm was latched. Sensor g-west reached closed at 600 s", "add --hold");
    assertThat(wayout("replay", RIVERSIDE, log, "--hold").out())
        .contains("went into alarm")
        .doesNotContain("without latching");
  }
}
