/**
 * The MQTT topics and what is sent on each, as records that read and write their own JSON. Unknown
 * fields are ignored; {@code docs/mqtt.md} describes the rest.
 */
@NullMarked
package org.wayout.protocol.internal.message;

import org.jspecify.annotations.NullMarked;
