package org.wayout.simulator.internal.replay;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.planner.internal.building.Sensor;

/** Finds a sensor's id in the name that a database gives to its series. */
final class SeriesName {
  private static final Pattern TAG = Pattern.compile("(?:=|: )\\s*\"?([^,\"{}=]+)");
  private static final String QUANTITY =
      "(?:temperature|temp|celsius|smoke|smoke density|smoke density dbm|smoke pct m|co|co ppm"
          + "|carbon monoxide|value|mean|state)";
  private static final Pattern AFFIX = Pattern.compile("^" + QUANTITY + " | " + QUANTITY + "$");

  private SeriesName() {}

  /**
   * The ids that a name may hold, as {@link TableHeader#key}s. It is "west" in {@code
   * sensor.west_temperature}, {@code air{sensor="west"}} and {@code site/west/value}.
   */
  static Set<String> ids(String name) {
    Set<String> ids = new HashSet<>();
    Stream.of(
            Stream.of(name, name.substring(name.indexOf('.') + 1)),
            Arrays.stream(name.split("[./]", -1)),
            TAG.matcher(name).results().map(tag -> tag.group(1)))
        .flatMap(parts -> parts)
        .map(TableHeader::key)
        .forEach(
            part -> {
              ids.add(part);
              ids.add(AFFIX.matcher(part).replaceFirst(""));
            });
    return ids;
  }

  /** What a name says apart from the id in it, which may itself be "smoke-lobby". */
  static String without(String id, String name) {
    String spelt =
        Arrays.stream(id.split("[\\s_-]+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("[\\s_-]+"));
    return name.replaceFirst("(?iu)(?<![\\p{L}\\d])" + spelt + "(?![\\p{L}\\d])", " ").strip();
  }

  /** Whether a name that holds a sensor's id says nothing against what that sensor measures. */
  static boolean fits(Sensor sensor, String name) {
    String rest = without(sensor.id(), name);
    return Quantities.suits(rest, sensor.measures())
        || (Quantities.named(rest).isEmpty() && !Quantities.isForeign(rest));
  }
}
