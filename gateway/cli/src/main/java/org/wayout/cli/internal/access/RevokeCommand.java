package org.wayout.cli.internal.access;

import java.io.PrintWriter;
import java.util.Map;
import org.wayout.cli.internal.shared.JsonOption;
import org.wayout.cli.internal.shared.Terminal;
import org.wayout.common.internal.Words;
import org.wayout.server.internal.access.BrokerLogin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code wayout revoke}. */
@Command(
    name = "revoke",
    description = "Shut a node out, even while it is connected. It then guides alone.",
    footer = "%nExample:%n  wayout revoke g1")
public final class RevokeCommand implements Runnable {
  @Mixin private Terminal terminal = new Terminal();
  @Mixin private SiteOptions site = new SiteOptions();

  @Parameters(paramLabel = "NODE", description = "The node's id.")
  private String node = "";

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public void run() {
    BrokerLogin gone = site.roll().revoke(node, site.namedBuilding());
    PrintWriter person = json.wanted() ? terminal.err() : terminal.out();
    person.println(
        "Revoked " + Words.quote(node) + ". If there is a second gateway, do so there too.");
    site.tellMosquitto(person);
    if (json.wanted()) {
      terminal.json(Map.of("revoked", Map.of("building", gone.building(), "node", node)));
    }
  }
}
