package org.wayout.cli.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Sign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code wayout signs}. */
@Command(
    name = "signs",
    description = "Show what every sign would show.",
    footer = "%nExample:%n  wayout signs examples/office.yaml --temp 1-hall-west=120")
public final class SignsCommand implements Runnable {
  @Mixin private Terminal terminal = new Terminal();
  @Mixin private Situation situation = new Situation();

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public void run() {
    Planner planner = situation.planner();
    List<Sign> signs = planner.building().signs();
    if (json.wanted()) {
      Map<String, Object> aspects = new LinkedHashMap<>();
      for (int sign = 0; sign < signs.size(); sign++) {
        aspects.put(signs.get(sign).id(), document(planner.aspect(sign)));
      }
      terminal.json(Map.of("signs", aspects));
      return;
    }
    var picture = new TerminalMap(planner, terminal.colour());
    signs.forEach(sign -> picture.route(planner.route(planner.graph().cell(sign.at())).cells()));
    for (int sign = 0; sign < signs.size(); sign++) {
      picture.sign(signs.get(sign), planner.aspect(sign));
    }
    picture.print(terminal.out(), IntStream.range(0, planner.building().floors().size()));
    int width = signs.stream().mapToInt(sign -> sign.id().length()).max().orElse(1);
    for (int sign = 0; sign < signs.size(); sign++) {
      Sign placed = signs.get(sign);
      terminal
          .out()
          .printf(
              "%-" + width + "s  %-10s faces %-5s  %s%n",
              placed.id(),
              planner.building().describe(placed.at()),
              Words.of(placed.faces()),
              words(planner.aspect(sign)));
    }
    if (signs.isEmpty()) {
      terminal.out().println("The building has no signs yet.");
    }
  }

  private static Map<String, Object> document(Aspect aspect) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("arrow", Words.of(aspect.arrow()));
    if (aspect.stairs() != null) {
      document.put("stairs", Words.of(aspect.stairs()));
    }
    document.put("diverted", aspect.diverted());
    return document;
  }

  private static String words(Aspect aspect) {
    if (aspect.arrow() == Arrow.NONE) {
      return "none: NO WAY OUT";
    }
    return Words.of(aspect.arrow())
        + (aspect.stairs() == null ? "" : ", stairs " + Words.of(aspect.stairs()))
        + (aspect.diverted() ? " (diverted)" : "");
  }
}
