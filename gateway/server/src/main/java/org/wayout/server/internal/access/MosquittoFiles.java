package org.wayout.server.internal.access;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.mqtt.internal.connection.MqttConnection;
import org.wayout.mqtt.internal.enrollment.Enrollment;
import org.wayout.mqtt.internal.enrollment.SecretFile;

/** What Mosquitto 2 needs to keep the same rules as the embedded broker. */
public final class MosquittoFiles {
  private static final String HEADING = "# Written by \"wayout mosquitto\". Changes are lost.\n";

  private MosquittoFiles() {}

  /**
   * Writes the certificates and the configuration, and returns the latter. The passwords and the
   * ACL come from {@link EnrolledNodes#updateMosquitto}.
   *
   * @param listen the one address to listen on, or null for all
   */
  public static Path write(Path dataFolder, Path named, @Nullable String listen, int port) {
    Path folder = named.toAbsolutePath().normalize();
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be made: " + UserFiles.describe(e), e);
    }
    Certificates certificates = SiteAuthority.open(dataFolder).certificates();
    put(folder.resolve("authority.crt"), certificates.authority());
    put(folder.resolve("broker.crt"), certificates.gateway());
    put(folder.resolve("broker.key"), certificates.gatewayKey());
    Path configuration = folder.resolve("wayout.conf");
    publish(
        configuration,
        HEADING
            + """
            listener %s
            certfile %s
            keyfile %s
            allow_anonymous false
            password_file %s
            acl_file %s
            # Or else a node could throw another out by taking its client id.
            use_username_as_clientid true
            # Or else every small message waits 40 ms.
            set_tcp_nodelay true
            max_packet_size %d
            # Room for a message from every node at once.
            max_queued_messages 10000
            """
                .formatted(
                    listen == null ? port : port + " " + listen,
                    folder.resolve("broker.crt"),
                    folder.resolve("broker.key"),
                    folder.resolve("passwords"),
                    folder.resolve("acl"),
                    MqttConnection.MAX_PACKET_BYTES));
    new EnrolledNodes(dataFolder).useMosquitto(folder);
    return configuration;
  }

  static void writeRules(Path folder, Collection<BrokerLogin> logins) {
    var passwords = new StringBuilder();
    var acl = new StringBuilder(HEADING);
    for (BrokerLogin login : logins) {
      passwords.append(login.username()).append(':').append(login.hash()).append('\n');
      acl.append("\nuser ").append(login.username()).append('\n');
      login.publishes().forEach(topic -> acl.append("topic write ").append(topic).append('\n'));
      login.reads().forEach(topic -> acl.append("topic read ").append(topic).append('\n'));
    }
    put(folder.resolve("passwords"), passwords.toString());
    put(folder.resolve("acl"), acl.toString());
  }

  /** Root reads the configuration, so Mosquitto's own user must not be able to change it. */
  private static void publish(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be written: " + UserFiles.describe(e), e);
    }
  }

  /** Started by root, Mosquitto becomes the user {@code mosquitto} before it reads these files. */
  private static void put(Path file, String text) {
    SecretFile.write(file, text);
    try {
      var users = file.getFileSystem().getUserPrincipalLookupService();
      SecretFile.giveTo(users.lookupPrincipalByName("mosquitto"), file);
    } catch (UserPrincipalNotFoundException e) {
      // Mosquitto runs elsewhere, or under the installer's own name.
    } catch (IOException e) {
      throw new InputException(file + ": " + UserFiles.describe(e), e);
    }
  }

  /**
   * Gives a building's gateway a login, in this data folder or in a file for another machine. One
   * that the data folder already holds is kept, so that a running gateway is not cut off.
   */
  public static void admitGateway(
      Path dataFolder, String building, Endpoint address, @Nullable Path elsewhere) {
    var roll = new EnrolledNodes(dataFolder);
    Optional<Enrollment> held = elsewhere == null ? gatewayLogin(dataFolder) : Optional.empty();
    boolean enrolled = roll.logins().containsKey(BrokerLogin.username(building, null));
    if (held.isPresent() && !held.get().building().equals(building)) {
      throw new InputException(
          "this data folder's gateway serves "
              + Words.quote(held.get().building())
              + "; write another building's login to a file with --gateway-login");
    }
    if (enrolled && held.isPresent()) {
      return;
    }
    Path file = elsewhere == null ? gatewayFile(dataFolder) : elsewhere;
    roll.admit(
        building,
        null,
        address,
        login -> new Enrollment(building, "gateway", List.of(login)).write(file));
  }

  /** The login that this data folder's gateway uses at Mosquitto. */
  public static Optional<Enrollment> gatewayLogin(Path dataFolder) {
    return Optional.of(gatewayFile(dataFolder)).filter(Files::exists).map(Enrollment::read);
  }

  private static Path gatewayFile(Path dataFolder) {
    return dataFolder.resolve("access").resolve("broker-login.json");
  }
}
