package org.wayout.web.internal.evacuee;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.ServiceUnavailableResponse;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.wayout.server.internal.live.SiteViews.WayRead;
import org.wayout.server.internal.live.Spot;
import org.wayout.server.internal.live.WayFromSpot;
import org.wayout.web.internal.http.ApiJson;

/** One spot with phones at it: the answer that they share, and the future that they wait on. */
final class WatchedSpot {
  /** Phones hear at least this often, and call a page out of date after two such silences. */
  private static final long HEARTBEAT_MS = 2700;

  private static final long FRESH_MS = 1000;

  /**
   * @param stamp the same for the same answer, so that it need not be sent twice
   */
  record Answer(String stamp, byte[] json) {
    static Answer of(Way way) {
      ObjectNode tree = ApiJson.MAPPER.valueToTree(way);
      String stamp = UUID.nameUUIDFromBytes(tree.toString().getBytes(UTF_8)).toString();
      return new Answer(stamp, tree.put("stamp", stamp).toString().getBytes(UTF_8));
    }
  }

  private record Inputs(WayFromSpot guidance, Way.Mood mood, boolean confirmed) {}

  final Spots spots;
  final Spot spot;

  /** Only the board's thread touches these two. */
  @Nullable WayRead read;

  private @Nullable Inputs inputs;

  private CompletableFuture<Answer> next = new CompletableFuture<>();
  private volatile @Nullable Answer answer;
  private long checkedMs;
  private long toldMs;
  private volatile long askedMs;

  WatchedSpot(Spots spots, Spot spot) {
    this.spots = spots;
    this.spot = spot;
  }

  /** The answer: at once if it is fresh and news to the phone, else at the next change or beat. */
  synchronized CompletableFuture<Answer> ask(@Nullable String seen, long nowMs) {
    askedMs = nowMs;
    Answer known = answer;
    if (known == null || known.stamp().equals(seen) || nowMs - checkedMs > FRESH_MS) {
      return next;
    }
    return CompletableFuture.completedFuture(known);
  }

  long askedMs() {
    return askedMs;
  }

  /** Notes that the last read still holds, and tells the phones if they need to hear. */
  void confirm(Way.Mood mood, boolean confirmed, long nowMs) {
    WayRead last = requireNonNull(read);
    Inputs now = new Inputs(last.guidance(), mood, confirmed);
    Answer before = answer;
    Answer after =
        before != null && now.equals(inputs)
            ? before
            : Answer.of(Way.of(last.graph(), spot, last.guidance(), mood, confirmed));
    inputs = now;
    CompletableFuture<Answer> waiting;
    synchronized (this) {
      answer = after;
      checkedMs = nowMs;
      if (before != null && before.stamp().equals(after.stamp()) && nowMs - toldMs < HEARTBEAT_MS) {
        return;
      }
      toldMs = nowMs;
      waiting = next;
      next = new CompletableFuture<>();
    }
    waiting.complete(after);
  }

  /** Sends the waiting phones away with no answer. They ask again. */
  synchronized void abandon() {
    next.completeExceptionally(new ServiceUnavailableResponse("the gateway cannot say just now"));
  }
}
