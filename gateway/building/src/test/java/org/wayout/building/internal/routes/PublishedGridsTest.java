package org.wayout.building.internal.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Place;

/** Route lengths against the optima of Sturtevant's Moving AI benchmarks. */
class PublishedGridsTest {
  private static final int SAMPLE = Integer.getInteger("wayout.gridSample", 20);

  @ParameterizedTest
  @ValueSource(strings = {"32room_000.map", "maze512-32-0.map"})
  void routesAreAsShortAsPublished(String name) throws IOException {
    String data = System.getProperty("wayout.referenceData", "");
    assumeTrue(!data.isEmpty(), "set wayout.referenceData to the folder that holds grids/");
    List<String> rows =
        Files.readAllLines(Path.of(data, "grids", name)).stream()
            .skip(4)
            .map(row -> row.replaceAll("[^.]", "#"))
            .toList();
    List<String> cases =
        Files.readAllLines(Path.of(data, "grids", name + ".scen")).stream()
            .skip(1)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(cases, new Random(1));
    double worst = 0;
    for (String line : cases.subList(0, Math.min(SAMPLE, cases.size()))) {
      double[] numbers =
          Arrays.stream(line.split("\\s+")).skip(4).mapToDouble(Double::parseDouble).toArray();
      var map = new StringBuilder(String.join("\n", rows));
      map.setCharAt((int) (numbers[3] * (rows.get(0).length() + 1) + numbers[2]), 'E');
      var planner =
          new Planner(
              BuildingFile.read(
                      "format: 1\nid: grid\nfloors:\n  - id: G\n    map: |\n"
                          + map.toString().indent(6))
                  .draft(),
              0);
      double lengthM =
          planner.route(planner.graph().cell(new Place(0, numbers[0], numbers[1]))).lengthM();
      assertThat(lengthM).as(line).isCloseTo(numbers[4], within(numbers[4] * 0.001));
      worst = Math.max(worst, Math.abs(lengthM / numbers[4] - 1));
    }
    System.out.printf("%s: worst difference %.5f%%%n", name, worst * 100);
  }
}
