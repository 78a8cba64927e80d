package org.wayout.drawings.internal.dxf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.common.internal.Words;

/** The model space of a DXF file. */
public final class DxfFile {
  private static final int MAX_ENTITIES = 500_000;
  private static final int MAX_POINTS = 5_000_000;
  private static final int MAX_DEPTH = 32;
  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

  private record Block(Entity header, List<Entity> entities) {}

  // Layer names are the same in any letter case.
  private final SortedMap<String, List<DrawnLine>> layers =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> hidden = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Block> blocks = new HashMap<>();
  private int unitsCode;
  private int placed;
  private int points;

  private DxfFile() {}

  public static DxfFile read(byte[] bytes) {
    var file = new DxfFile();
    List<Entity> model = file.sort(Entity.allIn(SavedText.decode(bytes).text()));
    file.place(model, AffineTransform.getScaleInstance(1, -1), "0", 0);
    if (file.layers.isEmpty()) {
      throw new InputException(
          "this DXF file has no lines in its model space; bind any external references and export it again");
    }
    return file;
  }

  /** The lines of each layer that has any. */
  public SortedMap<String, List<DrawnLine>> layers() {
    return layers;
  }

  /** Whether a layer was off or frozen when the file was saved. */
  public boolean isHidden(String layer) {
    return hidden.contains(layer);
  }

  /** The header's {@code $INSUNITS}; 0 if it names no unit. */
  public int unitsCode() {
    return unitsCode;
  }

  /** Notes units, layers and blocks, and returns what is drawn. */
  private List<Entity> sort(List<Entity> all) {
    List<Entity> model = new ArrayList<>();
    List<Entity> target = new ArrayList<>();
    for (Entity entity : all) {
      switch (entity.type()) {
        case "SECTION" -> {
          target = entity.text(2, "").equals("ENTITIES") ? model : new ArrayList<>();
          entity.splitAt(9).stream()
              .filter(variable -> variable.text(9, "").equals("$INSUNITS"))
              .forEach(variable -> unitsCode = (int) variable.number(70));
        }
        case "LAYER" -> {
          if (entity.flag(1) || entity.number(62) < 0) {
            hidden.add(unescape(entity.text(2, "")));
          }
        }
        case "BLOCK" -> {
          target = new ArrayList<>();
          blocks.put(entity.text(2, ""), new Block(entity, target));
        }
        default -> target.add(entity);
      }
    }
    return model;
  }

  private void place(List<Entity> entities, AffineTransform toPlan, String outerLayer, int depth) {
    for (Entity entity : entities) {
      count();
      if (entity.number(67) == 1 || entity.number(60) == 1) {
        continue;
      }
      String own = unescape(entity.text(8, "0"));
      // What a block draws on layer 0 takes the layer on which the block is inserted.
      String layer = own.equals("0") ? outerLayer : own;
      var transform = new AffineTransform(toPlan);
      transform.concatenate(Outlines.facing(entity));
      if (entity.type().equals("INSERT")) {
        insert(entity, transform, layer, depth);
      } else {
        add(entity, transform, layer);
      }
    }
  }

  private void insert(Entity insert, AffineTransform toPlan, String layer, int depth) {
    String name = insert.text(2, "");
    Block block = blocks.get(name);
    if (depth > MAX_DEPTH) {
      throw new InputException(
          "block " + Words.quote(name) + " contains itself; audit the drawing and export it again");
    }
    for (int row = 0; block != null && row < Math.max(1, insert.number(71)); row++) {
      for (int column = 0; column < Math.max(1, insert.number(70)); column++) {
        count();
        var copy = new AffineTransform(toPlan);
        copy.translate(insert.number(10), insert.number(20));
        copy.rotate(Math.toRadians(insert.number(50)));
        copy.translate(column * insert.number(44), row * insert.number(45));
        copy.scale(insert.number(41, 1), insert.number(42, 1));
        copy.translate(-block.header.number(10), -block.header.number(20));
        place(block.entities, copy, layer, depth + 1);
      }
    }
  }

  private void add(Entity entity, AffineTransform toPlan, String layer) {
    Path2D path = Outlines.of(entity);
    if (path.getCurrentPoint() == null) {
      return;
    }
    path.transform(toPlan);
    for (var step = path.getPathIterator(null); !step.isDone(); step.next()) {
      points++;
    }
    double width =
        switch (entity.type()) {
          case "LWPOLYLINE" -> entity.number(43, entity.number(40));
          case "POLYLINE", "MLINE" -> entity.number(40);
          default -> 0;
        };
    double degrees = ((entity.number(51) - entity.number(50)) % 360 + 360) % 360;
    Point2D hinge =
        entity.type().equals("ARC") && degrees > 25 && degrees < 115
            ? toPlan.transform(new Point2D.Double(entity.number(10), entity.number(20)), null)
            : null;
    layers
        .computeIfAbsent(layer, name -> new ArrayList<>())
        .add(
            new DrawnLine(
                path, Math.abs(width) * Math.sqrt(Math.abs(toPlan.getDeterminant())), hinge));
  }

  private void count() {
    if (++placed > MAX_ENTITIES || points > MAX_POINTS) {
      throw new InputException(
          "with its blocks in place this DXF file is over the limit of %d entities or %d points; export only the layers with walls"
              .formatted(MAX_ENTITIES, MAX_POINTS));
    }
  }

  private static String unescape(String name) {
    return ESCAPE
        .matcher(name)
        .replaceAll(
            m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))));
  }
}
