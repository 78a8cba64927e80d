package org.wayout.protocol.internal.message;

import org.wayout.protocol.internal.json.Json;

/**
 * A gateway's record of latches, resets and closures, which nodes keep and carry to other gateways.
 * A node can neither forge nor change it.
 *
 * @param seal proves that a gateway of this site wrote the text, and names this version of it
 */
public record Sealed(String seal, String text) {
  public static Sealed from(Json json) {
    return new Sealed(json.text("seal"), json.text("text"));
  }

  public Json json() {
    return new Json().set("seal", seal).set("text", text);
  }
}
