package org.wayout.protocol.internal.message;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Aspect;
import org.wayout.protocol.internal.json.Json;

/**
 * A command for all of a node's signs.
 *
 * @param validMs how long the command holds from when it arrives
 * @param alarm whether the signs flash
 * @param briefing absent from a stand-in for a gateway, which is then obeyed without question
 */
public record Signs(
    Stamp stamp,
    long validMs,
    boolean alarm,
    Map<String, Aspect> signs,
    @Nullable Briefing briefing)
    implements Message {
  /** The lease that a gateway gives. */
  public static final long LEASE_MS = 10_000;

  /** A longer lease is cut to this, so that no message can freeze a sign. */
  public static final long LONGEST_LEASE_MS = 60_000;

  public static Signs from(Json json) {
    return new Signs(
        Stamp.from(json),
        Math.min(json.count("valid_ms"), LONGEST_LEASE_MS),
        json.flag("alarm"),
        json.require("signs").objects("signs", Values::aspect),
        json.objectOrNull("briefing", Briefing::from));
  }

  @Override
  public Channel channel() {
    return Channel.SIGNS;
  }

  @Override
  public Json json() {
    return stamp
        .json()
        .set("valid_ms", validMs)
        .set("alarm", alarm)
        .set("signs", Json.of(signs, Values::json))
        .set("briefing", briefing == null ? null : briefing.json());
  }
}
