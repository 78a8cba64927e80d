package org.wayout.drawings.internal.dxf;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.jspecify.annotations.Nullable;

/**
 * One line of a drawing, in its units, with y to the south.
 *
 * @param width 0 for a hairline
 * @param hinge the centre, if this is about a quarter of a circle, as a door's swing is
 */
public record DrawnLine(Path2D path, double width, @Nullable Point2D hinge) {}
