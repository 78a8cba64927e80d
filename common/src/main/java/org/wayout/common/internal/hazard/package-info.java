/**
 * The rule that turns readings and silences into danger, and the record of it. Nodes and gateways
 * run this same code.
 */
@NullMarked
package org.wayout.common.internal.hazard;

import org.jspecify.annotations.NullMarked;
