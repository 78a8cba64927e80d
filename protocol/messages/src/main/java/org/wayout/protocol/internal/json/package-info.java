/**
 * Strict, bounded JSON for messages and stored state. It uses no reflection, so that a node starts
 * quickly and stays small.
 */
@NullMarked
package org.wayout.protocol.internal.json;

import org.jspecify.annotations.NullMarked;
