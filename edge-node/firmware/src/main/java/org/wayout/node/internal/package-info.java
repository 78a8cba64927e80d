/**
 * The node firmware: a loop that joins the drivers, the brokers and the stored state to the core,
 * and the command that starts it.
 */
@NullMarked
package org.wayout.node.internal;

import org.jspecify.annotations.NullMarked;
