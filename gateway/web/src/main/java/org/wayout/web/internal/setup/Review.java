package org.wayout.web.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.building.internal.file.Finding;
import org.wayout.building.internal.file.ListItem;
import org.wayout.building.internal.review.DesignReview;
import org.wayout.planner.internal.building.Place;

/** What {@code wayout check} says of a draft, by place and device in place of by line. */
record Review(List<Note> errors, List<Note> warnings) {
  /**
   * @param item the floor or device that it is about
   * @param at where, with the floor as its index
   */
  record Note(String message, @Nullable ListItem item, @Nullable Spot at) {}

  record Spot(int floor, double x, double y) {}

  static Review of(String text) {
    BuildingFile file = BuildingFile.read(text);
    List<Finding> warnings = new ArrayList<>();
    if (file.errors().isEmpty()) {
      warnings.addAll(DesignReview.of(file.draft()));
    }
    warnings.addAll(file.warnings());
    Map<Integer, ListItem> items = ListItem.byLine(text);
    return new Review(notes(file.errors(), items), notes(warnings, items));
  }

  private static List<Note> notes(List<Finding> findings, Map<Integer, ListItem> items) {
    return findings.stream()
        .map(
            finding -> {
              Place at = finding.at();
              return new Note(
                  finding.message().replaceAll(" on line \\d+", ""),
                  items.get(finding.line()),
                  at == null ? null : new Spot(at.floor(), at.xM(), at.yM()));
            })
        .toList();
  }
}
