/** The hook by which exit sharing leans on routes without being able to close one. */
@NullMarked
package org.wayout.planner.internal.steering;

import org.jspecify.annotations.NullMarked;
