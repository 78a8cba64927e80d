package org.wayout.node.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.common.internal.InputException;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.protocol.internal.json.NewerFormatException;

/** The stored state, written on a thread of its own: an SD card can take seconds, or fail. */
final class NodeStateFile implements AutoCloseable {
  static final int MOST_MEGABYTES = 4;

  private static final Logger LOG = LoggerFactory.getLogger(NodeStateFile.class);
  private static final long RETRY_S = 5;

  private final Path folder;
  private final Path file;
  private final Troubles troubles;
  private final AtomicReference<byte @Nullable []> unwritten = new AtomicReference<>();
  private final ScheduledExecutorService writer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "wayout-state"));

  NodeStateFile(Path folder, Troubles troubles) {
    this.folder = folder;
    this.file = in(folder);
    this.troubles = troubles;
  }

  static Path in(Path folder) {
    return folder.resolve("state.json");
  }

  /**
   * Builds something from the stored bytes, or from null if there are none to be had.
   *
   * @throws InputException if a later version wrote them
   */
  @SuppressWarnings("FutureReturnValueIgnored") // It reports its own failures.
  <T> T open(Function<byte @Nullable [], T> restore) {
    T restored;
    try {
      restored = restore.apply(Files.exists(file) ? UserFiles.read(file, MOST_MEGABYTES) : null);
    } catch (NewerFormatException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (InputException e) {
      LOG.warn("Starting without the stored state, which is unusable: {}", e.getMessage());
      setAside();
      restored = restore.apply(null);
    }
    writer.scheduleWithFixedDelay(this::write, RETRY_S, RETRY_S, TimeUnit.SECONDS);
    return restored;
  }

  /** Returns at once. Of states that pile up behind a slow write, only the last is written. */
  void store(byte[] state) {
    if (unwritten.getAndSet(state) == null) {
      writer.execute(this::write);
    }
  }

  private void write() {
    byte[] state = unwritten.getAndSet(null);
    if (state == null) {
      return;
    }
    try {
      Files.createDirectories(folder);
      UserFiles.replace(file, state);
      troubles.set("disk", null);
    } catch (IOException e) {
      unwritten.compareAndSet(null, state);
      troubles.set("disk", "cannot write " + file + ": " + UserFiles.describe(e));
    }
  }

  private void setAside() {
    Path aside = folder.resolve("state.json.damaged");
    try {
      Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
      LOG.warn("It is kept as {}", aside);
    } catch (IOException e) {
      LOG.warn("It cannot be moved to {}: {}", aside, UserFiles.describe(e));
    }
  }

  /** Waits a few seconds for the last write. */
  @Override
  public void close() {
    writer.shutdown();
    try {
      if (!writer.awaitTermination(5, TimeUnit.SECONDS)) {
        LOG.warn("{} is still being written", file);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
