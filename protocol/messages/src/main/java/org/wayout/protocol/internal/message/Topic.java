package org.wayout.protocol.internal.message;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.wayout.common.internal.Words;

/** {@code wayout/BUILDING/node/NODE/CHANNEL}, with the ids as they are in the building file. */
public record Topic(String building, String node, Channel channel) {
  /** The topic with this name, if it is one of ours in its one correct spelling. */
  public static Optional<Topic> parse(String name) {
    String[] levels = name.split("/", -1);
    if (levels.length != 5) {
      return Optional.empty();
    }
    return Words.parse(Channel.class, levels[4])
        .map(channel -> new Topic(unescape(levels[1]), unescape(levels[3]), channel))
        .filter(topic -> topic.name().equals(name));
  }

  /** The filters for all that the nodes of a building publish. */
  public static List<String> gatewayFilters(String building) {
    return Arrays.stream(Channel.values())
        .filter(Channel::fromNode)
        .map(channel -> join(escape(building), "+", channel))
        .toList();
  }

  /** The topics that a node reads. */
  public static List<String> nodeFilters(String building, String node) {
    return Arrays.stream(Channel.values())
        .filter(channel -> !channel.fromNode())
        .map(channel -> new Topic(building, node, channel).name())
        .toList();
  }

  public String name() {
    return join(escape(building), escape(node), channel);
  }

  /**
   * An id as one level of a topic. What MQTT gives a meaning or forbids becomes {@code %XX} for
   * each of its bytes. So does all from U+D800 up, for which Paho drops the connection.
   */
  public static String escape(String id) {
    StringBuilder level = new StringBuilder();
    for (int c : id.codePoints().toArray()) {
      if ("/+#%".indexOf(c) >= 0 || Character.isISOControl(c) || c >= Character.MIN_SURROGATE) {
        byte[] bytes = Character.toString(c).getBytes(StandardCharsets.UTF_8);
        level.append(HexFormat.of().withPrefix("%").withUpperCase().formatHex(bytes));
      } else {
        level.append((char) c);
      }
    }
    return level.toString();
  }

  private static String unescape(String level) {
    try {
      return URLDecoder.decode(level, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException brokenEscape) {
      return level;
    }
  }

  private static String join(String building, String node, Channel channel) {
    return "wayout/" + building + "/node/" + node + "/" + Words.of(channel);
  }
}
