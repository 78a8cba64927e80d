package org.wayout.cli.internal.access;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.server.internal.access.EnrolledNodes;
import picocli.CommandLine.Option;

/** Where nodes find the broker. */
final class AddressOption {
  @Option(
      names = "--address",
      paramLabel = "HOST[:PORT]",
      description =
          "Where nodes reach the broker; the port is 8883 unless given. Default: the address given"
              + " last time, else this machine's if it has only one.")
  private @Nullable String typed;

  Endpoint resolve(EnrolledNodes roll) {
    return typed == null ? roll.address().orElseGet(() -> parse(ownAddress())) : parse(typed);
  }

  private static Endpoint parse(String address) {
    try {
      Endpoint broker = Endpoint.of(address.contains("://") ? address : "ssl://" + address);
      if (broker.tls() && !broker.url().getHost().matches("0\\.0\\.0\\.0|\\[::]")) {
        return broker;
      }
    } catch (InputException e) {
      throw unusable(address);
    }
    throw unusable(address);
  }

  private static InputException unusable(String address) {
    return new InputException(
        "nodes cannot reach a TLS broker at %s; give a name or an address, such as 192.168.1.20:8883"
            .formatted(Words.quote(address)));
  }

  private static String ownAddress() {
    List<String> own;
    try {
      own =
          NetworkInterface.networkInterfaces()
              .flatMap(NetworkInterface::inetAddresses)
              .filter(a -> a instanceof Inet4Address && !a.isLoopbackAddress())
              .map(InetAddress::getHostAddress)
              .toList();
    } catch (SocketException none) {
      own = List.of();
    }
    if (own.size() != 1) {
      throw new InputException(
          "say with --address where nodes reach this gateway; it has "
              + (own.isEmpty() ? "no network address yet" : String.join(" and ", own)));
    }
    return own.get(0);
  }
}
