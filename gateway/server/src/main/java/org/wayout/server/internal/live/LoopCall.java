package org.wayout.server.internal.live;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work that another thread has for the loop's, and its outcome. */
final class LoopCall<T extends @Nullable Object> {
  private static final long PATIENCE_S = 30;

  private final Function<RunningCore, T> work;
  private final CountDownLatch answered = new CountDownLatch(1);
  private volatile boolean abandoned;
  private @Nullable Supplier<T> outcome;
  private volatile @Nullable Supplier<T> answer;

  LoopCall(Function<RunningCore, T> work) {
    this.work = work;
  }

  void run(RunningCore core) {
    // A reset that its operator was told had failed must not happen later.
    if (abandoned) {
      return;
    }
    try {
      T result = work.apply(core);
      outcome = () -> result;
    } catch (RuntimeException e) {
      outcome =
          () -> {
            throw e;
          };
    }
  }

  /** Work that the core did not go on to act on counts as not done. */
  void answer(boolean actedOn) {
    answer = actedOn ? outcome : null;
    answered.countDown();
  }

  T await() {
    try {
      abandoned = !answered.await(PATIENCE_S, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      abandoned = true;
      Thread.currentThread().interrupt();
    }
    Supplier<T> given = answer;
    if (given == null) {
      throw new UnavailableException("the gateway's core does not answer; see its log");
    }
    return given.get();
  }
}
