/**
 * The design review of {@code check}: what a building's sensors and signs would fail to do, found
 * by setting each zone on fire in turn.
 */
@NullMarked
package org.wayout.building.internal.review;

import org.jspecify.annotations.NullMarked;
