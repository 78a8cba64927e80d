/**
 * The web server, and the checks that every request passes before it reaches an endpoint: host,
 * origin, channel and login. It knows nothing of buildings.
 */
@NullMarked
package org.wayout.web.internal.http;

import org.jspecify.annotations.NullMarked;
