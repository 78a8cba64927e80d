package org.wayout.cli.internal.access;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.server.internal.access.MosquittoFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout mosquitto}. */
@Command(
    name = "mosquitto",
    description = {
      "Write Mosquitto's configuration, certificate, passwords and ACL, and the gateway's login.",
      "From then on enroll and revoke keep the files up to date."
    },
    footer = "%nExample:%n  sudo wayout mosquitto --address 192.168.1.20")
public final class MosquittoCommand implements Runnable {
  @Mixin private Terminal terminal = new Terminal();
  @Mixin private SiteOptions site = new SiteOptions();
  @Mixin private AddressOption address = new AddressOption();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the files. Default: the last one, or /etc/mosquitto/wayout.")
  private @Nullable Path out;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "The one address on which Mosquitto listens. Default: every address.")
  private @Nullable String listen;

  @Option(
      names = "--gateway-login",
      paramLabel = "FILE",
      description =
          "Write a new login for the building's gateway here, if that runs on another machine."
              + " There it is access/broker-login.json in the data folder.")
  private @Nullable Path gatewayLogin;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public void run() {
    if (listen != null && !listen.matches("[\\w.:-]+")) {
      throw new InputException(
          Words.quote(listen) + " is not an address; give one such as 0.0.0.0");
    }
    String building = site.building().id();
    Endpoint broker = address.resolve(site.roll());
    Path folder =
        out == null ? site.roll().mosquittoFolder().orElse(Path.of("/etc/mosquitto/wayout")) : out;
    Path configuration =
        MosquittoFiles.write(site.dataFolder(), folder, listen, broker.url().getPort());
    MosquittoFiles.admitGateway(site.dataFolder(), building, broker, gatewayLogin);
    site.roll().updateMosquitto();
    if (json.wanted()) {
      terminal.json(Map.of("configuration", configuration.toString(), "broker", broker.toString()));
      return;
    }
    PrintWriter person = terminal.out();
    person.println("Wrote " + configuration + ". To put it in force:");
    person.println("  sudo ln -sf " + configuration + " /etc/mosquitto/conf.d/");
    person.println("  sudo systemctl restart mosquitto");
    person.println("Then start the gateway with --broker " + broker);
  }
}
