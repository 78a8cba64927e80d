/**
 * Sites upgrade one machine at a time. What release 0.1.0 stored and sent must be understood, and
 * its programs must work with today's. These tests see only files, HTTP, MQTT and pins.
 */
@NullMarked
package org.wayout.tests.upgrade;

import org.jspecify.annotations.NullMarked;
