package org.wayout.server.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.InputException;
import org.wayout.core.internal.Closure;
import org.wayout.core.internal.GatewayCore;
import org.wayout.core.internal.Snapshot;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sign;
import org.wayout.server.internal.store.StateFile;

class LiveLoopTest {
  private static final String FILE =
      """
      format: 1
      id: corridor
      floors:
        - id: G
          map: |
            ###########
            E.........E
            ###########
      sensors:
        - {id: west, floor: G, at: [2, 1], node: n}
      signs:
        - {id: hall, floor: G, at: [4, 1], faces: south, node: n}
      """;
  private static final Building CORRIDOR = BuildingFile.read(FILE).building("");

  private final LiveLoop loop = new LiveLoop();
  private StateFile state;
  private SiteViews views;
  private SiteCommands commands;

  @BeforeEach
  void guideWithTheWestExitClosed(@TempDir Path folder) {
    var events = new EventLog(folder, line -> {});
    state = new StateFile(folder, "corridor", trouble -> {});
    views = new SiteViews(loop, events);
    commands = new SiteCommands(loop, events, () -> {});
    loop.start();
    loop.guide(CORRIDOR, new RunningCore.Surroundings(new byte[32], state, sent -> {}, events));
    commands.close("anna", new ClosureRequest("west", "G:0,1", null, null, null));
  }

  @AfterEach
  void stop() {
    loop.close();
    state.close();
  }

  static Stream<Runnable> failures() {
    return Stream.of(
        () -> {
          throw new IllegalStateException("on purpose");
        },
        () -> {
          throw new OutOfMemoryError("on purpose");
        });
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aCommandThatFailsHalfWayIsUndone(Runnable failure) {
    assertThatThrownBy(
            () ->
                loop.command(
                    running -> {
                      running.core().reopen("west");
                      failure.run();
                      return "reopened";
                    }))
        .isInstanceOf(UnavailableException.class);

    assertAsBefore(1);
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aReloadThatFailsHalfWayLeavesTheOldBuildingInForce(Runnable failure) {
    Building turned =
        BuildingFile.read(FILE.replace("south", "north") + "name: turned\n").building("");
    GatewayCore core = loop.read(RunningCore::core);
    // Its signs can be read until the core has let go of the old planner.
    List<Sign> signs =
        new AbstractList<>() {
          @Override
          public Sign get(int index) {
            if (core.planner().building().name().equals("turned")) {
              failure.run();
            }
            return turned.signs().get(index);
          }

          @Override
          public int size() {
            return 1;
          }
        };
    var planner = new Planner(turned.withDevices(turned.sensors(), signs), LiveLoop.nowMs());

    assertThatThrownBy(() -> loop.reload(planner)).isInstanceOf(UnavailableException.class);

    assertAsBefore(1);
  }

  @Test
  void aRefusalOrAFailedViewDisturbsNothing() {
    commands.startDrill("anna", List.of(), 600, false);

    assertThatThrownBy(() -> commands.startDrill("anna", List.of("west", "nobody"), 600, false))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> views.routeLines(CORRIDOR, new int[] {7}, new int[0]))
        .isInstanceOf(IndexOutOfBoundsException.class);

    assertAsBefore(0);
    assertThat(views.now().snapshot().drill().sensors()).isEmpty();
  }

  private void assertAsBefore(int restarts) {
    Snapshot now = views.now().snapshot();
    assertThat(now.building()).isSameAs(CORRIDOR).isSameAs(loop.building());
    assertThat(now.closures()).extracting(Closure::id).containsExactly("west");
    assertThat(now.signs().get(0).commanded().arrow()).isEqualTo(Arrow.RIGHT);
    assertThat(loop.traffic().restarts()).isEqualTo(restarts);
  }
}
