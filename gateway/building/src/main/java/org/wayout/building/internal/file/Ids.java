package org.wayout.building.internal.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wayout.common.internal.Words;

/** Finds things that must be unique and are not. */
final class Ids {
  private final Map<Object, String> owners = new HashMap<>();
  private final Findings findings;

  Ids(Findings findings) {
    this.findings = findings;
  }

  /** Reads the key {@code id}, which no other of this kind may have. */
  Optional<String> read(Fields fields, String kind) {
    Optional<String> id = fields.require("id", kind + "-1").text("id");
    id.ifPresent(
        text ->
            claim(
                kind + " id " + Words.quote(text),
                "the " + kind,
                fields.line("id"),
                "give each its own id"));
    return id;
  }

  /** Reports a thing that an earlier owner has claimed. */
  void claim(String thing, String owner, int line, String fix) {
    String first = owners.putIfAbsent(thing, owner + " on line " + line);
    if (first != null) {
      findings.error(line, thing + " is used twice, first by " + first + "; " + fix);
    }
  }
}
