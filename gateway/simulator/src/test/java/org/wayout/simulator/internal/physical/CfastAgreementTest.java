package org.wayout.simulator.internal.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayout.simulator.internal.physical.Plans.building;
import static org.wayout.simulator.internal.physical.Plans.incident;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.physical.Air.Height;

/** Our fires beside CFAST's, in the same office. It prints the table of docs/physical-model.md. */
class CfastAgreementTest {
  private static final Path ROOT = Path.of(System.getProperty("wayout.root"));
  private static final int END_S = 560;

  /** The side rooms, which CFAST was not given, stay behind their doors. */
  @ParameterizedTest
  @CsvSource({
    "01-fast, 0, 9, 5, fast, 2000, true, true",
    "02-medium, 0, 9, 5, medium, 2000, true, true",
    "05-medium-room-shut, 0, 9, 5, medium, 2000, false, true",
    "06-medium-stairs-shut, 0, 9, 5, medium, 2000, true, false",
    "09-first-fast, 1, 32, 17, fast, 2000, true, true",
    "14-stair-fast, 0, 46, 4, fast, 1000, false, true"
  })
  void smokeComesBeforeHeatAndAtAboutCfastsTime(
      String name,
      int floor,
      int x,
      int y,
      String growth,
      int peakKw,
      boolean roomOpen,
      boolean stairsOpen)
      throws IOException {
    String office =
        Files.readString(ROOT.resolve("gateway/building/src/test/resources/smoke/office.yaml"));
    Building building =
        withDoors(
            BuildingFile.read(office).building("office"), floor, roomOpen ? x : -1, stairsOpen);
    String duration = "duration_s: " + END_S + "\n";
    Incident ours =
        incident(
            building,
            duration
                + "fires: [{floor: '%s', at: [%d, %d], growth: %s, peak_kw: %d}]"
                    .formatted(floor, x, y, growth, peakKw));
    Incident cfast =
        incident(
            building,
            duration
                + "recording: {file: '%s', head_temperature: '$:head_c', head_smoke: '$:head_vis_m'}"
                    .formatted(
                        ROOT.resolve(
                            "gateway/building/src/test/resources/smoke/" + name + ".csv")));
    int[] ways =
        Objects.requireNonNull(cfast.scenario.recording()).points().stream()
            .mapToInt(point -> ours.venue.space.cell(point.at()))
            .filter(cell -> cell != ours.venue.space.cell(ours.scenario.fires().get(0).at()))
            .toArray();
    int[] apartS =
        Arrays.stream(ways)
            .filter(cell -> Math.max(smokyS(ours, cell), smokyS(cfast, cell)) < END_S)
            .map(cell -> smokyS(ours, cell) - smokyS(cfast, cell))
            .sorted()
            .toArray();
    System.out.printf(
        "%s: smoky %d (CFAST %d), hot %d (CFAST %d), ours later by %s s%n",
        name,
        Arrays.stream(ways).filter(cell -> smokyS(ours, cell) < END_S).count(),
        Arrays.stream(ways).filter(cell -> smokyS(cfast, cell) < END_S).count(),
        Arrays.stream(ways).filter(cell -> hotS(ours, cell) < END_S).count(),
        Arrays.stream(ways).filter(cell -> hotS(cfast, cell) < END_S).count(),
        apartS.length == 0
            ? "-"
            : apartS[0]
                + " to "
                + apartS[apartS.length - 1]
                + ", median "
                + apartS[apartS.length / 2]);
    for (int cell : ways) {
      assertThat(smokyS(ours, cell)).isLessThanOrEqualTo(hotS(ours, cell));
    }
    if (name.contains("room-shut")) {
      assertThat(Arrays.stream(ways).map(cell -> smokyS(ours, cell))).containsOnly(END_S);
    } else {
      assertThat(apartS[apartS.length / 2]).isBetween(-120, 120);
    }
  }

  private static int smokyS(Incident incident, int cell) {
    return incident.fire.firstSecond(END_S, air -> air.extinction(cell, Height.HEAD) > 0.3);
  }

  private static int hotS(Incident incident, int cell) {
    return incident.fire.firstSecond(END_S, air -> air.celsius(cell, Height.HEAD) >= 60);
  }

  /** Rows 9 and 13 are the corridor's walls, in which a gap of one cell leads to a room. */
  private static Building withDoors(
      Building office, int fireFloor, int openColumn, boolean stairsOpen) {
    return building(
        office.sensors().stream()
            .map(
                sensor ->
                    "  - {id: %s, floor: %d, at: [%s, %s]}\n"
                        .formatted(
                            sensor.id(), sensor.at().floor(), sensor.at().xM(), sensor.at().yM()))
            .collect(Collectors.joining("", "sensors:\n", "")),
        office.floors().stream()
            .map(
                floor -> {
                  List<String> rows = new ArrayList<>(floor.rows());
                  for (int row : new int[] {9, 13}) {
                    var wall = new StringBuilder(rows.get(row).replace("#.#", "#D#"));
                    if (floor.equals(office.floors().get(fireFloor))
                        && openColumn >= 0
                        && wall.charAt(openColumn) == 'D') {
                      wall.setCharAt(openColumn, '.');
                    }
                    rows.set(
                        row,
                        stairsOpen
                            ? wall.toString()
                            : wall.toString().replace("...", "DDD").replace("..", "DD"));
                  }
                  return String.join("\n", rows);
                })
            .toArray(String[]::new));
  }
}
