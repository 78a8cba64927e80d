package org.wayout.tests.rig;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wayout.cli.internal.Wayout;
import org.wayout.web.internal.http.ApiJson;

/** {@code wayout serve} in a JVM of its own, with its broker. It keeps its ports when restarted. */
public final class GatewayProcess implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Path file;
  private final Path data;
  private final Mosquitto mosquitto;
  private final int mqttPort;
  private final int httpPort = Ports.free();
  private List<String> jvmFlags = List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
  private String classPath = System.getProperty("java.class.path");
  private List<String> options = List.of();
  private ChildProcess process;

  /** Starts Mosquitto, if that is the broker, but not yet the gateway. */
  public GatewayProcess(Path folder, Path buildingFile, TestSite.Broker broker) {
    file = buildingFile;
    data = folder.resolve("data");
    mosquitto = broker == TestSite.Broker.MOSQUITTO ? new Mosquitto(folder).start() : null;
    mqttPort = mosquitto == null ? Ports.free() : mosquitto.port();
  }

  public GatewayProcess jvmFlags(List<String> flags) {
    jvmFlags = flags;
    return this;
  }

  /** From its next start the gateway runs from these jars, such as another release's. */
  public GatewayProcess from(String gatewayClassPath) {
    classPath = gatewayClassPath;
    return this;
  }

  /** More options for {@code wayout serve}. */
  public GatewayProcess options(String... more) {
    options = List.of(more);
    return this;
  }

  /** Starts the gateway, for the first time or again, and does not wait for it. */
  public GatewayProcess launch() {
    List<String> args = new ArrayList<>(List.of("serve", file.toString(), "--data=" + data));
    args.add("--http-port=" + httpPort);
    args.add(mosquitto == null ? "--mqtt-port=" + mqttPort : "--broker=" + brokerUrl());
    args.addAll(options);
    process = new ChildProcess(ChildProcess.java(jvmFlags, classPath, Wayout.class, args));
    return this;
  }

  /** Waits until it answers and has its broker. */
  public GatewayProcess awaitReady() {
    process.awaitOutput("^Console: ");
    Waiting.soon().until(() -> !get("/healthz").contains("\"down\""));
    return this;
  }

  public ChildProcess process() {
    return process;
  }

  /** Null on the embedded broker. */
  public Mosquitto mosquitto() {
    return mosquitto;
  }

  public int mqttPort() {
    return mqttPort;
  }

  public String brokerUrl() {
    return "tcp://127.0.0.1:" + mqttPort;
  }

  public URI address(String path) {
    return URI.create("http://127.0.0.1:" + httpPort + path);
  }

  public Path dataFolder() {
    return data;
  }

  /** The body of a route that needs no login. */
  public String get(String path) {
    var request = HttpRequest.newBuilder(address(path)).build();
    return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join().body();
  }

  /** The sum of the series in a scrape whose name and labels begin like this. */
  public static double figure(String scrape, String beginning) {
    return scrape
        .lines()
        .filter(line -> line.startsWith(beginning))
        .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .reduce(Double::sum)
        .orElseThrow(() -> new AssertionError("there is no figure " + beginning));
  }

  public double figure(String beginning) {
    return figure(get("/metrics"), beginning);
  }

  /** Runs an operator's command on this gateway's folder, and returns what it printed. */
  public String wayout(int expectedStatus, String... command) {
    List<String> args = new ArrayList<>(List.of(command));
    args.add("--data=" + data);
    var printed = new StringWriter();
    var out = new PrintWriter(printed);
    int status = Wayout.run(out, out, args.toArray(String[]::new));
    if (status != expectedStatus) {
      String log = process == null ? "" : process.output();
      throw new AssertionError(
          "%s gave status %s: %s%nThe gateway's log ends:%n%s"
              .formatted(args, status, printed, log.substring(Math.max(0, log.length() - 4000))));
    }
    return printed.toString();
  }

  public JsonNode status() {
    try {
      return ApiJson.MAPPER.readTree(wayout(0, "status", "--json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.kill();
    }
    if (mosquitto != null) {
      mosquitto.close();
    }
  }
}
