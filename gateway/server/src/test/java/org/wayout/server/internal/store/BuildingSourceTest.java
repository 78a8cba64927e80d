package org.wayout.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.common.internal.InputException;
import org.wayout.planner.internal.building.Building;
import org.wayout.server.internal.worker.Spool;
import org.wayout.server.internal.worker.WorkerProcess;

/** A source that believes that it has a heap of 64 MB, unless a test gives it another. */
class BuildingSourceTest implements BuildingSource.Listener {
  private static final String SMALL = building("small", "E....\n");
  private static final String TOO_LARGE = "(?s).*needs (about|at least) \\d+ MB.*-Xmx\\d+m.*";

  @TempDir Path folder;
  private BuildingSource source;
  private volatile String inForce;
  private volatile String problem;
  private volatile String shortage;
  private long heapBytes = 64 << 20;

  static Stream<Named<String>> tooLarge() {
    return Stream.of(
        Named.of("many cells", building("big", ("E" + ".".repeat(999) + "\n").repeat(1900))),
        Named.of("one long row", building("big", "E".repeat(4000) + "\n" + "E\n".repeat(4000))),
        Named.of(
            "many devices",
            SMALL + "signs:\n" + "- {id: a, floor: G, at: [1, 0]}\n".repeat(50_000)),
        Named.of("long text", SMALL + "# a comment\n".repeat(500_000)));
  }

  @ParameterizedTest
  @MethodSource("tooLarge")
  void aBuildingThatWillNotFitIsRefusedAndTheLastGoodOneGuides(String big) throws IOException {
    assertThatThrownBy(() -> start(big)).hasMessageMatching(TOO_LARGE);
    start(SMALL);
    assertThatThrownBy(() -> source.save(big.getBytes(UTF_8), "anna"))
        .hasMessageMatching(TOO_LARGE);
    assertThat(file()).hasContent(SMALL);

    Files.writeString(file(), big);
    assertThatThrownBy(source::reload).isInstanceOf(InputException.class);
    assertThat(problem).matches(TOO_LARGE);

    start(big);
    assertThat(inForce).isEqualTo("small");
    assertThat(problem).matches(TOO_LARGE);
  }

  @Test
  void aSmallFileThatHidesAHugeMapIsFoundOutOnTrial() throws IOException {
    start(SMALL);
    String map = "E".repeat(4000) + "\\nE".repeat(4000);
    String hidden = "format: 1\nid: site\nfloors: [{id: G, map: \"" + map + "\"}]\n";

    assertThatThrownBy(() -> source.save(hidden.getBytes(UTF_8), "anna"))
        .hasMessageMatching(TOO_LARGE);
    assertThat(inForce).isEqualTo("small");
  }

  @Test
  void aReloadNeedsRoomForBothBuildings() {
    var memory = new MemoryBudget(file(), 64 << 20);
    byte[] medium = building("medium", ("E" + ".".repeat(299) + "\n").repeat(200)).getBytes(UTF_8);
    assertThat(memory.admit(medium, file(), MemoryBudget.Stake.GUIDANCE).heldBytes()).isPositive();

    memory.hold(21 << 20);
    assertThatThrownBy(() -> memory.admit(medium, file(), MemoryBudget.Stake.GUIDANCE))
        .hasMessageMatching(TOO_LARGE)
        .hasMessageContaining("while the one in force");
  }

  @Test
  void aFileThatFailsAsItIsLoadedGivesWayToTheLastGoodOne() throws IOException {
    start(SMALL);
    start(building("fails", "E....\n"));

    assertThat(inForce).isEqualTo("small");
    assertThat(problem).contains("could not be loaded");
  }

  @Test
  void aTallBuildingWithWideStairsIsRefusedThoughItsFileIsSmall() throws IOException {
    heapBytes = 240 << 20;
    String tall = tall(68, 60, 40);
    assertThatThrownBy(() -> start(tall)).hasMessageMatching(TOO_LARGE);

    start(SMALL);
    assertThatThrownBy(() -> source.save(tall.getBytes(UTF_8), "anna"))
        .hasMessageMatching(TOO_LARGE);
    assertThat(inForce).isEqualTo("small");
  }

  @Test
  void aTallBuildingThatFitsOnceIsNotLoadedBesideItself() throws IOException {
    heapBytes = 448 << 20;
    start(tall(68, 60, 40));
    Files.writeString(file(), tall(68, 60, 40) + "# a note\n");

    assertThatThrownBy(source::reload).hasMessageMatching(TOO_LARGE);
    assertThat(problem).contains("while the one in force goes on guiding");
    assertThat(shortage).isNull();
  }

  @Test
  void theEstimateOfATallBuildingIsCloseToWhatItHolds() {
    String tall = tall(60, 24, 16);
    long estimate =
        new MemoryBudget(file(), 1L << 30)
            .admit(tall.getBytes(UTF_8), file(), MemoryBudget.Stake.FIRST)
            .heldBytes();

    try (var worker = new WorkerProcess("-Xmx128m")) {
      Spool held = worker.run(TrialLoad.class, Spool.of(tall), Spool.of("tall")).get(0);
      assertThat(estimate).isCloseTo(Long.parseLong(held.text()), withinPercentage(25));
    }
  }

  @Test
  void aBuildingThatWasInForceGuidesWithAWarningThoughItNoLongerFits() throws IOException {
    String tall = tall(60, 24, 16);
    heapBytes = 1L << 30;
    start(tall);

    heapBytes = 48 << 20;
    start(tall);
    assertThat(inForce).isEqualTo("tall");
    assertThat(shortage).matches(TOO_LARGE);
    assertThat(source.reload()).isFalse();
    assertThat(problem).isNull();

    start("floors: [");
    assertThat(inForce).isEqualTo("tall");
    assertThat(shortage).matches(TOO_LARGE);
    assertThat(problem).isNotNull();

    heapBytes = 1L << 30;
    start(tall);
    assertThat(shortage).isNull();
  }

  /** Open floors with four stairs of 3 by 4 cells. */
  private static String tall(int floors, int width, int depth) {
    String stairs = ("SSS" + ".".repeat(width - 6) + "SSS\n").repeat(4);
    String map = stairs + (".".repeat(width) + "\n").repeat(depth - 8) + stairs;
    var text = new StringBuilder(building("tall", map.replaceFirst("\\.", "E")));
    for (int floor = 1; floor < floors; floor++) {
      text.append("  - id: F%d\n    map: |\n%s".formatted(floor, map.indent(6)));
    }
    return text.toString();
  }

  private static String building(String name, String map) {
    return "format: 1\nid: site\nname: %s\nfloors:\n  - id: G\n    map: |\n%s"
        .formatted(name, map.indent(6));
  }

  private Path file() {
    return folder.resolve("site.yaml");
  }

  private void start(String text) throws IOException {
    stop();
    inForce = null;
    shortage = null;
    Files.writeString(file(), text);
    source = new BuildingSource(file(), folder, this, heapBytes);
    source.start(false);
  }

  @AfterEach
  void stop() {
    if (source != null) {
      source.close();
    }
  }

  @Override
  public void load(Building building) {
    if (building.name().equals("fails")) {
      throw new OutOfMemoryError("on purpose");
    }
    inForce = building.name();
  }

  @Override
  public void problem(Optional<String> cause) {
    problem = cause.orElse(null);
  }

  @Override
  public void shortOfMemory(Optional<String> cause) {
    shortage = cause.orElse(null);
  }

  @Override
  public void saved(String user) {}
}
