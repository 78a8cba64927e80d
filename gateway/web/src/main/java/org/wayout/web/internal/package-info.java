/**
 * A whole gateway, put together from the packages below: its data folder, broker, live loop and web
 * server. The serve command, the demo and the tests all start it here.
 */
@NullMarked
package org.wayout.web.internal;

import org.jspecify.annotations.NullMarked;
