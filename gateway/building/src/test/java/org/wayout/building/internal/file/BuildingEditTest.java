package org.wayout.building.internal.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.ProbeId;
import org.wayout.common.internal.SensorWiring;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;

class BuildingEditTest {
  private static final String FILE =
      """
      # Riverside 🏢, surveyed in May
      format: 1
      id: riverside   # names the topics
      floors:
        # the lobby
        - id: G
          map: &typical |   # from the survey
            #######
            E.....E
            #S#####
        - id: 01
          map: *typical
          occupants: 40
      sensors:
      - {id: a, floor: G, at: [1, 1], range: 7.50}  # by the door 🚪
      # east wing
      - id: b
        floor: G   # was 01
        at:
          - 5
          - 1
        node:
      - {id: 🔥, floor: 01, at: [2, 1]}
      signs: []  # none yet
      # the end
      """;

  /** The file with the changes that one gets by replacing words in it. */
  private static String edited(String from, String to) {
    assertThat(FILE).contains(from);
    return BuildingEdit.withTree(FILE, BuildingEdit.tree(FILE.replace(from, to)));
  }

  @Test
  void changedValuesTouchNothingElse() {
    assertThat(BuildingEdit.withTree(FILE, BuildingEdit.tree(FILE))).isEqualTo(FILE);
    for (String[] change :
        new String[][] {
          {"[1, 1], range: 7.50}", "[2, 1], range: 7.50, node: g1}"},
          {", range: 7.50}", "}"},
          {"floor: G   # was", "floor: roof   # was"},
          {"at: [2, 1]", "at: [3, 1]"},
          {"  node:\n", "  node: g2\n"},
          {"    occupants: 40\n", ""},
          {"floors:", "name: Riverside\nfloors:"}
        }) {
      assertThat(edited(change[0], change[1])).isEqualTo(FILE.replace(change[0], change[1]));
    }
  }

  @Test
  void changedLinkKeepsItsComment() {
    String linked = FILE + "links:\n  - {from: \"01:1,1\", to: \"G:1,1\"}  # the chute\n";
    String moved = linked.replace("G:1,1", "G:2,1");
    assertThat(BuildingEdit.withTree(linked, BuildingEdit.tree(moved))).isEqualTo(moved);
  }

  @Test
  void removedDeviceLeavesTheHeadingAboveIt() {
    String b = FILE.substring(FILE.indexOf("- id: b"), FILE.indexOf("- {id: 🔥"));
    assertThat(edited(b, "")).isEqualTo(FILE.replace(b, "")).contains("# east wing");
  }

  @Test
  void firstSignMakesAListAndIdsStayText() {
    assertThat(edited("signs: []", "signs: [{id: 1, floor: 01, at: [3, 1], faces: south}]"))
        .contains(
            "signs: # none yet\n  - {id: \"1\", floor: \"01\", at: [3, 1], faces: south}\n# the end");
  }

  @Test
  void changingAnAnchoredMapLeavesItsCopiesAsTheyWere() {
    Map<String, Object> tree = BuildingEdit.tree(FILE);
    List<Object> floors = new ArrayList<>((List<?>) tree.get("floors"));
    floors.set(0, Map.of("id", "G", "map", "\n  ###\nE...E"));
    tree.put("floors", floors);
    String text = BuildingEdit.withTree(FILE, tree);
    assertThat(text).contains("map: |2 # from the survey\n\n        ###\n      E...E\n");
    assertThat(BuildingFile.read(text).draft().floors().get(1).rows()).contains("E.....E");
  }

  @Test
  void renamedDeviceKeepsItsComment() {
    assertThat(edited("{id: a,", "{id: west, _was: a,"))
        .isEqualTo(FILE.replace("{id: a,", "{id: west,"));
  }

  @Test
  void editedBuildingChangesOnlyWhatDiffers() {
    Building building = BuildingFile.read(FILE).draft();
    List<Sensor> sensors = new ArrayList<>(building.sensors());
    Sensor a = sensors.get(0);
    var probe = new SensorWiring.Probe(new ProbeId(0x6c5aefcL));
    sensors.set(0, a.withWiring(null, probe));
    assertThat(BuildingEdit.rewrite(FILE, building.withDevices(sensors, List.of())))
        .isEqualTo(FILE.replace("[1, 1], ", "[1, 1], ds18b20: 28-000006c5aefc, "));
  }

  @Test
  void editedBuildingKeepsTheFilesOrderOfKeys() {
    String text = FILE.replace("range: 7.50}", "range: 2, node: g1}");
    String moved = text.replace("[1, 1]", "[3, 1]");
    assertThat(BuildingEdit.rewrite(text, BuildingFile.read(moved).draft())).isEqualTo(moved);
  }

  @Test
  void changesMadeMeanwhileAreMergedOrNamed() {
    Object base = BuildingEdit.tree(FILE);
    String theirs = FILE.replace("7.50}", "7.50, node: g1}").replace("40", "45");
    List<String> conflicts = new ArrayList<>();
    Object ours = BuildingEdit.tree(FILE.replace("[1, 1]", "[2, 1]"));
    Object merged = Trees.merge(base, ours, BuildingEdit.tree(theirs), conflicts::add);
    assertThat(BuildingEdit.withTree(theirs, merged)).isEqualTo(theirs.replace("[1, 1]", "[2, 1]"));
    assertThat(conflicts).isEmpty();

    Trees.merge(
        base,
        BuildingEdit.tree(FILE.replace("40", "50")),
        BuildingEdit.tree(theirs),
        conflicts::add);
    assertThat(conflicts).containsExactly("floors \"01\" occupants");
  }

  @Test
  void anyEditReadsBackAndKeepsTheCommentsOutsideIt() {
    var random = new Random(7);
    for (int round = 0; round < 500; round++) {
      Map<String, Object> tree = BuildingEdit.tree(FILE);
      tree.replaceAll((key, value) -> mutated(value, random));
      String text = BuildingEdit.withTree(FILE, tree);
      assertThat(BuildingEdit.tree(text)).as(text).isEqualTo(tree);
      assertThat(text).contains("surveyed in May", "# names the topics", "# the end");
    }
  }

  private static Object mutated(Object value, Random random) {
    if (value instanceof List<?> list) {
      List<Object> items = new ArrayList<>();
      list.stream().filter(i -> random.nextInt(5) > 0).forEach(i -> items.add(mutated(i, random)));
      if (random.nextInt(4) == 0) {
        items.add(Map.of("id", "new: #" + random.nextInt(9)));
        Collections.shuffle(items, random);
      }
      return items;
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> entries = new LinkedHashMap<>();
      map.forEach((key, part) -> entries.put(key, mutated(part, random)));
      entries.keySet().removeIf(key -> random.nextInt(8) == 0);
      return entries;
    }
    return random.nextInt(6) == 0 ? "#" + ".".repeat(random.nextInt(3)) : value;
  }
}
