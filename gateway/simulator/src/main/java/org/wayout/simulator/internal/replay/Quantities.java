package org.wayout.simulator.internal.replay;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayout.common.internal.Measure;

/** What a heading, a label or a unit says that its values measure. */
final class Quantities {
  private static final Pattern HEAT =
      words("temp|temperatur\\p{L}*|thermo\\p{L}*|[ul]lt|tc|sens(gas)?t|trggast");
  private static final Pattern DENSITY =
      words("optical ?dens\\p{L}*|od|[ul]lod[fs]?|trg ?obs|sensod");
  private static final Pattern EXTINCTION = words("extinction|ext|ext ?coef\\p{L}*");
  private static final Pattern VISIBILITY = words("visibility|vis");
  private static final Pattern SMOKE = words("smoke|soot|obscuration|obs|extinction|rauch");
  private static final Pattern CO = words("([ul]l)?co(?!2)|carbon ?monoxide");
  private static final Pattern STATE = words("detector|alarm|active|activation|contact|sensact");
  private static final Pattern OTHER =
      words(
          "humidity|rh|battery|battery ?low|tamper|voltage|pressure|rssi|linkquality|([ul]l)?(co2|o2)|carbon ?dioxide");

  private Quantities() {}

  /** What a text names. "Smoke layer temperature" is a temperature. */
  static Optional<Measure> named(String text) {
    if (has(HEAT, text) || Scale.mentionedIn(text).isPresent()) {
      return Optional.of(Measure.TEMPERATURE);
    }
    if (has(CO, text)) {
      return Optional.of(Measure.CO);
    }
    return Stream.of(SMOKE, DENSITY, VISIBILITY).anyMatch(words -> has(words, text))
        ? Optional.of(Measure.SMOKE)
        : Optional.empty();
  }

  /** What the unit in a text measures, where it can be nothing else. */
  static Optional<Measure> ofUnit(String text) {
    if (Scale.of(text).isPresent() || Scale.mentionedIn(text).isPresent()) {
      return Optional.of(Measure.TEMPERATURE);
    }
    return Stream.of(Measure.SMOKE, Measure.CO)
        .filter(m -> LevelUnit.mentionedIn(m, text).filter(LevelUnit::telling).isPresent())
        .findFirst();
  }

  /** Whether a cell under "unit" is one, and not the name of a device. */
  static boolean isUnit(String text) {
    return ofUnit(text).isPresent() || TableHeader.isUnit(text);
  }

  /** Whether a text names what a sensor measures. A detector may be one of smoke or of CO. */
  static boolean suits(String text, Measure measure) {
    Optional<Measure> named = named(text).or(() -> ofUnit(text));
    if (measure == Measure.DETECTOR) {
      return has(STATE, text)
          || (ofUnit(text).isEmpty() && named.filter(m -> m != Measure.TEMPERATURE).isPresent());
    }
    return named.equals(Optional.of(measure)) && !has(OTHER, text);
  }

  /** Whether a text names something that no sensor here measures, such as humidity or CO₂. */
  static boolean isForeign(String text) {
    return has(OTHER, text) && named(text).isEmpty();
  }

  /** The unit that a name for smoke implies. */
  static Optional<LevelUnit> impliedSmokeUnit(String text) {
    if (has(DENSITY, text)) {
      return Optional.of(LevelUnit.OPTICAL_DENSITY);
    }
    if (has(VISIBILITY, text)) {
      return Optional.of(LevelUnit.VISIBILITY);
    }
    return has(EXTINCTION, text) ? Optional.of(LevelUnit.EXTINCTION) : Optional.empty();
  }

  static String noun(Measure measure) {
    return switch (measure) {
      case TEMPERATURE -> "temperature";
      case SMOKE -> "smoke";
      case CO -> "CO";
      case DETECTOR -> "on or off";
    };
  }

  private static boolean has(Pattern words, String text) {
    return words.matcher(Scale.plain(text.replaceAll("(?<=[a-z]{2})(?=[A-Z])", " "))).find();
  }

  private static Pattern words(String any) {
    return Pattern.compile("(?<!\\p{L})(" + any + ")(?!\\p{L})");
  }
}
