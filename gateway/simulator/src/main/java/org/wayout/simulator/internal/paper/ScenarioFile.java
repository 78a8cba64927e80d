package org.wayout.simulator.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayout.building.internal.file.Fields;
import org.wayout.building.internal.file.Findings;
import org.wayout.building.internal.file.PlaceFields;
import org.wayout.building.internal.file.Yaml;
import org.wayout.building.internal.file.YamlParser;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Occupants;

/** A scenario file, read as far as its {@code model}. */
public final class ScenarioFile {
  /** The values of {@code model}. */
  public enum Model {
    PAPER,
    PHYSICAL
  }

  public static final int MAX_MEGABYTES = 4;
  public static final int MAX_PEOPLE = 1_000_000;
  private static final int FORMAT = 1;
  private static final int MAX_ITEMS = 10_000;
  private static final int MAX_SLOTS = 100_000;

  private final String name;
  private final Findings findings = new Findings();
  private final Yaml root;
  private final Model model;

  /** Throws an {@link InputException} unless the file is YAML that names a known model. */
  public ScenarioFile(String name, byte[] bytes) {
    this.name = name;
    Optional<Yaml> parsed = YamlParser.parse(SavedText.decode(bytes).text(), findings);
    findings.requireNoErrors(name);
    root = parsed.orElseThrow();
    Fields head = head(root, findings);
    head.whole("format", 1, Integer.MAX_VALUE)
        .filter(format -> format > FORMAT)
        .ifPresent(
            format ->
                head.error(
                    "format",
                    "format %s is newer than this WayOut, which reads format %s; upgrade it"
                        .formatted(format, FORMAT)));
    Optional<Model> named = head.require("model", "paper").choice("model", Model.class);
    findings.requireNoErrors(name);
    model = named.orElseThrow();
  }

  /** The keys that all models share. Each model judges the others. */
  private static Fields head(Yaml root, Findings findings) {
    Yaml shared =
        root instanceof Yaml.Mapping all
            ? new Yaml.Mapping(
                all.span(),
                Stream.of("model", "format").map(all::entry).flatMap(Optional::stream).toList(),
                all.flow())
            : root;
    return new Fields(shared, "a scenario", findings, "model", "format");
  }

  public Model model() {
    return model;
  }

  /** The top of the file, which may have these keys besides those that all models share. */
  public Fields body(String... keys) {
    return item(
        root,
        "a scenario",
        Stream.concat(Stream.of("model", "format"), Arrays.stream(keys)).toArray(String[]::new));
  }

  /** A mapping within the file, whose mistakes are reported with all the others. */
  public Fields item(Yaml item, String what, String... keys) {
    return new Fields(item, what, findings, keys);
  }

  /** The key {@code people}, or else the building's occupants. */
  public List<Occupants> people(Fields body, Building building) {
    var places = new PlaceFields(building);
    List<Occupants> people =
        body.get("people").isEmpty()
            ? building.occupants()
            : each(body, "people", item -> group(item, places));
    long headcount = people.stream().mapToLong(Occupants::count).sum();
    if (headcount > MAX_PEOPLE) {
      body.error(
          "people",
          "there are %s people, past the limit of %s; simulate fewer"
              .formatted(headcount, MAX_PEOPLE));
    }
    return people;
  }

  /** Throws an {@link InputException} that lists every mistake found so far. */
  public void requireNoErrors() {
    findings.requireNoErrors(name);
  }

  /** The scenario, or an {@link InputException} that lists every mistake. */
  public PaperScenario paper(Building building) {
    if (model != Model.PAPER) {
      throw new InputException(name + ": this command needs a scenario with \"model: paper\"");
    }
    Fields body = body("hops_per_slot", "exit_capacity", "max_slots", "fires", "people");
    var places = new PlaceFields(building);
    PaperScenario usual = PaperScenario.EMPTY;
    var scenario =
        new PaperScenario(
            body.whole("hops_per_slot", 1, 10_000).orElse(usual.hopsPerSlot()),
            body.whole("exit_capacity", 1, MAX_PEOPLE).orElse(usual.exitCapacity()),
            body.whole("max_slots", 1, MAX_SLOTS).orElse(usual.maxSlots()),
            each(body, "fires", item -> fire(item, places)),
            people(body, building));
    requireNoErrors();
    return scenario;
  }

  private Optional<PaperScenario.Ignition> fire(Yaml item, PlaceFields places) {
    Fields fields = item(item, "a fire", "floor", "at", "slot");
    int slot = fields.whole("slot", 1, MAX_SLOTS).orElse(1);
    return places.read(fields, "the fire").map(at -> new PaperScenario.Ignition(at, slot));
  }

  private Optional<Occupants> group(Yaml item, PlaceFields places) {
    Fields fields = item(item, "a group of people", "floor", "at", "from", "to", "count");
    int count = fields.whole("count", 0, MAX_PEOPLE).orElse(1);
    if (fields.get("at").isEmpty()) {
      return places.readArea(fields).map(area -> new Occupants(area, count));
    }
    if (fields.get("from").isPresent() || fields.get("to").isPresent()) {
      fields.error(
          "at", "a group stands either \"at\" a place or between \"from\" and \"to\"; keep one");
    }
    return places.read(fields, "the group").map(at -> PaperScenario.standingAt(at, count));
  }

  private static <T> List<T> each(Fields file, String key, Function<Yaml, Optional<T>> reader) {
    return file.list(key, MAX_ITEMS).stream().map(reader).flatMap(Optional::stream).toList();
  }
}
