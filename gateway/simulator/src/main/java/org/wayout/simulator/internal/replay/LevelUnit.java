package org.wayout.simulator.internal.replay;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wayout.common.internal.Measure;

/** A unit of smoke or CO that a recording may be in. */
public enum LevelUnit {
  PERCENT_A_METRE(Measure.SMOKE, "%/m", "(%|pct|percent) ?(obs(curation)? ?)?(/| |per ) ?m"),
  PERCENT_A_FOOT(Measure.SMOKE, "%/ft", "(%|pct|percent) ?(obs(curation)? ?)?(/| |per ) ?f(oo)?t"),
  DECIBELS_A_METRE(Measure.SMOKE, "dB/m", "db ?(/|per)? ?m(-1)?"),
  OPTICAL_DENSITY(Measure.SMOKE, "OD/m", "(od|optical density) ?(/| |per ) ?m"),
  EXTINCTION(Measure.SMOKE, "1/m", "1 ?/ ?m|m ?\\^?-1|per m"),
  SOOT_MG(Measure.SMOKE, "mg/m3", "mg ?/ ?m\\^?3"),
  SOOT_KG(Measure.SMOKE, "kg/m3", "kg ?/ ?m\\^?3"),
  SOOT_FRACTION(Measure.SMOKE, "kg/kg", "kg/kg|mass ?frac(tion)?"),
  VISIBILITY(Measure.SMOKE, "m", "m"),
  PPM(Measure.CO, "ppm", "ppmv?|μmol/mol"),
  PPB(Measure.CO, "ppb", "ppbv?"),
  PERCENT(
      Measure.CO, "%", "((mole?|vol(ume)?)\\.?[ -]?)?(%|pct|percent)( ?(by )?(vol(ume)?|v/v))?"),
  FRACTION(Measure.CO, "mol/mol", "mol/mol|v/v|m\\^?3/m\\^?3|(mole?|vol(ume)?) ?frac(tion)?"),
  MASS_FRACTION(Measure.CO, "kg/kg", "kg/kg|mass ?frac(tion)?"),
  CO_MG(Measure.CO, "mg/m3", "mg ?/ ?m\\^?3");

  /** The extinction of flaming soot, which both CFAST and FDS assume. */
  private static final double SOOT_M2_PER_KG = 8700;

  private static final double AIR_KG_M3 = 1.204;
  private static final double FOOT_M = 0.3048;
  private static final double AIR_OVER_CO_BY_MASS = 28.97 / 28.01;
  private static final double CO_MG_M3_PER_PPM = 1.165;

  /** People see a sign that reflects light from this many metres divided by the extinction. */
  private static final double VISIBILITY_FACTOR = 3;

  private final Measure measure;
  private final String symbol;
  private final Pattern alone;
  private final Pattern inText;

  LevelUnit(Measure measure, String symbol, String spellings) {
    this.measure = measure;
    this.symbol = symbol;
    alone = Pattern.compile("[(\\[]?(" + spellings + ")[)\\]]?");
    inText = Pattern.compile("(?<![\\p{L}\\d/%])(" + spellings + ")(?![\\p{L}\\d/^])");
  }

  /** The unit that a user typed or a file wrote by itself. */
  public static Optional<LevelUnit> of(Measure measure, String unit) {
    String plain = Scale.plain(unit).strip();
    String spelt =
        switch (plain) {
          case "od", "optical density" -> "od/m";
          case "extinction" -> "1/m";
          case "visibility" -> "m";
          case "fraction" -> "mol/mol";
          default -> plain;
        };
    return all(measure).stream().filter(each -> each.alone.matcher(spelt).matches()).findFirst();
  }

  /** The unit that a heading mentions. A bare "m" is more often a height than a visibility. */
  static Optional<LevelUnit> mentionedIn(Measure measure, String text) {
    String plain = Scale.plain(text);
    return all(measure).stream()
        .filter(each -> each != VISIBILITY && each.inText.matcher(plain).find())
        .findFirst();
  }

  public static List<LevelUnit> all(Measure measure) {
    return Arrays.stream(values()).filter(each -> each.measure == measure).toList();
  }

  public String symbol() {
    return symbol;
  }

  /** Whether a column in this unit can only be smoke or CO. Metres and percent may be anything. */
  boolean telling() {
    return this != VISIBILITY && this != PERCENT;
  }

  boolean reachesThousands() {
    return this == PPM || this == PPB || this == CO_MG || this == SOOT_MG;
  }

  String described() {
    return switch (this) {
      case OPTICAL_DENSITY -> "optical density a metre";
      case EXTINCTION -> "extinction in 1/m";
      case VISIBILITY -> "visibility in metres";
      case SOOT_MG, SOOT_KG, SOOT_FRACTION -> "soot in " + symbol;
      default -> symbol;
    };
  }

  /** The value in %/m or in ppm. */
  double convert(double value) {
    double level =
        switch (this) {
          case PERCENT_A_METRE, PPM -> value;
          case PERCENT_A_FOOT -> 100 * (1 - Math.pow(1 - value / 100, 1 / FOOT_M));
          case DECIBELS_A_METRE -> obscuration(value * Math.log(10) / 10);
          case OPTICAL_DENSITY -> obscuration(value * Math.log(10));
          case EXTINCTION -> obscuration(value);
          case SOOT_MG -> obscuration(value * SOOT_M2_PER_KG / 1e6);
          case SOOT_KG -> obscuration(value * SOOT_M2_PER_KG);
          case SOOT_FRACTION -> obscuration(value * AIR_KG_M3 * SOOT_M2_PER_KG);
          case VISIBILITY -> value < 0 ? Double.NaN : obscuration(VISIBILITY_FACTOR / value);
          case PPB -> value / 1000;
          case PERCENT -> value * 1e4;
          case FRACTION -> value * 1e6;
          case MASS_FRACTION -> value * 1e6 * AIR_OVER_CO_BY_MASS;
          case CO_MG -> value / CO_MG_M3_PER_PPM;
        };
    // 0.02 % is 200 ppm, and must not fall short of the alarm by a rounding error.
    return Math.rint(level * 1e6) / 1e6;
  }

  private static double obscuration(double extinctionPerM) {
    return -100 * Math.expm1(-extinctionPerM);
  }
}
