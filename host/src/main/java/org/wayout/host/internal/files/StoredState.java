package org.wayout.host.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a gateway or a node must know again after a restart. A thread of its own writes the newest
 * version, since an SD card can take seconds, and tries again for as long as the disk refuses.
 */
public class StoredState implements AutoCloseable {
  private static final long RETRY_MS = 2000;

  private final Path path;
  private final int maxMegabytes;
  private final Consumer<Optional<String>> trouble;
  private byte @Nullable [] newest;
  private long version;
  private long tried;
  private boolean failed;
  private boolean closed;

  /**
   * @param trouble told after each write why it failed, or that it did not
   */
  public StoredState(Path path, int maxMegabytes, Consumer<Optional<String>> trouble) {
    this.path = path;
    this.maxMegabytes = maxMegabytes;
    this.trouble = trouble;
    var writer = new Thread(this::keepWriting, "wayout-state");
    writer.setDaemon(true);
    writer.start();
  }

  public Path path() {
    return path;
  }

  /** The newest state, even if the disk has refused it; null if there has never been one. */
  public byte @Nullable [] load() {
    synchronized (this) {
      if (newest != null) {
        return newest;
      }
    }
    return Files.exists(path) ? UserFiles.read(path, maxMegabytes) : null;
  }

  /** Moves a damaged file out of the way, and says what became of it. */
  public String setAside() {
    Path aside = path.resolveSibling(path.getFileName() + ".damaged");
    try {
      Files.move(path, aside, StandardCopyOption.REPLACE_EXISTING);
      return "it is kept as " + aside.getFileName();
    } catch (IOException e) {
      return "it could not be moved: " + UserFiles.describe(e);
    }
  }

  /** Returns at once. Of states that pile up behind a slow write, only the last is written. */
  public synchronized void save(byte[] state) {
    newest = state;
    version++;
    notifyAll();
  }

  /** Waits, but no longer than this, until all that was saved is on the disk or has failed. */
  public synchronized void awaitWritten(long patienceMs) {
    long wanted = version;
    long deadlineNs = System.nanoTime() + patienceMs * 1_000_000;
    try {
      for (long leftMs = patienceMs; tried < wanted && leftMs > 0; ) {
        wait(leftMs);
        leftMs = (deadlineNs - System.nanoTime()) / 1_000_000;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void keepWriting() {
    try {
      while (true) {
        byte[] state;
        long writing;
        synchronized (this) {
          if (failed && tried == version) {
            waitToRetry();
          }
          while (!closed && !failed && tried == version) {
            wait();
          }
          if (closed) {
            return;
          }
          state = Objects.requireNonNull(newest);
          writing = version;
        }
        Optional<String> problem = write(state);
        trouble.accept(problem);
        synchronized (this) {
          tried = writing;
          failed = problem.isPresent();
          notifyAll();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Waking early only retries early.
  private synchronized void waitToRetry() throws InterruptedException {
    wait(RETRY_MS);
  }

  private Optional<String> write(byte[] state) {
    try {
      Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
      UserFiles.replace(path, state);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of("cannot write " + path + ": " + UserFiles.describe(e));
    }
  }

  /** Waits a few seconds for the last write. */
  @Override
  public synchronized void close() {
    awaitWritten(5000);
    closed = true;
    notifyAll();
  }
}
