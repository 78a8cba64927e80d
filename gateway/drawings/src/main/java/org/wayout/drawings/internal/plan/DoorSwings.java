package org.wayout.drawings.internal.plan;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.wayout.drawings.internal.dxf.DrawnLine;

/** Recognises doors that were drawn on the same layer as the walls. */
final class DoorSwings {
  private static final double NARROWEST_M = 0.5;
  private static final double WIDEST_M = 1.4;
  private static final double SLACK_M = 0.08;

  private DoorSwings() {}

  /** The figures without each arc that has a leaf from its centre to its end, and that leaf. */
  static List<DrawnLine> leftOut(List<DrawnLine> figures, double metresPerUnit) {
    double slack = SLACK_M / metresPerUnit;
    List<Rectangle2D> boxes = figures.stream().map(f -> f.path().getBounds2D()).toList();
    Set<DrawnLine> doors = Collections.newSetFromMap(new IdentityHashMap<>());
    for (DrawnLine swing : figures) {
      Point2D hinge = swing.hinge();
      if (hinge == null) {
        continue;
      }
      Point2D end = swing.path().getCurrentPoint();
      double[] first = new double[6];
      swing.path().getPathIterator(null).currentSegment(first);
      Point2D start = new Point2D.Double(first[0], first[1]);
      double widthM = hinge.distance(end) * metresPerUnit;
      for (int i = 0; i < boxes.size() && widthM >= NARROWEST_M && widthM <= WIDEST_M; i++) {
        boolean spans =
            spans(boxes.get(i), hinge, start, slack) || spans(boxes.get(i), hinge, end, slack);
        if (spans && figures.get(i).hinge() == null) {
          doors.add(swing);
          doors.add(figures.get(i));
        }
      }
    }
    return figures.stream().filter(figure -> !doors.contains(figure)).toList();
  }

  private static boolean spans(Rectangle2D box, Point2D a, Point2D b, double slack) {
    return Math.abs(box.getMinX() - Math.min(a.getX(), b.getX())) <= slack
        && Math.abs(box.getMaxX() - Math.max(a.getX(), b.getX())) <= slack
        && Math.abs(box.getMinY() - Math.min(a.getY(), b.getY())) <= slack
        && Math.abs(box.getMaxY() - Math.max(a.getY(), b.getY())) <= slack;
  }
}
