/**
 * Runs work whose size a user chooses in another process, so that it cannot take the memory that
 * guides the signs.
 */
@NullMarked
package org.wayout.server.internal.worker;

import org.jspecify.annotations.NullMarked;
