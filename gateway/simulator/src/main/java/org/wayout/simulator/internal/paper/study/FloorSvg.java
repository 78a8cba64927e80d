package org.wayout.simulator.internal.paper.study;

import java.util.regex.Pattern;
import org.owasp.encoder.Encode;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Place;

/** A floor's map with marks on it, as SVG for a report. */
final class FloorSvg {
  private static final double WIDTH = 400;
  private static final int TOP = 24;

  private final Building building;
  private final Floor floor;
  private final String title;
  private final double cellPx;
  private final StringBuilder marks = new StringBuilder();

  FloorSvg(Building building, int floor, String title) {
    this.building = building;
    this.floor = building.floors().get(floor);
    this.title = title;
    this.cellPx = Math.min(WIDTH / this.floor.width(), 300.0 / this.floor.height());
  }

  void mark(Place at, String colour, String label) {
    String x = Words.of((building.cellAt(at.xM()) + 0.5) * cellPx);
    String y = Words.of(TOP + (building.cellAt(at.yM()) + 0.5) * cellPx);
    String radius = Words.of(Math.max(2, Math.min(8, cellPx * 0.4)));
    marks.append(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>".formatted(x, y, radius, colour));
    if (!label.isEmpty()) {
      marks.append(
          "<text x=\"%s\" y=\"%s\" dy=\"4\" text-anchor=\"middle\" font-size=\"11\" fill=\"#fff\">%s</text>"
              .formatted(x, y, Encode.forHtml(label)));
    }
  }

  String svg() {
    return """
        <svg role="img" aria-label="%1$s" viewBox="0 0 %2$s %3$s">
        <text y="15" font-size="11" font-weight="600">%1$s</text>
        <g transform="translate(0 %4$s) scale(%5$s)" shape-rendering="crispEdges">%6$s</g>
        %7$s</svg>
        """
        .formatted(
            Encode.forHtml(title),
            Words.of(WIDTH),
            Words.of(TOP + floor.height() * cellPx),
            TOP,
            (float) cellPx,
            cells("\\.+", "#eef1f4")
                + cells("#+", "#9aa3ad")
                + cells("D+", "#c98f5a")
                + cells("S+", "#f3dfa2")
                + cells("E+", "#3fb866"),
            marks);
  }

  private String cells(String run, String colour) {
    var path = new StringBuilder("<path fill=\"" + colour + "\" d=\"");
    var pattern = Pattern.compile(run);
    for (int row = 0; row < floor.height(); row++) {
      for (var found = pattern.matcher(floor.rows().get(row)); found.find(); ) {
        path.append(
            "M" + found.start() + " " + row + "H" + found.end() + "v1H" + found.start() + "z");
      }
    }
    return path + "\"/>";
  }
}
