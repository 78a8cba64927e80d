package org.wayout.server.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.planner.internal.building.Building;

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

    void saved(String user);
  }

  private final Path path;
  private final LastGood lastGood;
  private final Listener listener;
  private final CountDownLatch closing = new CountDownLatch(1);
  private byte @Nullable [] inForce;
  private @Nullable String buildingId;
  private List<?> loadedStamp = List.of();

  public BuildingSource(Path path, Path dataFolder, Listener listener) {
    this.path = path;
    this.lastGood = new LastGood(dataFolder);
    this.listener = listener;
  }

  /** The building file that a gateway last ran with on this data folder. */
  public static Optional<Path> lastServed(Path dataFolder) {
    return new LastGood(dataFolder).source();
  }

  /**
   * Loads the file, or if it is broken its last good copy, and begins to watch it. With neither it
   * throws an {@link InputException}, unless the file may be missing and is.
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
    byte[] bytes;
    Building building;
    String broken = null;
    try {
      bytes = read();
      building = check(bytes);
    } catch (InputException e) {
      if (!haveCopy) {
        throw e;
      }
      broken = e.getMessage();
      bytes = UserFiles.read(lastGood.copy(), BuildingFile.MAX_MEGABYTES);
      building = BuildingFile.read(bytes).building(lastGood.copy().toString());
    }
    enforce(bytes, building);
    report(broken);
  }

  public Path path() {
    return path;
  }

  /** The file as it is on the disk, good or not. */
  public byte[] read() {
    return UserFiles.read(path, BuildingFile.MAX_MEGABYTES);
  }

  /** Loads the file now, and says whether it had changed. A broken one is an InputException. */
  public synchronized boolean reload() {
    loadedStamp = stamp();
    try {
      byte[] bytes = read();
      boolean changed = !Arrays.equals(bytes, inForce);
      if (changed) {
        enforce(bytes, check(bytes));
      }
      report(null);
      return changed;
    } catch (InputException e) {
      report(e.getMessage());
      throw e;
    }
  }

  /**
   * Replaces the file, keeping the old one as NAME.bak, and puts it in force. Bytes with an error
   * are an {@link InputException}, and change nothing.
   */
  public synchronized void save(byte[] bytes, String user) {
    Building building = check(bytes);
    try {
      if (Files.exists(path) && !Arrays.equals(bytes, read())) {
        UserFiles.replace(path.resolveSibling(path.getFileName() + ".bak"), read());
      }
      UserFiles.replace(path, bytes);
    } catch (IOException e) {
      throw new InputException(path + " was not saved: " + UserFiles.describe(e), e);
    }
    listener.saved(user);
    enforce(bytes, building);
    report(null);
  }

  private Building check(byte[] bytes) {
    Building building = BuildingFile.read(bytes).building(path.toString());
    if (buildingId != null && !buildingId.equals(building.id())) {
      throw new InputException(
          "%s: the id names the MQTT topics, so it must stay %s while the gateway runs; to change it, restart and enroll the nodes again"
              .formatted(path, Words.quote(buildingId)));
    }
    return building;
  }

  private void enforce(byte[] bytes, Building building) {
    listener.load(building);
    inForce = bytes;
    buildingId = building.id();
    lastGood.keep(path, bytes);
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
      report(path + " could not be loaded: " + e);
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
