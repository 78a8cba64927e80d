/**
 * What the set-up editor asks of the gateway. The browser holds the draft; only saving it touches
 * the building in force.
 */
@NullMarked
package org.wayout.web.internal.setup;

import org.jspecify.annotations.NullMarked;
