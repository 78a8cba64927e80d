package org.wayout.cli.internal.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.graph.CellGraph;
import org.wayout.simulator.internal.paper.Algorithm;
import org.wayout.simulator.internal.paper.Cost;
import org.wayout.simulator.internal.paper.PaperOutcome;
import org.wayout.simulator.internal.report.Table;

/** One evacuation in the paper's model, for a person and for a script. */
record PaperSummary(CellGraph cells, Algorithm algorithm, Cost cost, PaperOutcome outcome) {
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s, least %s: %s of %s got out%s."
            .formatted(
                algorithm,
                Words.of(cost),
                outcome.evacuated(),
                outcome.people(),
                outcome.evacuated() == 0 ? "" : ", the last in slot " + outcome.slots()));
    if (outcome.trapped() > 0) {
      lines.add("Left with no way out: " + outcome.trapped() + ".");
    }
    int inside = outcome.people() - outcome.evacuated() - outcome.trapped();
    if (inside > 0) {
      lines.add("Still inside when the slots ran out: " + inside + ". Raise max_slots to go on.");
    }
    if (outcome.evacuated() > 0) {
      lines.add(
          "Total temperature on the way: %s °C a person. Hottest cell met: %s °C."
              .formatted(Math.round(outcome.totalTemperatureC()), Words.of(outcome.peakC())));
      var exits = new Table("exit", "people");
      outcome.outByExit().forEach((exit, count) -> exits.add(describe(exit), count));
      lines.add("");
      lines.add(exits.text());
    }
    if (!outcome.path().isEmpty()) {
      lines.add("");
      lines.add(
          "Path: " + outcome.path().stream().map(this::describe).collect(Collectors.joining(" ")));
    }
    return lines;
  }

  Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("people", outcome.people());
    json.put("evacuated", outcome.evacuated());
    json.put("slots", outcome.slots());
    json.put("trapped", outcome.trapped());
    json.put("model", "paper");
    json.put("algorithm", algorithm.name());
    json.put("cost", Words.of(cost));
    if (outcome.evacuated() > 0) {
      json.put("total_temperature_c", Double.valueOf(Words.of(outcome.totalTemperatureC())));
      json.put("peak_c", outcome.peakC());
    }
    json.put("out_by_slot", outcome.outBySlot());
    json.put(
        "exits",
        outcome.outByExit().entrySet().stream()
            .map(exit -> new Exit(triple(exit.getKey()), exit.getValue()))
            .toList());
    if (!outcome.path().isEmpty()) {
      json.put("path", outcome.path().stream().map(this::triple).toList());
    }
    return json;
  }

  record Exit(List<Object> at, int evacuated) {}

  private List<Object> triple(int cell) {
    String floor = cells.building().floors().get(cells.floor(cell)).id();
    return List.of(floor, cells.column(cell), cells.row(cell));
  }

  private String describe(int cell) {
    return cells.building().describe(cells.place(cell));
  }
}
