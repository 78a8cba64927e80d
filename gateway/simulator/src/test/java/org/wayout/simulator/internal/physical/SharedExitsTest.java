package org.wayout.simulator.internal.physical;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.simulator.internal.physical.Plans.AT_ONCE;
import static org.wayout.simulator.internal.physical.Plans.building;
import static org.wayout.simulator.internal.physical.Plans.incident;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;

/** Exit sharing where it helps, and where it could harm. */
class SharedExitsTest {
  private static final Guide WITHOUT = new Guide.Gateway(false);

  @Test
  void sharingEmptiesAHallWithUnequalDoorsInLittleMoreThanHalfTheTime() {
    String signs =
        IntStream.range(0, 8)
            .mapToObj(
                i -> "  - {id: s%d, floor: 0, at: [%d, 3], faces: south}\n".formatted(i, 3 + 5 * i))
            .collect(joining());
    String open = ".".repeat(40);
    String hall =
        String.join(
            "\n",
            "#".repeat(42),
            "#" + open + "#",
            "#" + open + "E",
            "E" + open + "E",
            "#" + open + "E",
            "#" + open + "#",
            "#".repeat(42));
    Incident incident =
        incident(building("occupants: [{floor: 0, count: 300}]\nsigns:\n" + signs, hall), AT_ONCE);
    assertThat(
            incident.evacuate(Guide.WAYOUT, 1).lastOutS()
                / incident.evacuate(WITHOUT, 1).lastOutS())
        .isBetween(0.45, 0.65);
  }

  @Test
  void nobodyIsSentOutOfTheLastClearStairToShareTheOneThatBurnsAbove() throws IOException {
    Path tower = Path.of(System.getProperty("wayout.root"), "examples", "study", "tower.yaml");
    Incident incident =
        incident(
            BuildingFile.read(Files.readAllBytes(tower)).building("tower"),
            "seed: 16\nalarm_s: 10\ndelay_s: [0, 15]\nfires: [{floor: 2, at: [3, 12], growth: fast, peak_kw: 10000}]");
    assertThat(incident.evacuate(Guide.WAYOUT, 0.77).evacuated()).isEqualTo(1200);
  }
}
