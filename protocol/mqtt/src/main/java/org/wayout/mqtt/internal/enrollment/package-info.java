/** The one file that a node needs: who it is, and how it reaches and recognises its gateways. */
@NullMarked
package org.wayout.mqtt.internal.enrollment;

import org.jspecify.annotations.NullMarked;
