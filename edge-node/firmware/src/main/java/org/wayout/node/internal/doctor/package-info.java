/**
 * The checks of {@code wayout-node doctor}. They drive no pin and send nothing on SPI, so they may
 * run beside the node.
 */
@NullMarked
package org.wayout.node.internal.doctor;

import org.jspecify.annotations.NullMarked;
