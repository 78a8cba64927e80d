package org.wayout.planner.internal.building;

import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.SignWiring;

/**
 * An exit sign, and where it is. It may have no node or wiring yet. Copy one by its {@code with}
 * methods, which keep all else.
 *
 * @param faces the side that its front looks toward
 * @param statedHeightMm the height of its picture, if the file gives one
 */
public record Sign(
    String id,
    Place at,
    Compass faces,
    @Nullable Double statedHeightMm,
    @Nullable String node,
    @Nullable SignWiring wiring,
    int line) {

  /** EN 1838's ratio of viewing distance to height, for a sign that is lit from within. */
  private static final double LEGIBLE_HEIGHTS = 200;

  /** A new sign of the height that is usual for its wiring. */
  public Sign(
      String id,
      Place at,
      Compass faces,
      @Nullable String node,
      @Nullable SignWiring wiring,
      int line) {
    this(id, at, faces, null, node, wiring, line);
  }

  /** The height of its picture. */
  public double heightMm() {
    if (statedHeightMm != null) {
      return statedHeightMm;
    }
    return wiring == null ? SignWiring.USUAL_HEIGHT_MM : wiring.usualHeightMm();
  }

  /** From how far it can be read. */
  public double legibleM() {
    return heightMm() * LEGIBLE_HEIGHTS / 1000;
  }

  public Sign withHeightMm(double heightMm) {
    return new Sign(id, at, faces, heightMm, node, wiring, line);
  }

  public Sign withPlace(Place other, Compass otherFaces) {
    return new Sign(id, other, otherFaces, statedHeightMm, node, wiring, line);
  }

  public Sign withWiring(@Nullable String otherNode, @Nullable SignWiring other) {
    return new Sign(id, at, faces, statedHeightMm, otherNode, other, line);
  }
}
