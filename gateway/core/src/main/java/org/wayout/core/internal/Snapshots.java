package org.wayout.core.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wayout.common.internal.SensorWatch;
import org.wayout.planner.internal.building.Sign;
import org.wayout.protocol.internal.message.Status;

/** Copies the state of zones, signs and nodes into immutable lists. */
record Snapshots(KnownHazard picture, Exercises exercises, long nowMs) {
  List<Snapshot.Zone> zones() {
    int count = picture.roster().building().sensors().size();
    return IntStream.range(0, count).mapToObj(this::zone).toList();
  }

  List<Snapshot.SignState> signs() {
    int count = picture.roster().building().signs().size();
    return IntStream.range(0, count).mapToObj(this::sign).toList();
  }

  List<Snapshot.Node> nodes() {
    return picture.roster().peers().stream().map(this::node).toList();
  }

  private Snapshot.Zone zone(int sensor) {
    String id = picture.roster().sensor(sensor).id();
    SensorWatch watch = picture.planner().watch(sensor);
    return new Snapshot.Zone(
        id,
        watch.state(),
        watch.latched(),
        watch.lost(),
        picture.celsius(sensor),
        watch.risePerMinuteC(),
        picture.everRead(id) ? nowMs - watch.heardMs() : null);
  }

  private Snapshot.SignState sign(int index) {
    Sign sign = picture.roster().sign(index);
    NodeLink peer = picture.roster().peer(sign.node());
    Status status = peer == null ? null : peer.status(nowMs);
    return new Snapshot.SignState(
        sign.id(),
        picture.planner().aspect(index),
        status == null ? null : status.shown().get(sign.id()),
        exercises.test(sign.id()),
        exercises.identifying(sign.id()));
  }

  private Snapshot.Node node(NodeLink peer) {
    Long heardMs = peer.heardMs();
    Status status = peer.status(nowMs);
    return new Snapshot.Node(
        peer.id(),
        heardMs != null && !peer.silent(nowMs),
        heardMs == null ? null : nowMs - heardMs,
        status == null ? null : status.obeys(),
        status == null ? Map.of() : status.unassigned(),
        peer.dropped());
  }
}
