package org.wayout.planner.internal;

/**
 * What one step changed.
 *
 * @param touched the sensors whose danger or record may have changed
 * @param zones the sensors whose state, latch or loss changed
 * @param signs the signs that show something else
 * @param routes whether any route may have changed
 */
public record Changes(int[] touched, int[] zones, int[] signs, boolean routes) {}
