package org.wayout.web.internal.http;

import io.javalin.config.RoutesConfig;
import org.jspecify.annotations.Nullable;

/**
 * A group of HTTP routes. Each needs a login unless it is registered with an {@link RouteAccess}.
 */
public interface Endpoints extends AutoCloseable {
  void register(RoutesConfig routes);

  /**
   * The class path resource with the OpenAPI {@code paths} and {@code components} of this group.
   */
  default @Nullable String description() {
    return null;
  }

  /** Called before the server stops, to end streams and threads. */
  @Override
  default void close() {}
}
