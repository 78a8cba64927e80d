package org.wayout.server.internal.live;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;

/** Work that another thread has for the loop's, and its outcome. */
final class LoopCall<T> {
  private static final long PATIENCE_S = 30;

  private final Function<RunningCore, T> work;
  private final Predicate<Throwable> harmless;
  private final Runnable commit;
  private final AtomicBoolean taken = new AtomicBoolean();
  private final CompletableFuture<T> answer = new CompletableFuture<>();

  /**
   * @param harmless whether work that throws this is known to have changed nothing
   * @param commit runs once the work and its step have both succeeded
   */
  LoopCall(Function<RunningCore, T> work, Predicate<Throwable> harmless, Runnable commit) {
    this.commit = commit;
    this.work = work;
    this.harmless = harmless;
  }

  /** Does the work, then the step that acts on it. If this throws, the core must not go on. */
  void run(RunningCore core, Runnable step) {
    if (taken.getAndSet(true)) {
      return;
    }
    boolean worked = false;
    try {
      T result = work.apply(core);
      worked = true;
      step.run();
      commit.run();
      answer.complete(result);
    } catch (RuntimeException | Error e) {
      if (!worked && harmless.test(e)) {
        answer.completeExceptionally(e);
        return;
      }
      answer.completeExceptionally(
          new UnavailableException(
              "the gateway's core failed, and starts again from its stored state; check the status before you try again"));
      throw e;
    }
  }

  /** Unless it has begun. A reset that its operator was told had failed must not happen later. */
  void abandon() {
    if (!taken.getAndSet(true)) {
      answer.completeExceptionally(
          new UnavailableException("the gateway's core does not answer; see its log"));
    }
  }

  T await() {
    try {
      answer.get(PATIENCE_S, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      abandon();
    } catch (ExecutionException | TimeoutException unanswered) {
      abandon();
    }
    try {
      return answer.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
