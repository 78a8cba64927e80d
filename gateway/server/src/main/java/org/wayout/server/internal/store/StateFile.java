package org.wayout.server.internal.store;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wayout.host.internal.files.UserFiles;

/** A building's latches and closures on disk. A thread of its own writes the newest version. */
public final class StateFile implements AutoCloseable {
  private static final int MAX_MEGABYTES = 64;
  private static final int LONGEST_NAME = 200;
  private static final long RETRY_MS = 2000;

  private final Path path;
  private final Consumer<Optional<String>> trouble;
  private byte @Nullable [] newest;
  private long version;
  private long tried;
  private boolean failed;
  private boolean closed;

  /**
   * @param trouble told after each write why it failed, or that it did not
   */
  public StateFile(Path dataFolder, String buildingId, Consumer<Optional<String>> trouble) {
    String name = URLEncoder.encode(buildingId, StandardCharsets.UTF_8).replace("*", "%2A");
    this.path =
        dataFolder.resolve(
            "state-" + name.substring(0, Math.min(name.length(), LONGEST_NAME)) + ".json");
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
    return Files.exists(path) ? UserFiles.read(path, MAX_MEGABYTES) : null;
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

  /** Returns at once. */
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
      UserFiles.replace(path, state);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(path + ": " + UserFiles.describe(e));
    }
  }

  @Override
  public synchronized void close() {
    awaitWritten(5000);
    closed = true;
    notifyAll();
  }
}
