package org.wayout.drawings.internal.plan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.wayout.drawings.internal.raster.Grey;
import org.wayout.planner.internal.building.CellKind;

/** A map painted over its drawing, to be checked by eye. */
public final class Overlay {
  private static final double SIDE_PIXELS = 1600;

  private Overlay() {}

  /** A PNG file with floor in blue, walls in red, doors in amber and exits in green. */
  public static byte[] png(Grey drawing, double metresPerPixel, List<String> rows, double cellM) {
    double step = Math.max(drawing.width(), drawing.height()) / SIDE_PIXELS;
    Grey sized = drawing.resampled(step, 0);
    var image = new BufferedImage(sized.width(), sized.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.drawImage(sized.toImage(), 0, 0, null);
    double side = cellM / metresPerPixel / step;
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).length(); column++) {
        int argb =
            switch (CellKind.of(rows.get(row).charAt(column))) {
              case OUTSIDE -> 0;
              case WALL -> 0x70E02020;
              case FLOOR, STAIR -> 0x382080FF;
              case DOOR -> 0xA0F0A000;
              case EXIT -> 0xA000A040;
            };
        pen.setColor(new Color(argb, true));
        pen.fill(new Rectangle2D.Double(column * side, row * side, side, side));
      }
    }
    pen.dispose();
    return ImageFile.png(image);
  }
}
