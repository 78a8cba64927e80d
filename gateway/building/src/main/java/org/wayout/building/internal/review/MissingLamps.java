package org.wayout.building.internal.review;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.wayout.building.internal.file.Findings;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Sign;

/** Finds lamp signs that lack a lamp which the normal route, or some single fire, asks of them. */
final class MissingLamps implements FireTrial {
  private final Planner planner;
  private final Map<Integer, SignWiring.Lamps> lampSigns = new LinkedHashMap<>();
  private final Map<Integer, Map<String, String>> missing = new TreeMap<>();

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
          Aspect aspect = planner.dueAspect(sign);
          if (!lamps.canShow(aspect)) {
            boolean hasArrow = lamps.lampFor(aspect.arrow()) != SignWiring.Lamp.CROSS;
            missing
                .computeIfAbsent(sign, key -> new TreeMap<>())
                .putIfAbsent(hasArrow ? "up" : Words.of(aspect.arrow()), occasion);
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
                          + arrow
                          + "\", which it needs for "
                          + occasion
                          + ", and would show its cross; add that lamp"
                          + (arrow.equals("up") ? "" : ", turn the sign,")
                          + " or use a matrix",
                      sign.at());
                }));
  }
}
