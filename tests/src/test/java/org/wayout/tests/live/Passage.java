package org.wayout.tests.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.ProbeId;
import org.wayout.common.internal.SignWiring;

/**
 * A passage whose one sign normally points left, at the sensor {@code west}. Sign and sensor are on
 * different nodes, so only a gateway can turn the sign.
 */
final class Passage {
  static final String FILE =
      """
      format: 1
      id: passage
      floors:
        - id: G
          map: |
            ###############
            E.............E
            ###############
      sensors:
        - {id: west, floor: G, at: [2, 1], range: 1.5, node: sensing, ds18b20: 28-000000000001}
      signs:
        - {id: hall, floor: G, at: [5, 1], faces: south, node: showing, matrix: {position: 0}}
      """;
  static final ProbeId WEST = new ProbeId(1);
  static final SignWiring HALL = BuildingFile.read(FILE).building("").signs().get(0).wiring();

  private Passage() {}

  static Path write(Path folder) throws IOException {
    return Files.writeString(folder.resolve("passage.yaml"), FILE);
  }

  /** A message with one reading, as a stand-in for a node sends it. */
  static String reading(long seq, String sensor, String celsius) {
    return "{\"boot\":\"a\",\"seq\":%s,\"readings\":[{\"sensor\":\"%s\",\"celsius\":%s}]}"
        .formatted(seq, sensor, celsius);
  }
}
