package org.wayout.server.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.planner.internal.building.Building;
import org.wayout.server.internal.store.MemoryBudget.Admitted;
import org.wayout.server.internal.store.MemoryBudget.Stake;
import org.wayout.server.internal.worker.Spool;

/**
 * The building file of a running gateway. It is loaded whenever it changes, unless it is broken.
 */
public final class BuildingSource implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BuildingSource.class);

  // Polled, since change notices miss network folders and files that are replaced through a link.
  private static final long LOOK_EVERY_MS = 500;

  /** Called from one thread at a time. */
  public interface Listener {
    /** Puts a building in force. */
    void load(Building building);

    /** Told after each attempt why the file is not in force, or that it is. */
    void problem(Optional<String> cause);

    /** Told with each building put in force how far the heap falls short, or that it does not. */
    void shortOfMemory(Optional<String> cause);

    void saved(String user);
  }

  private final Path path;
  private final MemoryBudget memory;
  private final LastGood lastGood;
  private final Listener listener;
  private final CountDownLatch closing = new CountDownLatch(1);
  private byte @Nullable [] inForce;
  private @Nullable String buildingId;
  private List<?> loadedStamp = List.of();

  public BuildingSource(Path path, Path dataFolder, Listener listener) {
    this(path, dataFolder, listener, Runtime.getRuntime().maxMemory());
  }

  BuildingSource(Path path, Path dataFolder, Listener listener, long heapBytes) {
    this.path = path;
    this.memory = new MemoryBudget(path, heapBytes);
    this.lastGood = new LastGood(dataFolder);
    this.listener = listener;
  }

  /** The building file that a gateway last ran with on this data folder. */
  public static Optional<Path> lastServed(Path dataFolder) {
    return new LastGood(dataFolder).source();
  }

  /**
   * Loads the file, or if it is broken or too large its last good copy, and begins to watch it.
   * With neither it throws an {@link InputException}, unless the file may be missing and is.
   */
  public synchronized void start(boolean mayBeMissing) {
    boolean haveCopy = lastGood.isOf(path);
    loadedStamp = stamp();
    if (haveCopy || !mayBeMissing || !Files.notExists(path)) {
      loadFirst(haveCopy);
    }
    var watcher = new Thread(this::watch, "wayout-reload");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void loadFirst(boolean haveCopy) {
    try {
      byte[] bytes = read();
      Stake stake = !haveCopy ? Stake.FIRST : lastGood.holds(bytes) ? Stake.PROVEN : Stake.GUIDANCE;
      enforce(bytes, admit(bytes, path, stake));
      report(null);
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!haveCopy || inForce != null) {
        throw e;
      }
      byte[] copy = read(lastGood.copy());
      enforce(copy, admit(copy, lastGood.copy(), Stake.PROVEN));
      report(describe(e));
    }
  }

  public Path path() {
    return path;
  }

  /** The file as it is on the disk, good or not. */
  public Spool spool() {
    int maxBytes = BuildingFile.MAX_MEGABYTES << 20;
    try (InputStream in = Files.newInputStream(path)) {
      // Past the limit, reading it gives the usual refusal.
      return Files.size(path) > maxBytes ? Spool.of(read()) : Spool.take(in, maxBytes);
    } catch (IOException e) {
      throw new InputException(path + ": " + UserFiles.describe(e), e);
    }
  }

  private byte[] read() {
    return read(path);
  }

  private byte[] read(Path file) {
    long size = file.toFile().length();
    // A file of the last good one's size may be that very one, which is never refused.
    if (size <= BuildingFile.MAX_MEGABYTES << 20 && size != lastGood.sizeBytes()) {
      memory.admitText(size);
    }
    return UserFiles.read(file, BuildingFile.MAX_MEGABYTES);
  }

  /** Loads the file now, and says whether it had changed. A broken one is an InputException. */
  public synchronized boolean reload() {
    loadedStamp = stamp();
    try {
      byte[] bytes = read();
      boolean changed = !Arrays.equals(bytes, inForce);
      if (changed) {
        enforce(bytes, admit(bytes));
      }
      report(null);
      return changed;
    } catch (RuntimeException | OutOfMemoryError e) {
      report(describe(e));
      throw e;
    }
  }

  /**
   * Replaces the file, keeping the old one as NAME.bak, and puts it in force. Bytes with an error
   * are an {@link InputException}, and change nothing.
   */
  public synchronized void save(byte[] bytes, String user) {
    Admitted next = admit(bytes);
    try {
      byte[] old = Files.exists(path) ? read() : bytes;
      if (!Arrays.equals(bytes, old)) {
        UserFiles.replace(path.resolveSibling(path.getFileName() + ".bak"), old);
      }
      UserFiles.replace(path, bytes);
    } catch (IOException e) {
      throw new InputException(path + " was not saved: " + UserFiles.describe(e), e);
    }
    listener.saved(user);
    try {
      enforce(bytes, next);
      report(null);
    } catch (RuntimeException | OutOfMemoryError e) {
      report(describe(e));
      throw e;
    }
  }

  /** Saves what {@code change} makes of the file that it reads, with no other save in between. */
  public synchronized void edit(Supplier<Spool> change, String user) {
    try (Spool edited = change.get()) {
      memory.admitText(edited.size());
      save(edited.bytes(), user);
    }
  }

  private Admitted admit(byte[] bytes) {
    return admit(bytes, path, Stake.GUIDANCE);
  }

  private Admitted admit(byte[] bytes, Path name, Stake stake) {
    Admitted next = memory.admit(bytes, name, stake);
    if (buildingId != null && !buildingId.equals(next.building().id())) {
      throw new InputException(
          "%s: the id names the MQTT topics, so it must stay %s while the gateway runs; to change it, restart and enroll the nodes again"
              .formatted(path, Words.quote(buildingId)));
    }
    return next;
  }

  private void enforce(byte[] bytes, Admitted next) {
    listener.load(next.building());
    inForce = bytes;
    buildingId = next.building().id();
    memory.hold(next.heldBytes());
    lastGood.keep(path, bytes);
    listener.shortOfMemory(next.shortage());
  }

  private String describe(Throwable failure) {
    return failure instanceof InputException
        ? String.valueOf(failure.getMessage())
        : path + " could not be loaded: " + failure;
  }

  private void report(@Nullable String cause) {
    listener.problem(Optional.ofNullable(cause));
  }

  private void watch() {
    try {
      List<?> before = List.of();
      while (!closing.await(LOOK_EVERY_MS, TimeUnit.MILLISECONDS)) {
        List<?> now = stamp();
        // The first half of a file can be a good building with fewer signs, so it must lie still.
        if (now.equals(before)) {
          reloadIfChanged(now);
        }
        before = now;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void reloadIfChanged(List<?> stamp) {
    try {
      if (!stamp.equals(loadedStamp) && closing.getCount() > 0) {
        reload();
      }
    } catch (InputException reported) {
      LOG.debug("The last good building stays in force", reported);
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.error("{} could not be loaded", path, e);
    }
  }

  /** Changes whenever the file does, or the right to read it; empty while there is none. */
  private List<?> stamp() {
    try {
      var file = Files.readAttributes(path, BasicFileAttributes.class);
      return Arrays.asList(
          file.lastModifiedTime(), file.size(), file.fileKey(), Files.isReadable(path));
    } catch (IOException missing) {
      return List.of();
    }
  }

  @Override
  public synchronized void close() {
    closing.countDown();
  }
}
