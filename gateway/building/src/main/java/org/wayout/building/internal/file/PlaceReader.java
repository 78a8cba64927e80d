package org.wayout.building.internal.file;

import java.util.Optional;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Link;
import org.wayout.planner.internal.building.NamedPlace;
import org.wayout.planner.internal.building.Occupants;
import org.wayout.planner.internal.building.Place;

/** Reads links, named places and occupants. */
final class PlaceReader {
  private final PlaceFields places;
  private final Building building;
  private final Findings findings;
  private final Ids ids;

  PlaceReader(PlaceFields places, Building building, Findings findings) {
    this.places = places;
    this.building = building;
    this.findings = findings;
    ids = new Ids(findings);
  }

  Optional<Link> link(Yaml item) {
    var fields = new Fields(item, "a link", findings, "from", "to", "length", "one_way");
    Optional<Place> from = end(fields, "from");
    Optional<Place> to = end(fields, "to");
    Optional<Double> lengthM = fields.number("length", 0.01, 10_000);
    boolean oneWay = fields.flag("one_way").orElse(false);
    return from.flatMap(
        a ->
            to.map(b -> new Link(a, b, lengthM.orElse(usualLengthM(a, b)), oneWay, fields.line())));
  }

  private double usualLengthM(Place a, Place b) {
    return Math.max(
        building.cellSizeM(),
        Math.hypot(a.xM() - b.xM(), a.yM() - b.yM())
            + Math.abs(a.floor() - b.floor()) * building.stairLengthM());
  }

  private Optional<Place> end(Fields fields, String key) {
    return fields
        .require(key, "'G:4,1'")
        .text(key)
        .filter(text -> !building.floors().isEmpty())
        .flatMap(text -> PlaceFields.attempt(fields, key, () -> places.linkEnd(text)));
  }

  Optional<NamedPlace> namedPlace(Yaml item) {
    var fields = new Fields(item, "a place", findings, "id", "name", "floor", "at");
    Optional<String> id = ids.read(fields, "place");
    Optional<String> name = fields.text("name");
    return places
        .read(fields, "place " + Words.quote(id.orElse("?")))
        .flatMap(at -> id.map(text -> new NamedPlace(text, name.orElse(text), at, fields.line())));
  }

  Optional<Occupants> occupants(Yaml item) {
    var fields = new Fields(item, "an area of occupants", findings, "floor", "from", "to", "count");
    Optional<Integer> count =
        fields.require("count", "40").whole("count", 0, FloorReader.MAX_OCCUPANTS);
    return places
        .readArea(fields)
        .flatMap(where -> count.map(people -> new Occupants(where, people)));
  }
}
