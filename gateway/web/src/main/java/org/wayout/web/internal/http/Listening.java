package org.wayout.web.internal.http;

import java.util.Set;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Where the web server listens. Port 0 is any free one.
 *
 * @param hostNames the DNS names that browsers may use for it, in lower case
 * @param tls set when HTTPS is served too
 */
public record Listening(
    String address, int httpPort, Set<String> hostNames, @Nullable SSLContext tls, int httpsPort) {}
