package org.wayout.tests.faults;

import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.planner.internal.building.Building;

/**
 * One sign with three ways out: left is the shortest, then right, then back. Its own node, "near",
 * watches the start of each way; node "far" watches the doors at the ends of left and right.
 */
final class Junction {
  static final String SIGN = "junction";

  static final String FILE =
      """
      format: 1
      id: tee
      floors:
        - id: G
          map: |
            ###########################
            E.........................E
            ############.##############
            ############.##############
            ############.##############
            ############.##############
            ############.##############
            ############.##############
            ############..............E
            ###########################
      sensors:
        - {id: left, floor: G, at: [7, 1], range: 2, node: near, ds18b20: 28-000000000001}
        - {id: right, floor: G, at: [17, 1], range: 2, node: near, ds18b20: 28-000000000002}
        - {id: back, floor: G, at: [12, 6], range: 2, node: near, ds18b20: 28-000000000003}
        - {id: left-door, floor: G, at: [1, 1], range: 2, node: far, ds18b20: 28-000000000004}
        - {id: right-door, floor: G, at: [25, 1], range: 2, node: far, ds18b20: 28-000000000005}
        - {id: smoke, floor: G, at: [4, 1], range: 2, node: far, contact: {pin: 5}}
        - {id: panel, floor: G, at: [12, 1], node: near, contact: {pin: 6, source: panel}}
        - id: slow
          floor: G
          at: [20, 8]
          range: 2
          node: far
          silence_s: 120
          bluetooth: {address: "54:48:E6:8F:80:A5", format: bthome}
      signs:
        - {id: junction, floor: G, at: [12, 1], faces: south, node: near, matrix: {position: 0}}
      """;

  private Junction() {}

  static Building building(String file) {
    return BuildingFile.read(file).building("junction.yaml");
  }

  static SimulatedSite withOneGateway() {
    return SimulatedSite.of(building(FILE), 1).shows(SIGN, Arrow.LEFT);
  }

  static SimulatedSite withStandby() {
    return SimulatedSite.of(building(FILE), 2).shows(SIGN, Arrow.LEFT);
  }
}
