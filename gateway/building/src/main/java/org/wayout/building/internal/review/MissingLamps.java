package org.wayout.building.internal.review;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.wayout.building.internal.file.Findings;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Sign;

/**
 * Finds lamp signs that lack an arrow which the normal route, or some single fire, asks of them.
 */
final class MissingLamps implements FireTrial {
  private final Planner planner;
  private final Map<Integer, SignWiring.Lamps> lampSigns = new LinkedHashMap<>();
  private final Map<Integer, Map<Arrow, String>> missing = new TreeMap<>();

  MissingLamps(Planner planner) {
    this.planner = planner;
    for (int sign = 0; sign < planner.building().signs().size(); sign++) {
      if (planner.building().signs().get(sign).wiring() instanceof SignWiring.Lamps lamps) {
        lampSigns.put(sign, lamps);
      }
    }
    look("its normal route");
  }

  @Override
  public void observe(int sensor) {
    look(DesignReview.fireAt(planner, sensor));
  }

  private void look(String occasion) {
    lampSigns.forEach(
        (sign, lamps) -> {
          Arrow arrow = planner.dueAspect(sign).arrow();
          if (arrow != Arrow.NONE && lamps.lampFor(arrow) == SignWiring.Lamp.CROSS) {
            missing
                .computeIfAbsent(sign, key -> new EnumMap<>(Arrow.class))
                .putIfAbsent(arrow, occasion);
          }
        });
  }

  @Override
  public void report(Findings findings) {
    missing.forEach(
        (index, arrows) ->
            arrows.forEach(
                (arrow, occasion) -> {
                  Sign sign = planner.building().signs().get(index);
                  findings.warn(
                      sign.line(),
                      "sign "
                          + Words.quote(sign.id())
                          + " cannot show the arrow \""
                          + Words.of(arrow)
                          + "\", which it needs for "
                          + occasion
                          + "; add that lamp, turn the sign, or use a matrix",
                      sign.at());
                }));
  }
}
