/**
 * A stranger who knows no plan and no route, and tries to get out by what can be seen. It tests the
 * signs, so it takes nothing from the planner but the building's description.
 */
@NullMarked
package org.wayout.building.internal.walk;

import org.jspecify.annotations.NullMarked;
