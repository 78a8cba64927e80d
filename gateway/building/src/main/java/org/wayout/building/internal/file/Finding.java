package org.wayout.building.internal.file;

import org.jspecify.annotations.Nullable;
import org.wayout.planner.internal.building.Place;

/**
 * A mistake or a doubt, with its line in the file. The message names the cause and the fix. One
 * about a spot on a map says where.
 */
public record Finding(int line, String message, @Nullable Place at) {}
