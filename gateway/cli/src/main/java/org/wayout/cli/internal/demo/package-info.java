/**
 * The demo: a real gateway and real node firmware around simulated hardware. It touches the system
 * only as a fire and an operator would, by acting on sensors and by resetting.
 */
@NullMarked
package org.wayout.cli.internal.demo;

import org.jspecify.annotations.NullMarked;
