package org.wayout.web.internal.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.planner.internal.hazard.Zones;

class PassageTest {
  @Test
  void wideExitsAndTallStairsAreOneEachWithANameOfTheirOwn() {
    var graph =
        new CellGraph(
            BuildingFile.read(
                    """
                    format: 1
                    id: test
                    floors:
                      - id: G
                        map: |
                          #E#EE##########
                          #...........SS#
                          ###############
                      - id: "1"
                        map: |
                          ###############
                          #...........SS#
                          ###############
                    sensors:
                      - {id: upstairs, floor: "1", at: [10, 1]}
                    """)
                .building("test.yaml"));

    List<Passage> passages = Passage.allOf(graph, new Zones(graph));

    assertThat(passages)
        .extracting(Passage::name, passage -> passage.landings().size())
        .containsExactly(
            tuple("North-west exit", 1), tuple("North-west exit 2", 1), tuple("East stair", 2));
    assertThat(passages.get(2).landings())
        .extracting(Passage.OnFloor::sensors)
        .containsExactly(new int[0], new int[] {0});
  }
}
