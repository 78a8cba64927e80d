package org.wayout.web.internal.http;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.Key;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.staticfiles.Location;
import io.javalin.json.JavalinJackson;
import io.javalin.security.RouteRole;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.common.internal.InputException;
import org.wayout.server.internal.live.UnavailableException;
import org.wayout.server.internal.worker.JobFailedException;

/** Serves the pages and the endpoints, over HTTP and, beyond this machine, HTTPS. */
public final class WebServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
  private static final Key<WebServer> SERVER = new Key<>("wayout.server");
  // For the connectors, and for the routes that never wait.
  private static final int FREE_THREADS = 16;
  // Everyone in a stairwell may scan a label in the same second.
  private static final int WAITING_CONNECTIONS = 1024;

  /** Marks the files of the pages, which hold nothing about the site. */
  enum Files implements RouteRole {
    PAGE
  }

  private final List<Endpoints> groups;
  private final List<ServerConnector> connectors = new ArrayList<>();
  private final Listening listening;
  private final Javalin javalin;

  /** Takes the ports and starts to answer. A port that is in use is an {@link InputException}. */
  public WebServer(Listening listening, Authenticator doorkeeper, List<Endpoints> groups) {
    this.listening = listening;
    this.groups = List.copyOf(groups);
    var guard = new RequestGuard(listening.hostNames(), doorkeeper, this::httpsPort);
    javalin = Javalin.create(config -> configure(config, guard));
    Server jetty = javalin.jettyServer().server();
    try {
      listen(jetty, listening.httpPort(), "--http-port", new ServerConnector(jetty, 1, 1, http()));
      SSLContext tls = listening.tls();
      if (tls != null) {
        listen(jetty, listening.httpsPort(), "--https-port", secureConnector(jetty, tls));
      }
      javalin.start();
    } catch (RuntimeException e) {
      groups.forEach(Endpoints::close);
      connectors.forEach(ServerConnector::close);
      throw e;
    }
  }

  /** The plain HTTP address as this machine reaches it, with no trailing slash. */
  public URI address() {
    String host = listening.address();
    if (host.equals("0.0.0.0") || host.equals("::")) {
      host = "127.0.0.1";
    }
    return URI.create(
        "http://%s:%s"
            .formatted(
                host.contains(":") ? "[" + host + "]" : host, connectors.get(0).getLocalPort()));
  }

  /** The plain HTTP port of the server that took a request, for links that phones will open. */
  public static int plainPort(Context ctx) {
    return ctx.appData(SERVER).address().getPort();
  }

  /** The HTTPS port, or -1 when only this machine is served. */
  public int httpsPort() {
    return connectors.size() > 1 ? connectors.get(1).getLocalPort() : -1;
  }

  /** Every route, as {@code METHOD /path}. */
  public Set<String> routes() {
    return javalin.unsafe.internalRouter.allHttpHandlers().stream()
        .map(parsed -> parsed.endpoint)
        .filter(endpoint -> endpoint.method.isHttpMethod())
        .map(endpoint -> endpoint.method.name() + " " + endpoint.path)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public void close() {
    groups.forEach(Endpoints::close);
    javalin.stop();
  }

  private void configure(JavalinConfig config, RequestGuard guard) {
    config.appData(SERVER, this);
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.maxRequestSize = Bodies.JSON_BYTES;
    config.http.prefer405over404 = true;
    config.jsonMapper(new JavalinJackson(ApiJson.MAPPER, false));
    var threads = new QueuedThreadPool(WorkerPools.threads() + FREE_THREADS, 4);
    threads.setName("wayout-http");
    config.jetty.threadPool = threads;
    var waiting = new WaitingClients();
    config.jetty.modifyServer(
        jetty ->
            jetty.setHandler(
                new WholeRequests(waiting, new WholeAnswers(waiting, WorkerPools.handlers()))));
    serveFiles(config, "/", "/web");
    serveFiles(config, "/webjars", "/META-INF/resources/webjars");

    RoutesConfig routes = config.routes;
    routes.before(guard::screen);
    routes.beforeMatched(guard::admit);
    routes.get(
        "/api/v1/openapi.json", ctx -> ctx.json(OpenApi.describe(groups)), RouteAccess.PUBLIC);
    groups.forEach(group -> group.register(routes));
    routes.exception(InputException.class, (e, ctx) -> refuse(ctx, 400, e));
    routes.exception(JobFailedException.class, (e, ctx) -> refuse(ctx, 400, e));
    routes.exception(UnavailableException.class, (e, ctx) -> refuse(ctx, 503, e));
    routes.exception(HttpResponseException.class, (e, ctx) -> refuse(ctx, e.getStatus(), e));
    routes.exception(
        Exception.class,
        (e, ctx) -> {
          LOG.error("{} {} failed", ctx.method(), ctx.path(), e);
          ctx.status(500).json(Map.of("error", "the gateway failed to answer; its log says why"));
        });
  }

  private static void serveFiles(JavalinConfig config, String path, String resources) {
    if (WebServer.class.getResource(resources) == null) {
      return;
    }
    config.staticFiles.add(
        files -> {
          files.hostedPath = path;
          files.directory = resources;
          files.location = Location.CLASSPATH;
          files.roles = Set.of(Files.PAGE);
          files.headers = Map.of("Cache-Control", "no-cache");
        });
  }

  private static void refuse(Context ctx, int status, Exception e) {
    ctx.status(status).json(Map.of("error", String.valueOf(e.getMessage())));
  }

  /** Refuses a request that has not reached a route. */
  static void refuse(Response response, Callback callback, int status, String why) {
    response.setStatus(status);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
    Content.Sink.write(response, true, ApiJson.ascii(Map.of("error", why)), callback);
  }

  private void listen(Server jetty, int port, String option, ServerConnector connector) {
    connector.setHost(listening.address());
    connector.setPort(port);
    connector.setAcceptQueueSize(WAITING_CONNECTIONS);
    try {
      // Bound here rather than by Javalin, which would log a stack trace for a port in use.
      connector.open();
    } catch (IOException e) {
      String cause = (e.getCause() == null ? e : e.getCause()).getMessage();
      throw new InputException(
          "cannot listen on %s port %s (%s); stop what uses it, or choose another with %s"
              .formatted(listening.address(), port, cause, option),
          e);
    }
    connectors.add(connector);
    jetty.addConnector(connector);
  }

  private static ServerConnector secureConnector(Server jetty, SSLContext tls) {
    var context = new SslContextFactory.Server();
    context.setSslContext(tls);
    HttpConnectionFactory https = http();
    // The guard checks the host. Jetty's own check would refuse an address that DHCP has changed.
    https.getHttpConfiguration().addCustomizer(new SecureRequestCustomizer(false));
    return new ServerConnector(
        jetty, 1, 1, new SslConnectionFactory(context, https.getProtocol()), https);
  }

  private static HttpConnectionFactory http() {
    var settings = new HttpConfiguration();
    settings.setSendServerVersion(false);
    // Ids are any text, so a path may hold an escaped slash or percent sign.
    settings.setUriCompliance(
        UriCompliance.DEFAULT.with(
            "ids",
            UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
            UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING,
            UriCompliance.Violation.SUSPICIOUS_PATH_CHARACTERS));
    return new HttpConnectionFactory(settings);
  }
}
