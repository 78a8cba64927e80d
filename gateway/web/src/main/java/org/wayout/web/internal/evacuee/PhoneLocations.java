package org.wayout.web.internal.evacuee;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;

/**
 * Which access point each phone was last reported at. A phone is known by its IP address, so it can
 * learn no place but its own. None of this is stored or journalled.
 */
final class PhoneLocations {
  private static final int MOST = 50_000;
  private static final String OCTET = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");

  /**
   * @param roam differs after each move
   */
  record Visit(String accessPoint, String roam) {}

  private final Map<InetAddress, Visit> visits = new LinkedHashMap<>();

  /** Notes a phone's access point, or with null that it has left. */
  synchronized void report(String address, @Nullable String accessPoint) {
    InetAddress phone =
        parse(address)
            .orElseThrow(
                () ->
                    new InputException(
                        Words.quote(address) + " is not an IP address, such as 10.0.4.17"));
    Visit before = visits.remove(phone);
    if (accessPoint != null) {
      boolean stays = before != null && before.accessPoint().equals(accessPoint);
      visits.put(phone, stays ? before : new Visit(accessPoint, UUID.randomUUID().toString()));
    }
    if (visits.size() > MOST) {
      visits.remove(visits.keySet().iterator().next());
    }
  }

  synchronized Optional<Visit> of(String address) {
    return visits.isEmpty() ? Optional.empty() : parse(address).map(visits::get);
  }

  private static Optional<InetAddress> parse(String text) {
    // With a colon and in brackets, text is an IPv6 address or refused, and never looked up.
    if (!text.contains(":") && !IPV4.matcher(text).matches()) {
      return Optional.empty();
    }
    boolean literal = !text.contains(":") || text.startsWith("[");
    try {
      return Optional.of(InetAddress.getByName(literal ? text : "[" + text + "]"));
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }
}
