package org.wayout.building.internal.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.CellKind;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Occupants;

/** Reads the floors and their maps. */
final class FloorReader {
  private static final int MAX_FLOORS = 2000;
  private static final int MAX_CELLS = 25_000_000;
  static final int MAX_OCCUPANTS = 1_000_000;

  private final MapBlocks maps;
  private final Findings findings;
  private final List<Floor> floors = new ArrayList<>();
  private final Map<Integer, Integer> occupants = new LinkedHashMap<>();
  private long cells;

  FloorReader(Fields file, MapBlocks maps, Findings findings) {
    this.maps = maps;
    this.findings = findings;
    var ids = new Ids(findings);
    for (Yaml item : file.require("floors", "[{id: G, map: ...}]").list("floors", MAX_FLOORS)) {
      var fields =
          new Fields(item, "a floor", findings, "id", "name", "map", "drawing", "occupants");
      String id = ids.read(fields, "floor").orElse("?");
      Floor floor = floor(fields, id);
      cells += (long) floor.width() * floor.height();
      if (cells > MAX_CELLS) {
        fields.error(
            "map",
            "the maps up to here span "
                + cells
                + " cells, past the limit of "
                + MAX_CELLS
                + "; use a larger cell_size, or one file for each building");
        floors.clear();
        occupants.clear();
        return;
      }
      checkCharacters(floor, fields.get("map").flatMap(maps::of).isPresent());

      fields
          .whole("occupants", 0, MAX_OCCUPANTS)
          .ifPresent(count -> occupants.put(floors.size(), count));
      floors.add(floor);
    }
    if (file.get("floors")
        .filter(list -> list instanceof Yaml.Sequence s && s.items().isEmpty())
        .isPresent()) {
      file.error("floors", "there are no floors; add one with an id and a map");
    }
  }

  List<Floor> floors() {
    return List.copyOf(floors);
  }

  Stream<Occupants> occupants(Building building) {
    return occupants.entrySet().stream()
        .map(floor -> new Occupants(building.wholeFloor(floor.getKey()), floor.getValue()));
  }

  private Floor floor(Fields fields, String id) {
    Optional<Yaml> map = fields.require("map", "|").get("map");
    Optional<MapBlocks.Block> block = map.flatMap(maps::of);
    List<String> rows =
        block
            .map(MapBlocks.Block::rows)
            .or(() -> map.map(value -> inlineRows(fields, value)))
            .orElse(List.of());
    Floor.Drawing drawing =
        fields.fields("drawing", "file", "scale", "at").flatMap(FloorReader::drawing).orElse(null);
    return new Floor(
        id,
        fields.text("name").orElse(id),
        rows,
        drawing,
        map.map(Yaml::line).orElse(fields.line()) + (block.isPresent() ? 1 : 0));
  }

  /** A map that a program wrote as quoted text. */
  private static List<String> inlineRows(Fields fields, Yaml value) {
    if (value instanceof Yaml.Scalar s
        && (s.style() == Yaml.Style.QUOTED
            || s.style() == Yaml.Style.LITERAL
            || (s.style() == Yaml.Style.PLAIN && !s.text().contains(" ")))) {
      return s.text().stripTrailing().lines().map(String::stripTrailing).toList();
    }
    fields.error(
        "map",
        "the rows of this map would run together; write \"map: |\" and the rows below it, indented");
    return List.of();
  }

  private static Optional<Floor.Drawing> drawing(Fields fields) {
    fields.require("file", "ground.png").require("scale", "0.05");
    double[] at = fields.point("at").orElse(new double[2]);
    Optional<Double> scale = fields.number("scale", 0.00001, 100);
    return fields
        .text("file")
        .flatMap(file -> scale.map(metres -> new Floor.Drawing(file, metres, at[0], at[1])));
  }

  private void checkCharacters(Floor floor, boolean rowToALine) {
    for (int row = 0; row < floor.height(); row++) {
      String text = floor.rows().get(row);
      long reported = 0;
      for (int column = 0; column < text.length(); column++) {
        char symbol = text.charAt(column);
        if (CellKind.of(symbol).symbol() != symbol && text.indexOf(symbol) == column) {
          findings.error(
              floor.line() + (rowToALine ? row : 0),
              "unknown map character "
                  + name(symbol)
                  + " in column "
                  + column
                  + ", row "
                  + row
                  + " of floor "
                  + floor.id()
                  + "; "
                  + (symbol == 'd' || symbol == 'e' || symbol == 's'
                      ? "write it as a capital"
                      : "use # for wall, . for floor, D for door, E for exit, S for stair, or a space for outside"));
          if (++reported == 3) {
            break;
          }
        }
      }
    }
  }

  private static String name(char symbol) {
    if (symbol == '\t') {
      return "(a tab)";
    }
    return symbol > ' ' && symbol < 127
        ? "\"" + symbol + "\""
        : String.format("U+%04X (%s)", (int) symbol, Character.getName(symbol));
  }
}
