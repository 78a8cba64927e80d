package org.wayout.drawings.internal.plan;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.drawings.internal.dxf.DrawnLine;
import org.wayout.drawings.internal.dxf.DxfFile;
import org.wayout.drawings.internal.raster.Grey;
import org.wayout.drawings.internal.trace.WallStyle;
import org.wayout.drawings.internal.trace.Walls;

/** A DXF file with a choice of layers. Its top left corner is that of the wall layers. */
public record DxfPlan(DxfFile file, List<String> wallLayers, List<String> exitLayers)
    implements Plan {
  private static final double PICTURE_PIXELS = 2400;
  private static final double SHORTEST_BUILDING_M = 4;
  private static final Pattern WALL =
      Pattern.compile(
          "wall|obstacle|walkable|column|(?<!\\p{L})(cols|wand|w(ä|ae)nde|murs?|muros?|pared(es)?|pareti)(?!\\p{L})");
  private static final Pattern NOT_WALL =
      Pattern.compile("stem|found|foot|demo|text|dims|anno|iden|tag|head|above|below|grid");

  /** With the layers whose names say that they are walls or exits. */
  static DxfPlan of(DxfFile file) {
    List<String> shown = file.layers().keySet().stream().filter(l -> !file.isHidden(l)).toList();
    List<String> walls =
        shown.stream()
            .filter(l -> WALL.matcher(ownName(l)).find() && !NOT_WALL.matcher(ownName(l)).find())
            .toList();
    // "EXIT" alone is also the standard name for the layer of exit lights.
    List<String> exits = shown.stream().filter(l -> ownName(l).endsWith("exits")).toList();
    return new DxfPlan(file, shown.size() == 1 ? shown : walls, exits);
  }

  /** A layer's name without that of the file it was referenced from. */
  private static String ownName(String layer) {
    return layer.replaceFirst(".*[$|]", "").toLowerCase(Locale.ROOT);
  }

  /** With other layers, each given by its name or the end of it. */
  public DxfPlan withLayers(List<String> walls, List<String> exits) {
    return new DxfPlan(file, named(walls), named(exits));
  }

  private List<String> named(List<String> typed) {
    return typed.stream().flatMap(name -> matching(name).stream()).distinct().toList();
  }

  private List<String> matching(String typed) {
    Collection<String> all = file.layers().keySet();
    boolean exact = all.contains(typed);
    String end = typed.toLowerCase(Locale.ROOT);
    List<String> found =
        all.stream()
            .filter(
                l -> exact ? l.equalsIgnoreCase(typed) : l.toLowerCase(Locale.ROOT).endsWith(end))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          "no layer with lines is called " + Words.quote(typed) + "; " + Words.suggest(typed, all));
    }
    return found;
  }

  /** The unit that the header names, if it names one that makes a believable building. */
  public Optional<Unit> unit() {
    return Unit.ofDxfCode(file.unitsCode()).filter(believableUnits()::contains);
  }

  public List<Unit> believableUnits() {
    double longest = Math.max(bounds().getWidth(), bounds().getHeight());
    return Arrays.stream(Unit.values())
        .filter(u -> longest * u.metres() >= SHORTEST_BUILDING_M)
        .filter(u -> longest * u.metres() <= Walls.MAX_SIDE_M)
        .toList();
  }

  /** What to ask when {@link #unit} is empty. */
  public String unitQuestion() {
    return Unit.ofDxfCode(file.unitsCode())
            .map(u -> "The file says " + u.plural() + ", which makes the walls " + sizeIn(u) + ".")
            .orElse("The file names no usual unit.")
        + " Which units is it drawn in?";
  }

  public String sizeIn(Unit unit) {
    return "%s by %s m"
        .formatted(
            roughly(bounds().getWidth() * unit.metres()),
            roughly(bounds().getHeight() * unit.metres()));
  }

  private static String roughly(double metres) {
    return Words.of(metres < 0.1 ? metres : Math.round(metres * 10) / 10.0);
  }

  private List<DrawnLine> figures(Collection<String> layers) {
    return layers.stream().flatMap(l -> file.layers().getOrDefault(l, List.of()).stream()).toList();
  }

  private Rectangle2D bounds() {
    List<DrawnLine> figures = figures(wallLayers.isEmpty() ? file.layers().keySet() : wallLayers);
    Rectangle2D bounds = figures.get(0).path().getBounds2D();
    figures.forEach(figure -> bounds.add(figure.path().getBounds2D()));
    return bounds;
  }

  @Override
  public double unitsPerPixel() {
    return Math.max(1e-9, Math.max(bounds().getWidth(), bounds().getHeight())) / PICTURE_PIXELS;
  }

  /** The chosen layers in black, over the others in grey. */
  @Override
  public Grey picture() {
    BufferedImage image = paper(unitsPerPixel());
    List<String> shown = file.layers().keySet().stream().filter(l -> !file.isHidden(l)).toList();
    draw(image, figures(shown), unitsPerPixel(), new Color(0xA0A0A0), 3);
    draw(image, figures(wallLayers), unitsPerPixel(), Color.BLACK, 6);
    return Grey.of(image);
  }

  @Override
  public Walls walls(double metresPerUnit, WallStyle style, double thinnestM) {
    if (wallLayers.isEmpty()) {
      throw new InputException(
          "no layer's name says that it holds walls; choose the layers that do");
    }
    Rectangle2D bounds = bounds();
    double pixelM =
        Walls.pixelSizeFor(bounds.getWidth() * metresPerUnit, bounds.getHeight() * metresPerUnit);
    BufferedImage image = paper(pixelM / metresPerUnit);
    List<DrawnLine> lines = DoorSwings.leftOut(figures(wallLayers), metresPerUnit);
    draw(image, lines, pixelM / metresPerUnit, Color.BLACK, 1.5);
    AffineTransform toMetres = fromCorner(metresPerUnit);
    List<Shape> exits =
        figures(exitLayers).stream()
            .map(exit -> toMetres.createTransformedShape(exit.path()))
            .toList();
    return new Walls(Grey.of(image).where(tone -> tone < 160), pixelM, exits, WallStyle.LINES);
  }

  private AffineTransform fromCorner(double scale) {
    Rectangle2D bounds = bounds();
    var transform = AffineTransform.getScaleInstance(scale, scale);
    transform.translate(-bounds.getX(), -bounds.getY());
    return transform;
  }

  private BufferedImage paper(double unitsPerPixel) {
    var image =
        new BufferedImage(
            (int) (bounds().getWidth() / unitsPerPixel) + 2,
            (int) (bounds().getHeight() / unitsPerPixel) + 2,
            BufferedImage.TYPE_BYTE_GRAY);
    Arrays.fill(Grey.of(image).tones(), (byte) 0xFF);
    return image;
  }

  private void draw(
      BufferedImage image,
      List<DrawnLine> figures,
      double unitsPerPixel,
      Color ink,
      double hairline) {
    AffineTransform toPixels = fromCorner(1 / unitsPerPixel);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(ink);
    for (DrawnLine figure : figures) {
      float width = (float) Math.max(hairline, figure.width() / unitsPerPixel);
      pen.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
      pen.draw(toPixels.createTransformedShape(figure.path()));
    }
    pen.dispose();
  }
}
