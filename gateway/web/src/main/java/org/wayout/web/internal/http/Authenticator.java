package org.wayout.web.internal.http;

import io.javalin.http.Context;
import java.util.Optional;

/** Tells who sent a request. */
@FunctionalInterface
public interface Authenticator {
  /** The operator whose credentials the request carries, if they are good. */
  Optional<String> user(Context ctx);
}
