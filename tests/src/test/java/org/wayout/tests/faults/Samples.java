package org.wayout.tests.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wayout.core.internal.Closure;
import org.wayout.protocol.internal.message.Channel;

/** Good inputs for each parser, from which the fuzzer starts. */
final class Samples {
  static final SimulatedSite SITE = afterAFire();
  static final byte[] NODE_STATE = SITE.node("near").disk;

  private Samples() {}

  private static SimulatedSite afterAFire() {
    SimulatedSite site = Junction.withOneGateway().reads("left", 70).burns("back").run(4);
    site.gateway(0).act(core -> core.close(new Closure("works", "G:26,8", "G:26,8", "")));
    site.gateway(0).loseDisk();
    site.gateway(0).start();
    return site.reads("right-door", 40).run(3);
  }

  static List<byte[]> of(Parser parser) {
    return switch (parser) {
      case MESSAGE_TO_GATEWAY, MESSAGE_TO_NODE -> {
        Map<Channel, byte[]> latest = new EnumMap<>(Channel.class);
        SITE.sent().stream()
            .filter(letter -> letter.node().equals("near"))
            .filter(letter -> letter.toGateway() == (parser == Parser.MESSAGE_TO_GATEWAY))
            .forEach(letter -> latest.put(letter.message().channel(), letter.payload()));
        yield List.copyOf(latest.values());
      }
      case STORED_GATEWAY -> List.of(SITE.gateway(0).disk);
      case STORED_NODE -> List.of(NODE_STATE);
      case BUILDING_FILE -> List.of(Junction.FILE.getBytes(StandardCharsets.UTF_8), riverside());
      case W1_SLAVE ->
          List.of("50 05 4b 46 7f ff 0c 10 1c : crc=1c YES\n".getBytes(StandardCharsets.UTF_8));
      case BLUETOOTH ->
          Stream.of(
                  "4002C40903BF13",
                  "41e445f3c9962b332211006c7c4519",
                  "0512FC5394C37C0004FFFC040CAC364200CDCBB8334C884F")
              .map(HexFormat.of()::parseHex)
              .toList();
    };
  }

  private static byte[] riverside() {
    try {
      return Files.readAllBytes(
          Path.of(System.getProperty("wayout.root"), "examples", "riverside.yaml"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
