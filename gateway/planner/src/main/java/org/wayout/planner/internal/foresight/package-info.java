/**
 * Steers routes by the queues expected at stairs and exits. It only makes ways dearer, and can
 * neither close one nor outweigh an alarm.
 */
@NullMarked
package org.wayout.planner.internal.foresight;

import org.jspecify.annotations.NullMarked;
