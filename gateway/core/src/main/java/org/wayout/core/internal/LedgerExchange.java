package org.wayout.core.internal;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.wayout.common.internal.InputException;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.message.Channel;
import org.wayout.protocol.internal.message.Memory;
import org.wayout.protocol.internal.message.Message;
import org.wayout.protocol.internal.message.Sealed;
import org.wayout.protocol.internal.message.Status;

/**
 * Leaves the ledger with the nodes, and takes in what other gateways, or this one before it lost
 * its disk, left there.
 */
final class LedgerExchange {
  private static final String ALGORITHM = "HmacSHA256";
  private static final int SEAL_BYTES = 16;
  private static final int SEALS_KEPT = 4096;
  private static final long SEND_EVERY_MS = 50;
  private static final int BURST = 16;

  private final Ledger ledger;
  private final String building;
  private final Mac mac;
  private final Set<String> taken = new LinkedHashSet<>();
  private Sealed sealed = new Sealed("", "");
  private long sealedRevision = -1;
  private long nextSendMs = Long.MIN_VALUE;
  private int nextNode;

  LedgerExchange(Ledger ledger, String building, byte[] siteKey) {
    this.ledger = ledger;
    this.building = building;
    try {
      mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(siteKey, ALGORITHM));
    } catch (GeneralSecurityException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
    seal();
  }

  /** Whether the node keeps a record that this gateway has not looked at. */
  boolean wantsRecall(NodeLink node) {
    String seal = node.memory();
    return seal != null && !taken.contains(seal) && !node.keepsForeignMemory();
  }

  /** The ledger in a record, if a gateway with this site's key wrote it in a format known here. */
  Optional<Ledger> open(Sealed record) {
    if (!MessageDigest.isEqual(utf8(sealOf(record.text())), utf8(record.seal()))) {
      return Optional.empty();
    }
    try {
      Ledger other = Ledger.from(Json.parseStored(utf8(record.text()), Ledger.FORMAT));
      noteTaken(record.seal());
      return Optional.of(other);
    } catch (InputException newerFormat) {
      return Optional.empty();
    }
  }

  /** Sends the ledger to nodes that lack it, in turn, at a pace that leaves room for commands. */
  void deliver(long nowMs, List<NodeLink> nodes, BiConsumer<NodeLink, Message> send) {
    if (ledger.revision() == 0) {
      return;
    }
    nextSendMs = Math.max(nextSendMs, nowMs - BURST * SEND_EVERY_MS);
    for (int tried = 0; tried < nodes.size() && nextSendMs <= nowMs; tried++) {
      nextNode = (nextNode + 1) % nodes.size();
      NodeLink node = nodes.get(nextNode);
      if (mayReplace(nowMs, node)
          && !seal().seal().equals(node.memory())
          && node.takeMemoryTurn()) {
        send.accept(node, new Memory(sealed, node.memory()));
        nextSendMs += SEND_EVERY_MS;
      }
    }
  }

  // Two gateways with different keys would overwrite each other for ever, and wear out the card.
  private boolean mayReplace(long nowMs, NodeLink node) {
    Status status = node.status(nowMs);
    return status != null
        && !wantsRecall(node)
        && (!node.keepsForeignMemory() || status.obeys() == Status.Obeys.YOU);
  }

  private Sealed seal() {
    if (sealedRevision != ledger.revision()) {
      sealedRevision = ledger.revision();
      int latches = ledger.latches().size();
      do {
        String text = new String(ledger.json(latches).bytes(), StandardCharsets.UTF_8);
        sealed = new Sealed(sealOf(text), text);
        latches /= 2;
      } while (latches > 0
          && new Memory(sealed, sealed.seal()).payload().length > Channel.MAX_BYTES);
      noteTaken(sealed.seal());
    }
    return sealed;
  }

  private void noteTaken(String seal) {
    if (taken.add(seal) && taken.size() > SEALS_KEPT) {
      taken.remove(taken.iterator().next());
    }
  }

  private String sealOf(String text) {
    return HexFormat.of().formatHex(mac.doFinal(utf8(building + "\n" + text)), 0, SEAL_BYTES);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
