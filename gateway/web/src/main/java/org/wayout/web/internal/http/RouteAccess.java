package org.wayout.web.internal.http;

import io.javalin.http.Context;
import io.javalin.security.RouteRole;
import java.util.Objects;

/** The ways to open a route. One that is registered with none of them needs a login. */
public enum RouteAccess implements RouteRole {
  /** Open to anyone who can reach the gateway, over plain HTTP too. */
  PUBLIC,
  /** Needs no login, but may carry a password, so never crosses the network in the clear. */
  LOGIN,
  /** Needs a login except from the gateway's own machine. */
  LOCAL;

  static final String USER = "wayout.user";

  /** The operator who sent a request to a route that needs a login. */
  public static String user(Context ctx) {
    return Objects.requireNonNull(ctx.attribute(USER), "this route has no login");
  }

  /** Whether a request comes from the gateway's own machine. */
  public static boolean isLocal(Context ctx) {
    String peer = ctx.req().getRemoteAddr();
    return peer.equals("127.0.0.1") || peer.equals(ctx.req().getLocalAddr());
  }
}
