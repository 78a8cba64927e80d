package org.wayout.tests.building;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.building.internal.file.BuildingText;
import org.wayout.planner.internal.RandomBuildings;
import org.wayout.planner.internal.building.Building;

class WrittenBuildingsTest {
  @Test
  void whatIsWrittenReadsBackTheSame() {
    for (int seed = 0; seed < 50; seed++) {
      Building building = RandomBuildings.of(seed);
      String text = BuildingText.write(building);
      assertThat(BuildingFile.read(text).draft())
          .usingRecursiveComparison()
          .ignoringFieldsMatchingRegexes(".*line")
          .isEqualTo(building);
    }
  }
}
