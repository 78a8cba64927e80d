/**
 * The one MQTT connection that nodes and gateways both use. It retries for ever, subscribes again
 * after every loss, and never blocks its caller.
 */
@NullMarked
package org.wayout.mqtt.internal.connection;

import org.jspecify.annotations.NullMarked;
