package org.wayout.simulator.internal.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayout.simulator.internal.physical.Plans.AT_ONCE;
import static org.wayout.simulator.internal.physical.Plans.building;
import static org.wayout.simulator.internal.physical.Plans.incident;
import static org.wayout.simulator.internal.physical.Plans.walled;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.paper.Cost;

/** What people make of air that a table dictates: one state in the west, another in the east. */
class TurningBackTest {
  private static final String CORRIDOR = walled("E" + ".".repeat(90) + "E", 2);
  private static final Building SIGNED =
      building(
          "signs: [{id: a, floor: 0, at: [14, 1], faces: east}, {id: b, floor: 0, at: [30, 1], faces: east}]",
          CORRIDOR);
  private static final String CLEAR = "20,0,0";
  private static final String CROWD =
      "people: [{floor: 0, from: [34, 1], to: [40, 2], count: 20}]\n";

  @TempDir private Path folder;

  static Stream<Guide> guides() {
    return Stream.of(Guide.FIXED, new Guide.Paper(Cost.TIME), Guide.WAYOUT);
  }

  /** Each state is °C, extinction and ppm at head height. The west is the first 10 m. */
  private Incident inAir(Building building, String west, String east, String keys)
      throws IOException {
    Path table = folder.resolve("air.csv");
    Files.writeString(
        table,
        "s,C,1/m,ppm,C,1/m,ppm\nTime,Tw,Kw,COw,Te,Ke,COe\n0,%1$s,%2$s\n10,%1$s,%2$s\n"
            .formatted(west, east));
    return incident(
        building,
        AT_ONCE
            + keys
            + """
            recording:
              file: '%s'
              temperature: T$
              smoke: K$
              head_temperature: T$
              head_smoke: K$
              head_co: CO$
              points: [{name: w, floor: 0, at: [5, 1]}, {name: e, floor: 0, at: [15, 1]}]
            """
                .formatted(table));
  }

  private static IntStream exitColumns(Incident incident, Guide guide) {
    return Plans.walkers(incident, guide).stream()
        .mapToInt(walker -> incident.venue.space.column(walker.spot))
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("guides")
  void peopleTurnBackFromSmokeAndHeatThoughTheSignsPointOn(Guide guide) throws IOException {
    for (String west : List.of("20,0.5,0", "70,0,0", "300,0,0")) {
      Outcome outcome = inAir(SIGNED, west, CLEAR, CROWD).evacuate(guide, 0.77);
      assertThat(outcome.evacuated()).isEqualTo(20);
      assertThat(outcome.turnedBack()).isEqualTo(20);
      assertThat(outcome.untenableS()).isZero();
      assertThat(outcome.lastOutS()).as("no sign lures them back").isLessThan(90);
    }
  }

  @Test
  void thinSmokeIsWalkedThrough() throws IOException {
    assertThat(exitColumns(inAir(SIGNED, "20,0.25,0", CLEAR, CROWD), Guide.FIXED))
        .containsExactly(0);
    assertThat(
            exitColumns(inAir(SIGNED, "20,0.5,0", CLEAR, CROWD + "turn_back_m: 3\n"), Guide.FIXED))
        .containsExactly(0);
  }

  @Test
  void theOnlyWayOutIsTakenThroughSmokeButNotIntoDeadlyHeat() throws IOException {
    Building deadEnd = building("", CORRIDOR.replace(".E", ".#"));
    assertThat(inAir(deadEnd, "70,5,0", CLEAR, CROWD).evacuate(Guide.FIXED, 1).evacuated())
        .isEqualTo(20);
    Incident cutOff = inAir(deadEnd, "300,5,0", CLEAR, CROWD + "duration_s: 100\n");
    assertThat(cutOff.evacuate(Guide.FIXED, 1).inside()).isEqualTo(20);
    assertThat(exitColumns(cutOff, Guide.FIXED)).allMatch(column -> column > 20);
  }

  @Test
  void smokeSlowsPeople() throws IOException {
    String one = "people: [{floor: 0, at: [41, 1]}]\nturn_back_m: 0\n";
    double clearS = inAir(SIGNED, CLEAR, CLEAR, one).evacuate(Guide.FIXED, 1).lastOutS();
    double smokyS = inAir(SIGNED, "20,4,0", "20,4,0", one).evacuate(Guide.FIXED, 1).lastOutS();
    assertThat(clearS / smokyS).isCloseTo(1 - 0.057 * 4 / 0.706, within(0.01));
  }

  @Test
  void smokeHidesASign() throws IOException {
    Building warned =
        building(
            "sensors: [{id: t, floor: 0, at: [3, 1]}]\nsigns: [{id: a, floor: 0, at: [18, 1], faces: east}]",
            CORRIDOR);
    String one = "people: [{floor: 0, at: [36, 1]}]\nturn_back_m: 0\n";
    double clearS = inAir(warned, "58,0,0", CLEAR, one).evacuate(Guide.WAYOUT, 1).lastOutS();
    double smokyS = inAir(warned, "58,0,0", "20,0.5,0", one).evacuate(Guide.WAYOUT, 1).lastOutS();
    // They walk 12 m on before they can read it from 6 m, and the same way back.
    assertThat(smokyS * (1 - 0.057 * 0.5 / 0.706) - clearS).isCloseTo(2 * 12 / 1.2, within(3.0));
  }

  @Test
  void tenMinutesAtAThousandPpmOfCoAreAboutTheLimit() throws IOException {
    String slow = "speed_m_s: 0.1\npeople: [{floor: 0, at: [%d, 1]}]\n";
    Building deadEnd = building("", CORRIDOR.replace(".E", ".#"));
    assertThat(
            inAir(deadEnd, "20,0,1000", "20,0,1000", slow.formatted(61))
                .evacuate(Guide.FIXED, 1)
                .coDose())
        .isCloseTo(0.286, within(0.002));
    assertThat(
            inAir(deadEnd, "20,0,1000", "20,0,1000", slow.formatted(66))
                .evacuate(Guide.FIXED, 1)
                .overcome())
        .isEqualTo(1);
  }
}
