package org.wayout.mqtt.internal.connection;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;

/**
 * A broker, and how to log in to it.
 *
 * @param url {@code tcp://HOST:PORT} or {@code ssl://HOST:PORT}
 * @param siteAuthority the site's own certificate authority, in PEM. It signs only this site's
 *     gateway, so the gateway is known by it under any name or address. Without it a TLS broker
 *     needs a certificate that the system trusts, for the name in the URL.
 */
public record Endpoint(
    URI url, @Nullable String username, @Nullable String password, @Nullable String siteAuthority) {
  public static final int PLAIN_PORT = 1883;
  public static final int TLS_PORT = 8883;

  /** Reads a broker's URL as people type it, with or without a port and {@code user:password@}. */
  public static Endpoint of(String typed) {
    try {
      URI uri = new URI(typed.strip()).parseServerAuthority();
      String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
      boolean tls = List.of("ssl", "tls", "mqtts").contains(scheme);
      int port = uri.getPort() >= 0 ? uri.getPort() : tls ? TLS_PORT : PLAIN_PORT;
      if (!(tls || List.of("tcp", "mqtt").contains(scheme))
          || uri.getHost() == null
          || port < 1
          || port > 65_535) {
        throw unusable(typed);
      }
      String[] login = uri.getUserInfo() == null ? new String[0] : uri.getUserInfo().split(":", 2);
      return new Endpoint(
          new URI(tls ? "ssl" : "tcp", null, uri.getHost(), port, null, null, null),
          login.length > 0 ? login[0] : null,
          login.length > 1 ? login[1] : null,
          null);
    } catch (URISyntaxException e) {
      // Not kept as the cause: its message repeats the password.
      throw unusable(typed);
    }
  }

  private static InputException unusable(String typed) {
    return new InputException(
        Words.quote(typed.substring(typed.lastIndexOf('@') + 1))
            + " is not a broker's address; write tcp://HOST:1883, or ssl://HOST:8883 for TLS");
  }

  public boolean tls() {
    return url.getScheme().equals("ssl");
  }

  /** The address alone, so that no log can show the password. */
  @Override
  public String toString() {
    return url.toString();
  }
}
