package org.wayout.mqtt.internal.enrollment;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.wayout.common.internal.InputException;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.json.MalformedException;

/**
 * What {@code wayout enroll} gives a node. It holds passwords.
 *
 * @param gateways the brokers of the primary gateway and, if there is one, of the standby
 */
public record Enrollment(String building, String node, List<Endpoint> gateways) {
  public static final int MAX_GATEWAYS = 2;
  private static final String FIX = "copy it again, or make a new one with \"wayout enroll\"";

  public Enrollment {
    gateways = List.copyOf(gateways);
  }

  public static Enrollment read(Path path) {
    return new SecretFile(path, FIX).read(Enrollment::from);
  }

  private static Enrollment from(Json json) {
    List<Endpoint> gateways = json.list("gateways", Enrollment::gateway);
    if (gateways.isEmpty() || gateways.size() > MAX_GATEWAYS) {
      throw new MalformedException("\"gateways\" must list one or two gateways");
    }
    return new Enrollment(json.text("building"), json.text("node"), gateways);
  }

  private static Endpoint gateway(Json json) {
    String url = json.text("url");
    URI address;
    try {
      address = Endpoint.of(url).url();
    } catch (InputException e) {
      throw new MalformedException("\"url\" must be like ssl://HOST:8883");
    }
    return new Endpoint(
        address,
        json.textOrNull("username"),
        json.textOrNull("password"),
        json.textOrNull("authority"));
  }

  /** Writes the file, for its owner only. */
  public void write(Path path) {
    Json document =
        SecretFile.empty()
            .set("building", building)
            .set("node", node)
            .setList("gateways", gateways, Enrollment::json);
    new SecretFile(path, FIX).write(document);
  }

  private static Json json(Endpoint gateway) {
    return new Json()
        .set("url", gateway.url().toString())
        .set("username", gateway.username())
        .set("password", gateway.password())
        .set("authority", gateway.siteAuthority());
  }
}
