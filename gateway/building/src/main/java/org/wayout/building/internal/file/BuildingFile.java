package org.wayout.building.internal.file;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;

/**
 * A building file as read, with every mistake in it.
 *
 * @param draft all that could be read, without the devices and links that could not
 * @param plannable whether the draft is all that the file says; it may still have floor with no way
 *     out
 */
public record BuildingFile(
    Building draft, boolean plannable, List<Finding> errors, List<Finding> warnings) {
  public static final int FORMAT = 1;
  public static final int MAX_MEGABYTES = 64;

  private static final int MAX_ITEMS = 200_000;
  private static final Building NOTHING =
      new Building(
          "?", "?", 1, 8, 10, 100, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
          List.of());

  /** Reads a file in any encoding that Notepad offers. */
  public static BuildingFile read(byte[] bytes) {
    SavedText saved = SavedText.decode(bytes);
    var findings = new Findings();
    if (saved.charset().equals(SavedText.WINDOWS)) {
      int line =
          1 + (int) saved.text().chars().takeWhile(c -> c < 128).filter(c -> c == '\n').count();
      findings.warn(
          line,
          "the file is not Unicode, so it was read as Windows-1252; if letters on this line look wrong, save it as UTF-8");
    }
    return read(saved.text(), findings);
  }

  public static BuildingFile read(String text) {
    return read(text.replace("\r\n", "\n"), new Findings());
  }

  private static BuildingFile read(String text, Findings findings) {
    var maps =
        new MapBlocks(
            Whitespace.tidy(
                text,
                findings,
                guess ->
                    YamlParser.parseIndented(new MapBlocks(guess).rest(), new Findings())
                        .isPresent()));
    maps.warnOfUnevenIndentation(findings);
    Building draft =
        YamlParser.parseIndented(maps.rest(), findings)
            .map(root -> building(root, maps, findings))
            .orElse(NOTHING);
    boolean plannable = findings.errors().isEmpty();
    if (!draft.floors().isEmpty()) {
      WayCheck.check(draft, findings);
    }
    return new BuildingFile(draft, plannable, findings.errors(), findings.warnings());
  }

  /** The building, or an {@link InputException} that lists every error under this file name. */
  public Building building(String fileName) {
    if (!errors.isEmpty()) {
      throw new InputException(Findings.describe(fileName, errors));
    }
    return draft;
  }

  private static Building building(Yaml root, MapBlocks maps, Findings findings) {
    if (root instanceof Yaml.Mapping top
        && top.entry("format").map(Yaml.Entry::value).orElse(root) instanceof Yaml.Scalar format
        && Words.parseNumber(format.text()).filter(number -> number > FORMAT).isPresent()) {
      findings.error(
          format.line(),
          "this file is in format "
              + format.text()
              + ", and this WayOut reads format "
              + FORMAT
              + "; upgrade WayOut");
      return NOTHING;
    }
    var file =
        new Fields(
            root,
            "the building file",
            findings,
            "format",
            "id",
            "name",
            "cell_size",
            "moves",
            "stair_length",
            "limit_c",
            "floors",
            "links",
            "sensors",
            "signs",
            "nodes",
            "places",
            "occupants");
    file.require("format", "1").whole("format", 1, FORMAT);
    String id = file.require("id", "riverside").text("id").orElse("?");
    String name = file.text("name").orElse(id);
    double cellSizeM = file.number("cell_size", 0.01, 100).orElse(NOTHING.cellSizeM());
    int moves =
        file.word("moves", List.of("8", "4")).map(Integer::parseInt).orElse(NOTHING.moves());
    double stairLengthM = file.number("stair_length", 0.01, 1000).orElse(NOTHING.stairLengthM());
    double limitC = file.number("limit_c", 20, 1500).orElse(NOTHING.limitC());
    var floors = new FloorReader(file, maps, findings);
    var bare =
        new Building(
            id,
            name,
            cellSizeM,
            moves,
            stairLengthM,
            limitC,
            floors.floors(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    var places = new PlaceFields(bare);
    var wiring = new WiringCheck(findings);
    var devices = new DeviceReader(places, limitC, findings, wiring);
    var placed = new PlaceReader(places, bare, findings);
    var building =
        new Building(
            id,
            name,
            cellSizeM,
            moves,
            stairLengthM,
            limitC,
            floors.floors(),
            each(file, "links", placed::link),
            each(file, "sensors", devices::sensor),
            each(file, "signs", devices::sign),
            each(file, "nodes", devices::node),
            each(file, "places", placed::namedPlace),
            Stream.concat(
                    floors.occupants(bare), each(file, "occupants", placed::occupants).stream())
                .toList());
    wiring.checkReservedPins();
    return building;
  }

  private static <T> List<T> each(Fields file, String key, Function<Yaml, Optional<T>> reader) {
    return file.list(key, MAX_ITEMS).stream().map(reader).flatMap(Optional::stream).toList();
  }
}
