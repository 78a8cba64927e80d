package org.wayout.protocol.internal.message;

import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.json.MalformedException;

/**
 * A message's place in its sender's output.
 *
 * @param boot new at every start of the sender
 * @param seq counts up within a boot
 */
public record Stamp(String boot, long seq) {
  private static final int LONGEST_BOOT = 128;

  static Stamp from(Json json) {
    String boot = json.text("boot");
    if (boot.length() > LONGEST_BOOT) {
      throw new MalformedException("\"boot\" is over " + LONGEST_BOOT + " characters");
    }
    return new Stamp(boot, json.count("seq"));
  }

  Json json() {
    return new Json().set("boot", boot).set("seq", seq);
  }
}
