/**
 * Tells systemd that a service has started and is still stepping, so that a frozen one is
 * restarted.
 */
@NullMarked
package org.wayout.host.internal.systemd;

import org.jspecify.annotations.NullMarked;
